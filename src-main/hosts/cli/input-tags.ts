import type { CorpusSentence } from '../../formats/corpus.ts';
import { parseOf } from '../../morphology/parse.ts';
import { turkishTagset } from '../../morphology/tagset.ts';

/** What the input tells the rule compiler about names that the Turkish tag set lacks. */
export interface InputTags {
  readonly extraTags: readonly string[];
  /** The tags are another language's, so a name that has not been seen may yet come, and is no error. */
  readonly openTags: boolean;
}

export function inputTags(sample: readonly CorpusSentence[]): InputTags {
  const parses = sample.flatMap(({ tokens }) => tokens.flatMap(({ candidates = [] }) => candidates)).map(parseOf);
  const groups = parses.flatMap(({ inflection }) => inflection.groups);
  const isForeign = (tag: string): boolean => turkishTagset().find(tag) === undefined;
  return {
    extraTags: [...new Set([...new Set(groups)].flatMap(({ tags }) => tags))].filter(isForeign).sort(),
    openTags: groups.filter(({ tags }) => tags.some(isForeign)).length > groups.length / 2,
  };
}
