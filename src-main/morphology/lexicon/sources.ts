import { readFileSync } from 'node:fs';
import { resourcePath } from '../../text/resources.ts';
import { turkishData } from '../data-file.ts';
import { rootsMarked } from '../markers.ts';
import { lastGroup, type Parse } from '../parse.ts';
import type { Network } from '../two-level/network.ts';
import { SuffixReader } from '../two-level/suffix-reader.ts';
import { dictionaryEntries } from './dictionary.ts';
import { CAPITALIZED, ONLY_NAME, PROPER, RARE } from './entry.ts';
import { EntryTable } from './entry-table.ts';
import { compileLexicon, KIND, Lexicon } from './lexicon.ts';

export const dictionaryPath = (): string =>
  resourcePath('node_modules', 'nlptoolkit-dictionary', 'turkish_dictionary.txt');

/** Derivations whose listed results are mostly words in their own right: kutsal, bilmece, gelincik, tanıdık. */
const LEXICALIZED = /Related|ActOf|Dim|Noun\+PastPart/;

/** Whether a parse from a shorter root says all that an entry of this category would. */
function standsFor(parse: Parse, category: string): boolean {
  const { text, category: final } = lastGroup(parse);
  const isDerived = parse.inflection.groups.length > 1 && final === category && !LEXICALIZED.test(text);
  if (category === 'Verb') return text.endsWith('Imp+A2sg') && (isDerived || text.includes('Neg'));
  if (category === 'Noun') return isDerived ? text.endsWith('Pnon+Nom') : text === 'Noun+A3pl+Pnon+Nom';
  return isDerived || (category === 'Adverb' && /(?:Pnon|P3sg)\+(?:Loc|Ins|Dat)$/.test(text));
}

/**
 * The dictionary lists thousands of regular forms, such as abajurlu and hızla. The notation parses those from
 * their roots, so an entry that the network derives would only be a second name for one reading.
 */
function demoteDerivatives(table: EntryTable, network: Network): void {
  const entries = table.all().filter((entry) => entry.category !== PROPER);
  const lexicon = new Lexicon(compileLexicon(entries, network), network);
  const reader = new SuffixReader(network);
  for (const { root, category } of entries) {
    reader.begin(root);
    lexicon.stems(root, KIND.common, (_, stem, end) => {
      if (end > 1 && end < root.length) reader.read(lexicon.root(stem), lexicon.state(stem), end);
    });
    if (reader.parses.some((parse) => standsFor(parse, category))) table.flag(root, category, RARE);
  }
}

/** The dictionary's entries, before our own files amend them. */
export function dictionaryTable(network: Network): EntryTable {
  const table = new EntryTable();
  for (const entry of dictionaryEntries(readFileSync(dictionaryPath(), 'utf8'))) table.add(entry);
  demoteDerivatives(table, network);
  return table;
}

/** Applies additions.txt, and the markers that the morphotactics tests. */
export function applyAdditions(table: EntryTable, network: Network): void {
  table.amend(turkishData('lexicon/additions.txt'), network.morphotactics);
  for (const root of rootsMarked('Noun', 'Temporal')) table.flag(root, 'Noun', 'Temporal');
}

/** The whole shipped lexicon, from its sources. */
export function shippedTable(network: Network): EntryTable {
  const table = dictionaryTable(network);
  table.amend(turkishData('lexicon/corpus-roots.txt'), network.morphotactics);
  applyAdditions(table, network);
  const isCommon = (root: string, category: string): boolean =>
    table.get(root, category).some(({ flags }) => !flags.includes(RARE) && !flags.includes(CAPITALIZED));
  for (const { root, category } of table.all()) {
    const isOnlyName = category === PROPER && !['Noun', 'Adj', 'Verb'].some((other) => isCommon(root, other));
    if (isOnlyName) table.flag(root, category, ONLY_NAME);
  }
  return table;
}
