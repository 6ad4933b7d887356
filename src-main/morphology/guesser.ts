import { nameRoot, stateAfter } from './open-roots.ts';
import { foreignReadings, lastLetterNames, readingsOf, unvoiced } from './pronunciation.ts';
import type { Spelling } from './spelling.ts';
import type { Network } from './two-level/network.ts';
import type { SuffixReader } from './two-level/suffix-reader.ts';

/** The most letters that a guess takes for suffixes, and the fewest that it leaves for the root. */
const LONGEST_SUFFIXES = 32;
const SHORTEST_ROOT = 3;

/** The unknown-word analyzer of Oflazer and Tür (1996): any string may be a nominal root, if suffixes make up the rest. */
export class Guesser {
  readonly #network: Network;
  readonly #reader: SuffixReader;

  constructor(network: Network, reader: SuffixReader) {
    this.#network = network;
    this.#reader = reader;
  }

  /**
   * Reads the suffixes after an apostrophe. They harmonize with the sound of the root: as it is spelled if that fits,
   * else as its last letter is named (ABD'nin), else in whatever way they suggest (Carter'a).
   */
  readAfterApostrophe(root: string, category: string, { plain, apostrophe }: Spelling): boolean {
    const head = plain.slice(0, apostrophe);
    const read = (sounds: readonly string[]): boolean =>
      sounds.filter((sound) => this.#reader.read(root, stateAfter(this.#network, category, sound), apostrophe)).length >
      0;
    return read(readingsOf(head)) || read(lastLetterNames(head)) || read(foreignReadings());
  }

  /** Adds the parses of a word whose root is in no lexicon. */
  guess(spelling: Spelling): void {
    const { head, letters, plain, apostrophe, capitalized } = spelling;
    if (apostrophe > 0) {
      const root = capitalized ? nameRoot(head, letters.slice(0, apostrophe)) : letters.slice(0, apostrophe);
      if (this.readAfterApostrophe(root, capitalized ? 'NameGuess' : 'Guess', spelling)) return;
      this.#reader.begin(plain);
    }
    const whole = apostrophe > 0 ? `${letters.slice(0, apostrophe)}'${letters.slice(apostrophe)}` : letters;
    this.#reader.read(whole, stateAfter(this.#network, 'Guess', 'e'), plain.length);
    if (capitalized) {
      const root = nameRoot(apostrophe > 0 ? whole : head, whole);
      this.#reader.read(root, stateAfter(this.#network, 'NameGuess', 'e'), plain.length);
    }
    if (apostrophe === 0) this.#guessSuffixes(spelling);
  }

  #guessSuffixes({ letters, plain }: Spelling): void {
    for (let end = Math.max(SHORTEST_ROOT, plain.length - LONGEST_SUFFIXES); end < plain.length; end++) {
      const stem = letters.slice(0, end);
      const state = stateAfter(this.#network, 'Guess', readingsOf(plain.slice(0, end))[0]);
      if (this.#reader.canRead(state, end)) this.#reader.read(unvoiced(stem) ?? stem, state, end);
    }
  }
}
