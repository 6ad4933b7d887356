import { capitalize, foldSpelling } from '../../text/letter-case.ts';
import { turkishData } from '../data-file.ts';
import { type LexiconEntry, PROPER } from './entry.ts';

/** The lines of dictionary-flags.txt that start with `keyword`, without it. */
function mapping(keyword: string): string[][] {
  return turkishData('lexicon/dictionary-flags.txt')
    .filter(({ fields }) => fields[0] === keyword)
    .map(({ fields }) => fields.slice(1));
}

/** The entries of nlptoolkit-dictionary's word list, which has a word and its flags on each line. */
export function dictionaryEntries(text: string): LexiconEntry[] {
  const [categories, flagMap, optional, compounds] = ['category', 'flag', 'optional', 'compound'].map(mapping);
  const entries: LexiconEntry[] = [];
  for (const line of text.split('\n')) {
    const [spelling, ...given] = line.trim().split(' ');
    if (!/^\p{L}+$/u.test(spelling)) continue;
    const word = foldSpelling(spelling);
    const applies = ([theirs]: readonly string[]): boolean => given.includes(theirs);
    for (const category of new Set(categories.filter(applies).map(([, ours]) => ours))) {
      const flags = flagMap.filter((row) => applies(row) && row.includes(category)).map(([, ours]) => ours);
      const compound = category === 'Noun' && compounds.find((row) => applies(row) && new RegExp(row[1]).test(word));
      if (compound) {
        const [, pattern, replacement, ...own] = compound;
        const root = word.replace(new RegExp(pattern), replacement === '-' ? '' : replacement);
        entries.push({ root, category, flags: ['Compound', ...own] });
        continue;
      }
      const root = category === PROPER ? capitalize(word) : word;
      entries.push({ root, category, flags });
      for (const [, ours] of optional.filter(applies)) {
        if (flags.includes(ours)) entries.push({ root, category, flags: flags.filter((flag) => flag !== ours) });
      }
    }
  }
  return entries;
}
