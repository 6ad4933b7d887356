import { isPlainWord } from './letter-case.ts';

// Soft hyphens, zero-width characters, direction marks and the BOM. A joiner between two emoji is part of the picture.
const INVISIBLE = String.raw`[\u00ad\u200b\u200c\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\u200d(?!\p{Extended_Pictographic})`;
const INVISIBLES = new RegExp(INVISIBLE, 'gu');
const UNCLEAN = new RegExp(String.raw`${INVISIBLE}|\p{L}[\u0300-\u036f]{1,8}`, 'gu');
const MAY_BE_UNCLEAN = /[\u0300-\u036f]|[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/;
/** A text with none of these has nothing that `cleanForm` would change. */
const UNUSUAL = /[^\t\n\r -\u00ac\u00ae-\u017f\u2010-\u2027]/;
const PLAIN = /^[ -\u00ac\u00ae-\u017f]*$/;

/** A token as it is analysed and shown: NFC, with no soft hyphens or zero-width characters. */
export function cleanForm(raw: string): string {
  return isPlainWord(raw) || PLAIN.test(raw) ? raw : raw.replace(INVISIBLES, '').normalize('NFC');
}

/** A text with its accents composed and its invisible characters gone, and the way back to the source's offsets. */
export class CleanText {
  readonly text: string;
  /** Every piece of it is a clean form as it stands. */
  readonly isPlain: boolean;
  /** Three numbers for each change: its start and end in `text`, and how far the source is ahead after it. */
  readonly #changes: number[] = [];
  #passed = 0;

  constructor(source: string) {
    let ahead = 0;
    const clean = (found: string, at: number): string => {
      const kept = found.length === 1 ? '' : found.normalize('NFC');
      const start = at - ahead;
      ahead += found.length - kept.length;
      this.#changes.push(start, start + kept.length, ahead);
      return kept;
    };
    this.isPlain = !UNUSUAL.test(source);
    this.text = !this.isPlain && MAY_BE_UNCLEAN.test(source) ? source.replace(UNCLEAN, clean) : source;
  }

  /** The source offset of a token's start or end. Offsets must be asked for in rising order. */
  sourceOffset(offset: number, side: 'start' | 'end'): number {
    const changes = this.#changes;
    while (
      this.#passed < changes.length &&
      (side === 'start' ? changes[this.#passed + 1] <= offset : changes[this.#passed] < offset)
    ) {
      this.#passed += 3;
    }
    return this.#passed === 0 ? offset : offset + changes[this.#passed - 1];
  }
}
