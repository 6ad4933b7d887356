import { foldWord, hashOfLastWord } from './word-features.ts';

/** The end of some phrases, read from the right. */
interface Ending {
  /** It is a whole phrase. */
  whole: boolean;
  /** By the word before. */
  longer: Map<string, Ending> | undefined;
}

function endingIn(table: Map<string, Ending>, word: string): Ending {
  const ending = table.get(word) ?? { whole: false, longer: undefined };
  table.set(word, ending);
  return ending;
}

/** A form may be a unit of several words. */
function extended(ending: Ending, form: string): Ending | undefined {
  if (!form.includes(' ')) return ending.longer?.get(form);
  return form.split(' ').reduceRight<Ending | undefined>((shorter, word) => shorter?.longer?.get(word), ending);
}

function longest(last: Ending | undefined, formBefore: (distance: number) => string | undefined): number {
  let found = 0;
  for (let ending = last, length = 1; ending; length++) {
    if (ending.whole) found = length;
    const earlier: string | undefined = ending.longer && formBefore(length);
    ending = earlier === undefined ? undefined : extended(ending, earlier);
  }
  return found;
}

/** Phrases by their last word. */
export class PhraseList {
  readonly byForm = new Map<string, Ending>();
  /** Phrases written with a final hyphen, whose last word is a root. */
  readonly byRoot = new Map<string, Ending>();
  /** The hash of each phrase's last word but one. */
  readonly #penultimates = new Set<number>();
  #hasLoneWord = false;

  constructor(phrases: readonly string[]) {
    for (const phrase of phrases) {
      const words = foldWord(phrase).trim().split(/\s+/);
      const last = words.pop() ?? '';
      const isRoot = last.length > 1 && last.endsWith('-');
      let ending = isRoot ? endingIn(this.byRoot, last.slice(0, -1)) : endingIn(this.byForm, last);
      if (words.length === 0) this.#hasLoneWord = true;
      else this.#penultimates.add(hashOfLastWord(words[words.length - 1]));
      for (const word of words.reverse()) {
        ending.longer ??= new Map();
        ending = endingIn(ending.longer, word);
      }
      ending.whole = true;
    }
  }

  /** False only where no phrase can end just after a token with this `hashOfLastWord`. */
  mayFollow(hash: number): boolean {
    return this.#hasLoneWord || this.#penultimates.has(hash);
  }

  /**
   * How many tokens the longest phrase has that ends in this form or root, or 0.
   * `formBefore(n)` is the folded form n tokens back, which may itself be a unit of several words.
   */
  lengthAt(form: string, root: string, formBefore: (distance: number) => string | undefined): number {
    return Math.max(longest(this.byForm.get(form), formBefore), longest(this.byRoot.get(root), formBefore));
  }
}
