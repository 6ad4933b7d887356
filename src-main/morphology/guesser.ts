import { capitalize } from '../text/letter-case.ts';
import { APOSTROPHES } from '../text/token-scanner.ts';
import { figuresOf } from './figures.ts';
import { nameRoot, stateAfter } from './open-roots.ts';
import { foreignReadings, lastLetterNames, readingsOf, unvoiced } from './pronunciation.ts';
import type { Spelling } from './spelling.ts';
import type { Network } from './two-level/network.ts';
import type { SuffixReader } from './two-level/suffix-reader.ts';

/** The most letters that a guess takes for suffixes, and the fewest that it leaves for the root. */
const LONGEST_SUFFIXES = 32;
const SHORTEST_ROOT = 3;
const POSSESSED = /(?<=[aeıioöuü])s[ıiuü]$|(?<=ğ)[ıiuü]$|l[ae]r[ıi]?$/;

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

  /** Adds the reading of the whole word as a name. */
  guessName({ head, letters }: Spelling): void {
    this.#reader.read(nameRoot(head, letters), stateAfter(this.#network, 'NameGuess', 'e'), letters.length);
  }

  /** Adds the parses of a word whose root is in no lexicon. There is always at least one. */
  guess(spelling: Spelling): void {
    const { head, letters, apostrophe, capitalized } = spelling;
    let whole = letters;
    if (apostrophe > 0) {
      const folded = letters.slice(0, apostrophe);
      // A number whose suffix does not agree with its reading: 1955'de.
      const figures = figuresOf(head).filter(({ root, category }) =>
        this.readAfterApostrophe(root, category, spelling),
      );
      if (figures.length > 0) return;
      if (capitalized) this.#guessPossessed(spelling);
      const [root, category] = capitalized ? [nameRoot(head, folded), 'NameGuess'] : [folded, 'Guess'];
      if (this.readAfterApostrophe(root, category, spelling) || this.#reader.parses.length > 0) return;
      whole = `${folded}'${letters.slice(apostrophe)}`;
    } else {
      // The suffix of something that ended in a quote or bracket.
      if (APOSTROPHES.includes(head[0]) && this.readAfterApostrophe("'", 'Guess', { ...spelling, apostrophe: 1 }))
        return;
      if (capitalized) this.guessName(spelling);
      this.#guessSuffixes(spelling);
    }
    this.#reader.read(whole, stateAfter(this.#network, 'Guess', 'e'), letters.length);
  }

  /** A name whose last word is possessed: Başmüfettişliği'ne. */
  #guessPossessed({ letters, plain, apostrophe }: Spelling): void {
    const end = plain.slice(0, apostrophe).search(POSSESSED);
    if (end < SHORTEST_ROOT) return;
    const stem = letters.slice(0, end);
    const state = stateAfter(this.#network, 'InflectedProp', plain.slice(0, end));
    this.#reader.read(capitalize(unvoiced(stem) ?? stem), state, end);
  }

  #guessSuffixes({ letters, plain }: Spelling): void {
    for (let end = Math.max(SHORTEST_ROOT, plain.length - LONGEST_SUFFIXES); end < plain.length; end++) {
      const stem = letters.slice(0, end);
      const state = stateAfter(this.#network, 'Guess', readingsOf(plain.slice(0, end))[0]);
      if (this.#reader.canRead(state, end)) this.#reader.read(unvoiced(stem) ?? stem, state, end);
    }
  }
}
