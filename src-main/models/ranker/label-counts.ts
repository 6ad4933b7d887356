import { sameParse } from '../../morphology/parse.ts';
import type { LabelledSentence } from '../../morphology/word.ts';
import { CountTable } from '../count-table.ts';
import { IS, TRAIT } from './traits.ts';
import { COUNTED, READING, WordTypes } from './word-types.ts';

const OF_EVERY_LABEL = [COUNTED.parse, COUNTED.lexeme, COUNTED.inflection, COUNTED.stem];

/** The root and word-form statistics of some labelled text. */
export function countLabels(sentences: readonly LabelledSentence[]): CountTable {
  const counts = new CountTable();
  let types = new WordTypes(counts);
  for (const { words, gold } of sentences) {
    types = types.renewed();
    gold.forEach((parse, at) => {
      if (!parse) return;
      const right = types.readingOf(parse);
      const rivals = words[at].parses.filter((rival) => !sameParse(rival, parse)).map((one) => types.readingOf(one));
      const { data } = types.records;
      for (const key of OF_EVERY_LABEL) counts.add(key(data, right));
      if (data[data[right + READING.traits] + TRAIT.flags] & IS.possessed) counts.add(COUNTED.possessed(data, right));
      const losers = rivals.filter((rival) => data[rival + READING.lexeme] !== data[right + READING.lexeme]);
      for (const key of new Set(losers.map((rival) => COUNTED.passedOver(data, rival)))) counts.add(key);
    });
  }
  return counts;
}
