import { foldSpelling } from '../text/letter-case.ts';
import { hashText } from './hashing.ts';

/** Letters and digits alone, so that a sentence is known again under another tokenization or letter case. */
function fingerprint(forms: readonly string[]): number {
  return hashText(foldSpelling(forms.join('')).replace(/[^\p{L}\p{N}]/gu, '')) >>> 0;
}

/** The sentences that a model trained on, as sorted hashes from which the text cannot be had back. */
export class Fingerprints {
  readonly hashes: Uint32Array;

  constructor(hashes: Uint32Array = new Uint32Array()) {
    this.hashes = hashes;
  }

  /** These fingerprints and those of `sentences`. */
  with(sentences: readonly { readonly words: readonly { readonly form: string }[] }[]): Fingerprints {
    const added = sentences.map(({ words }) => fingerprint(words.map((word) => word.form)));
    return new Fingerprints(Uint32Array.from(new Set([...this.hashes, ...added])).sort());
  }

  has(forms: readonly string[]): boolean {
    const wanted = fingerprint(forms);
    let low = 0;
    for (let high = this.hashes.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.hashes[middle] < wanted) low = middle + 1;
      else high = middle;
    }
    return this.hashes[low] === wanted;
  }
}
