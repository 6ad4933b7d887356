import { foldCase, foldSpelling, isPlainWord } from '../text/letter-case.ts';
import { APOSTROPHES } from '../text/token-scanner.ts';

/** A token taken apart for analysis. */
export interface Spelling {
  /** The token as written, up to the apostrophe before its suffixes. */
  readonly head: string;
  /** The token in lower case, without that apostrophe. */
  readonly letters: string;
  /** `letters` without circumflexes, as the lexicon spells stems. */
  readonly plain: string;
  /** The offset in `letters` at which the apostrophe stood, or 0. */
  readonly apostrophe: number;
  readonly capitalized: boolean;
}

const SUFFIXED = new RegExp(`^(.*[^${APOSTROPHES}])[${APOSTROPHES}]{1,2}([^${APOSTROPHES}\\P{L}]*)$`, 'u');
const ANY_APOSTROPHE = new RegExp(`[${APOSTROPHES}]`, 'g');

export function spellingOf(form: string): Spelling {
  if (isPlainWord(form)) return { head: form, letters: form, plain: form, apostrophe: 0, capitalized: false };
  const parts = form.search(ANY_APOSTROPHE) > 0 ? SUFFIXED.exec(form) : null;
  const head = parts ? parts[1].replace(ANY_APOSTROPHE, "'") : form;
  const letters = foldCase(parts ? head + parts[2] : head);
  const apostrophe = parts?.[2] ? head.length : 0;
  return { head, letters, plain: foldSpelling(letters), apostrophe, capitalized: letters[0] !== form[0] };
}
