import { detached } from '../text/detached.ts';
import { foldCase, isPlainWord } from '../text/letter-case.ts';
import { InternTable } from './intern.ts';
import { compareParses, type Parse, readParse } from './parse.ts';
import { nextSerial } from './records.ts';

/**
 * A word type: a form with its candidate parses. Tokens of one type share one `Word`, so a stage can do its work
 * once for the type and keep it in `Records`.
 */
export interface Word {
  readonly form: string;
  /** `form` under Turkish case folding. */
  readonly folded: string;
  /** `form` is an `isPlainWord`. */
  readonly plain: boolean;
  /** Distinct and sorted by text, so their order says nothing about which is right. Empty for an unknown word. */
  readonly parses: readonly Parse[];
  /** The root is not in the lexicon, and the parses come from the unknown-word analyzer. */
  readonly guessed: boolean;
  /** How many parses it has. */
  readonly size: number;
  /** Its key in `Records`. */
  readonly serial: number;
}

class NumberedWord implements Word {
  readonly #serial: number;
  readonly size: number;
  readonly form: string;
  readonly folded: string;
  readonly plain: boolean;
  readonly parses: readonly Parse[];
  readonly guessed: boolean;

  constructor(form: string, parses: readonly Parse[], guessed: boolean, serial = nextSerial()) {
    this.#serial = serial;
    this.plain = isPlainWord(form);
    const folded = this.plain ? form : foldCase(form);
    this.size = parses.length;
    this.form = form;
    this.folded = folded === form ? form : folded;
    this.parses = parses;
    this.guessed = guessed;
  }

  get serial(): number {
    return this.#serial;
  }
}

/** Up to here, sorting by insertion is quicker than setting up the library's sort. */
const FEW_PARSES = 16;

function distinctInOrder(candidates: readonly Parse[]): Parse[] {
  // A copy has no spare room, where an array that was grown has sixteen places.
  const parses = candidates.slice();
  if (parses.length > FEW_PARSES) parses.sort(compareParses);
  let length = 0;
  for (let next = 0; next < parses.length; next++) {
    const parse = parses[next];
    let at = length;
    let order = 1;
    for (; at > 0; at--) {
      order = compareParses(parse, parses[at - 1]);
      if (order >= 0) break;
    }
    if (order === 0) continue;
    for (let moved = length++; moved > at; moved--) parses[moved] = parses[moved - 1];
    parses[at] = parse;
  }
  return length === parses.length ? parses : parses.slice(0, length);
}

/** The only way to build a new `Word`: it is where the order of the candidates is forgotten. */
export function makeWord(form: string, candidates: readonly Parse[], guessed = false): Word {
  return new NumberedWord(form, distinctInOrder(candidates), guessed);
}

/** A word that `makeWord` has made before, from its own parses in their order. Without its serial it gets a new one. */
export function restoredWord(form: string, parses: readonly Parse[], guessed: boolean, serial?: number): Word {
  return new NumberedWord(form, parses, guessed, serial);
}

/** A word, the list of candidates that it was made from, and an earlier word of the same form. */
interface Given {
  readonly word: Word;
  list: readonly string[];
  earlier: Given | undefined;
}

/** Of one form. */
const WORDS_KEPT = 8;
const givenByForm = new InternTable<Given>(60_000);

/** A list of candidates that is safe to keep. A frozen one is itself, so its texts should be `detached` already. */
export const keptList = (candidates: readonly string[]): readonly string[] =>
  Object.isFrozen(candidates) ? candidates : candidates.map(detached);

export function sameList(a: readonly string[], b: readonly string[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

const sameParses = (a: Word, b: Word): boolean =>
  a.parses.length === b.parses.length && a.parses.every((parse, at) => compareParses(parse, b.parses[at]) === 0);

/** The word type for candidates from a file or another analyzer, in any order. A frozen list is found soonest. */
export function wordWithCandidates(form: string, candidates: readonly string[]): Word {
  const latest = givenByForm.get(form);
  for (let known = latest; known; known = known.earlier) if (sameList(known.list, candidates)) return known.word;
  const list = keptList(candidates);
  const word = makeWord(latest?.word.form ?? detached(form), list.map(readParse));
  for (let known = latest, kept = 2; known; known = known.earlier, kept++) {
    if (sameParses(known.word, word)) {
      known.list = list;
      return known.word;
    }
    if (kept === WORDS_KEPT) known.earlier = undefined;
  }
  return givenByForm.set(word.form, { word, list, earlier: latest }).word;
}

/** The same for the tokens of a sentence, and quicker. */
export function wordsWithCandidates(forms: readonly string[], lists: readonly (readonly string[])[]): Word[] {
  const known = givenByForm.getAll(forms);
  const words = new Array<Word>(forms.length);
  for (let at = 0; at < forms.length; at++) {
    const latest = known[at];
    words[at] = latest?.list === lists[at] ? latest.word : wordWithCandidates(forms[at], lists[at]);
  }
  return words;
}

/** A sentence with its right answers, for training and scoring. No tagger takes one. */
export interface LabelledSentence {
  readonly words: readonly Word[];
  /** For each word; undefined where there is no label. A label need not be among the candidates. */
  readonly gold: readonly (Parse | undefined)[];
  /** Sentences of one document share this number. */
  readonly document: number;
}
