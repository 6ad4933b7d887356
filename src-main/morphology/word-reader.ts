import { capitalize } from '../text/letter-case.ts';
import { APOSTROPHES } from '../text/token-scanner.ts';
import { type Figure, figuresOf, romanFigures } from './figures.ts';
import { Guesser } from './guesser.ts';
import { ONLY_NAME, PROPER } from './lexicon/entry.ts';
import { KIND, type Lexicon, type Paradigm } from './lexicon/lexicon.ts';
import { numberCompounds } from './number-words.ts';
import { nameRoot, stateAfter } from './open-roots.ts';
import { inflectionOf, makeParse, type Parse } from './parse.ts';
import { signName } from './pronunciation.ts';
import { type Spelling, spellingOf } from './spelling.ts';
import type { Network } from './two-level/network.ts';
import { SuffixReader } from './two-level/suffix-reader.ts';

export interface Reading {
  /** In any order, and perhaps repeated. */
  readonly parses: readonly Parse[];
  readonly guessed: boolean;
}

const ALPHANUMERIC = /(?![ʼʻʹ])[\p{L}\p{N}]/u;
const FIGURE = /^[-+%‰]?[\d¼-¾⅐-⅞](?:[^\p{L}]*)/u;
const ADDRESS = /^[#@].|.@.+\.|:\/\/|^www\.|[a-z]{2}\.[a-z]{2,4}(?:$|\/)/;
const ABBREVIATION = /^(?:\p{L}+\.)+\p{L}?$/u;
const PLURAL = /^l[ae]r/;
const UNUSUAL = /P[12]sg|A2sg|Imp|Opt|Zero\+Pres\+A1/;
/** Shorter names would be found at the start of too many other words. */
const SHORTEST_JOINED_NAME = 4;
/** Longer words do not parse by chance. */
const LONGEST_CHANCE_NAME = 10;
const DOUBLE_QUOTE = /^(?:[“”„‟«»″]|''|’’|‘‘|``)$/;

/** Curly and straight quotes are one sign to the rules, and so are the two ways to type an ellipsis. */
function punctuationRoot(sign: string): string {
  if (DOUBLE_QUOTE.test(sign)) return '"';
  if (sign !== '`' && sign.length === 1 && APOSTROPHES.includes(sign)) return "'";
  return sign === '…' ? '...' : sign;
}

/** Finds the roots that a token may have, in the lexicons or by its shape, and reads the suffixes after each. */
export class WordReader {
  readonly #network: Network;
  readonly #lexicons: readonly Lexicon[];
  readonly #reader: SuffixReader;
  readonly #guesser: Guesser;
  #spelling: Spelling = spellingOf('a');

  constructor(network: Network, lexicons: readonly Lexicon[]) {
    this.#network = network;
    this.#lexicons = lexicons;
    this.#reader = new SuffixReader(network);
    this.#guesser = new Guesser(network, this.#reader);
  }

  /** `boundaries`, if given, takes the offsets at which each parse's morphemes end, not counting an apostrophe. */
  read(form: string, boundaries?: Map<string, number[]>): Reading {
    const reader = this.#reader;
    const spelling = spellingOf(form);
    this.#spelling = spelling;
    reader.boundaries = boundaries;
    reader.begin(spelling.plain, spelling.apostrophe);
    if (spelling.apostrophe > 0) this.#readSuffixedName(spelling);
    else this.#readWord(spelling);
    if (reader.parses.length > 0 || form === '') return { parses: reader.parses, guessed: false };
    if (!ALPHANUMERIC.test(form)) {
      return { parses: [makeParse(punctuationRoot(form), inflectionOf('Punc'))], guessed: false };
    }
    // Capitals typed on a keyboard that has no İ.
    const dotted = form.includes('I') ? this.read(form.replaceAll('I', 'İ'), boundaries) : undefined;
    if (dotted) {
      if (!dotted.guessed) return dotted;
      boundaries?.clear();
      this.#spelling = spelling;
      reader.begin(spelling.plain, spelling.apostrophe);
    }
    if (!this.#readAfterHyphen(spelling)) this.#guesser.guess(spelling);
    return { parses: reader.parses, guessed: true };
  }

  #search(kinds: number, visit: (lexicon: Lexicon, stem: number, end: number) => void): boolean {
    for (const lexicon of this.#lexicons) lexicon.stems(this.#spelling.plain, kinds, visit);
    return this.#reader.parses.length > 0;
  }

  readonly #readStem = (lexicon: Lexicon, stem: number, end: number): void => {
    const { letters, plain } = this.#spelling;
    // No suffix has a circumflex, so hâlâ is not hal with a dative.
    if (letters !== plain && letters.slice(end) !== plain.slice(end)) return;
    const state = lexicon.state(stem);
    if (this.#reader.canRead(state, end)) this.#reader.read(lexicon.root(stem), state, end);
  };

  /** Reads a stem as if it were of another class. */
  #readAs(category: string, root: string, { slotFlags, tail, onsets }: Paradigm, end: number): void {
    const slot = this.#network.morphotactics.slot(category, slotFlags);
    this.#reader.read(root, this.#network.state(slot, tail, onsets), end);
  }

  readonly #readName = (lexicon: Lexicon, stem: number, end: number): void => {
    const paradigm = lexicon.paradigm(stem);
    if (end === this.#spelling.plain.length) this.#readStem(lexicon, stem, end);
    else if (end >= SHORTEST_JOINED_NAME && paradigm.flags.includes(ONLY_NAME)) {
      this.#readAs('JoinedProp', lexicon.root(stem), paradigm, end);
    }
  };

  /** A name in a text that spares its capitals or apostrophes. */
  readonly #readCarelessName = (lexicon: Lexicon, stem: number, end: number): void => {
    const mayInflect = end >= SHORTEST_JOINED_NAME && lexicon.paradigm(stem).flags.includes(ONLY_NAME);
    if (mayInflect || end === this.#spelling.plain.length) this.#readStem(lexicon, stem, end);
  };

  /** Any noun may be a name, and its own suffixes may stand before the apostrophe: Dışişleri Bakanlığı'na. */
  readonly #readBeforeApostrophe = (lexicon: Lexicon, stem: number, end: number): void => {
    const { apostrophe, plain } = this.#spelling;
    const paradigm = lexicon.paradigm(stem);
    if (end > apostrophe || (paradigm.category !== 'Noun' && paradigm.category !== PROPER)) return;
    const root = capitalize(lexicon.root(stem));
    if (end === apostrophe) this.#readAs(PROPER, root, paradigm, end);
    else if (paradigm.category === 'Noun' ? end > 1 : PLURAL.test(plain.slice(end))) {
      this.#readAs('InflectedProp', root, paradigm, end);
    }
  };

  #readWord(spelling: Spelling): void {
    const { parses } = this.#reader;
    this.#search(KIND.common, this.#readStem);
    this.#readNumberWords(spelling.plain);
    if (spelling.capitalized) {
      this.#search(KIND.proper, this.#readName);
      this.#readFigures(romanFigures(spelling.head), spelling.plain.length);
    }
    const isListed = parses.length > 0;
    if (!isListed) {
      if (this.#readByShape(spelling)) return;
      const isRare = this.#search(KIND.rare, this.#readStem);
      if (!this.#search(KIND.proper, isRare ? this.#readName : this.#readCarelessName)) return;
    }
    // A foreign name may look like a Turkish word by chance, but then mostly like an unusual one.
    const mayBeName = spelling.capitalized && spelling.plain.length <= LONGEST_CHANCE_NAME;
    if (mayBeName && (!isListed || parses.every((parse) => UNUSUAL.test(parse.inflection.text)))) {
      this.#guesser.guessName(spelling);
    }
  }

  /** An unlisted word whose last part is a known noun or adjective: ön-yargılar. */
  #readAfterHyphen({ letters, plain, capitalized }: Spelling): boolean {
    const start = plain.lastIndexOf('-') + 1;
    if (start < 2 || capitalized) return false;
    this.#lexicons[0].stems(plain.slice(start), KIND.common, (lexicon, stem, end) => {
      if (!['Noun', 'Adj'].includes(lexicon.paradigm(stem).category)) return;
      this.#reader.read(letters.slice(0, start) + lexicon.root(stem), lexicon.state(stem), start + end);
    });
    return this.#reader.parses.length > 0;
  }

  /** Numerals written as one word: onbeş, yirmibirinci. */
  #readNumberWords(plain: string): void {
    for (const { start, last } of numberCompounds(plain)) {
      this.#lexicons[0].stems(plain.slice(start), KIND.common, (lexicon, stem, end) => {
        const { category } = lexicon.paradigm(stem);
        if ((category !== 'Num' && category !== 'Ordinal') || end < last.length) return;
        this.#reader.read(plain.slice(0, start) + lexicon.root(stem), lexicon.state(stem), start + end);
      });
    }
  }

  #readSuffixedName(spelling: Spelling): void {
    const { head, letters, apostrophe, capitalized } = spelling;
    if (this.#readByShape(spelling)) return;
    if (!capitalized && this.#search(KIND.common, this.#readStem)) return;
    this.#readFigures(romanFigures(head), apostrophe);
    if (this.#search(KIND.common | KIND.proper | KIND.rare, this.#readBeforeApostrophe)) return;
    const known = this.#lexicons.some((lexicon) => lexicon.entries(head).length > 0);
    if (known) this.#guesser.readAfterApostrophe(nameRoot(head, letters.slice(0, apostrophe)), PROPER, spelling);
  }

  #readFigures(figures: readonly Figure[], end: number): void {
    for (const { root, category, sound } of figures) {
      this.#reader.read(root, stateAfter(this.#network, category, sound), end);
    }
  }

  /** Numbers, signs, addresses and abbreviations: open classes that their shape gives away. */
  #readByShape(spelling: Spelling): boolean {
    const { head, letters, apostrophe } = spelling;
    const figure = FIGURE.exec(head)?.[0];
    if (figure) this.#readFigures(figuresOf(figure), figure.length);
    const sign = apostrophe > 0 && signName(head);
    if (sign) this.#reader.read(head, stateAfter(this.#network, 'Guess', sign), apostrophe);
    const isAddress = ADDRESS.test(head);
    if (!figure && (isAddress || ABBREVIATION.test(head))) {
      const folded = letters.slice(0, head.length);
      const category = isAddress || spelling.capitalized ? 'NameGuess' : 'Guess';
      const root = !isAddress && spelling.capitalized ? nameRoot(head, folded) : head;
      if (apostrophe > 0) this.#guesser.readAfterApostrophe(root, category, spelling);
      else this.#reader.read(root, stateAfter(this.#network, category, 'e'), letters.length);
    }
    return this.#reader.parses.length > 0;
  }
}
