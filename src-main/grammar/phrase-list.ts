import { foldWord } from './word-features.ts';

/** Phrases by their last word. Under each stand the words that may come before it, joined by spaces. */
export class PhraseList {
  readonly byForm = new Map<string, Set<string>>();
  /** Phrases written with a final hyphen, whose last word is a root. */
  readonly byRoot = new Map<string, Set<string>>();
  /** Words in the longest phrase. */
  longest = 0;

  constructor(phrases: readonly string[]) {
    for (const phrase of phrases) {
      const words = foldWord(phrase).trim().split(/\s+/);
      this.longest = Math.max(this.longest, words.length);
      const last = words.pop() ?? '';
      const isRoot = last.length > 1 && last.endsWith('-');
      const [table, key] = isRoot ? [this.byRoot, last.slice(0, -1)] : [this.byForm, last];
      table.set(key, (table.get(key) ?? new Set<string>()).add(words.join(' ')));
    }
  }

  /**
   * How many tokens the longest phrase has that ends in this form or root, or 0.
   * `formBefore(n)` is the folded form n tokens back, which may itself be a unit of several words.
   */
  lengthAt(form: string, root: string, formBefore: (distance: number) => string | undefined): number {
    const [afterForm, afterRoot] = [this.byForm.get(form), this.byRoot.get(root)];
    if (!afterForm && !afterRoot) return 0;
    let found = 0;
    let beginning = '';
    for (let length = 1; length <= this.longest; length++) {
      if (afterForm?.has(beginning) || afterRoot?.has(beginning)) found = length;
      const earlier = formBefore(length);
      if (earlier === undefined) break;
      beginning = length === 1 ? earlier : `${earlier} ${beginning}`;
    }
    return found;
  }
}
