import { cleanForm } from '../text/clean-text.ts';
import { detached } from '../text/detached.ts';
import { generate } from './generator.ts';
import { InternTable } from './intern.ts';
import type { LexiconEntry } from './lexicon/entry.ts';
import { compileLexicon, Lexicon } from './lexicon/lexicon.ts';
import { loadLexicon } from './lexicon/lexicon-file.ts';
import { markersOf } from './markers.ts';
import { type Parse, sameParse } from './parse.ts';
import { spellingOf } from './spelling.ts';
import type { Network } from './two-level/network.ts';
import { turkishNetwork } from './two-level/turkish.ts';
import { makeWord, type Word } from './word.ts';
import { WordReader } from './word-reader.ts';

export { LEXICON_CATEGORIES, LEXICON_FLAGS, type LexiconEntry } from './lexicon/entry.ts';

export interface Analyzer {
  /** Every parse of a token. A word whose root is unknown gets guesses, and is marked so. */
  analyze(form: string): Word;
  /** The same, for a caller that remembers words by itself. */
  analyzeAnew(form: string): Word;
  /** The same for each token of a sentence, and quicker. */
  analyzeAll(forms: readonly string[]): Word[];
  /** The pieces of `form` under one of its parses, `['ev', 'imiz', 'in']`; undefined for a parse that is not ours. */
  morphemes(form: string, parse: Parse): string[] | undefined;
  /** The words that have this parse. */
  generate(parse: Parse): string[];
  /** The semantic markers and subcategorization of the root. */
  markers(parse: Parse): readonly string[];
}

const CACHED_WORDS = 60_000;

function morphemes(reader: WordReader, form: string, parse: Parse): string[] | undefined {
  const boundaries = new Map<string, number[]>();
  const own = reader.read(form, boundaries).parses.find((candidate) => sameParse(candidate, parse));
  if (!own) return undefined;
  const { apostrophe, letters } = spellingOf(form);
  // The apostrophe goes with the suffix that follows it.
  const ends = (boundaries.get(own.text) ?? [])
    .slice(0, -1)
    .map((end) => (apostrophe > 0 && end > apostrophe ? end + form.length - letters.length : end));
  return [0, ...ends].map((start, index) => form.slice(start, ends[index]));
}

/** An analyzer over any lexicons. */
export function createAnalyzer(network: Network, lexicons: readonly Lexicon[]): Analyzer {
  const reader = new WordReader(network, lexicons);
  const words = new InternTable<Word>(CACHED_WORDS);
  const analyzeAnew = (token: string): Word => {
    const form = detached(token);
    const { parses, guessed } = reader.read(cleanForm(form) || form);
    return makeWord(form, parses, guessed);
  };
  const learn = (word: Word): Word => words.set(word.form, word);
  const analyze = (token: string): Word => words.get(token) ?? learn(analyzeAnew(token));
  return {
    analyze,
    analyzeAnew,
    analyzeAll(forms) {
      const found = words.getAll(forms);
      for (let at = 0; at < found.length; at++) found[at] ??= analyze(forms[at]);
      return found as Word[];
    },
    morphemes: (form, parse) => morphemes(reader, cleanForm(form) || form, parse),
    generate(parse: Parse): string[] {
      const entries = lexicons.flatMap((lexicon) => lexicon.entries(parse.root));
      return generate(parse, entries, network);
    },
    markers: markersOf,
  };
}

let shipped: Lexicon | undefined;

/** The Turkish analyzer, with a user's own roots beside the shipped ones. Each call has a cache of its own. */
export function turkishAnalyzer(additions: readonly LexiconEntry[] = []): Analyzer {
  const network = turkishNetwork();
  shipped ??= new Lexicon(loadLexicon(network), network);
  const own = additions.length > 0 ? [new Lexicon(compileLexicon(additions, network), network)] : [];
  return createAnalyzer(network, [shipped, ...own]);
}
