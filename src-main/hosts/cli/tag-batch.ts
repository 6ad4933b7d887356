import type { CorpusSentence } from '../../formats/corpus.ts';
import { type TaggedOptions, taggedSentence, unlabelled } from '../../formats/tagged.ts';
import { sentenceOf } from '../../morphology/cohort.ts';
import { statisticsOf, type TextStatistics } from '../../tagging/statistics.ts';
import type { Tagger } from '../../tagging/tagger.ts';
import { type UnknownWord, unknownWordsIn } from '../../tagging/unknown-words.ts';

/** What is wanted of each batch. */
export interface BatchOptions extends TaggedOptions {
  readonly statistics: boolean;
  readonly unknown: boolean;
}

export interface TaggedBatch {
  readonly sentences: readonly CorpusSentence[];
  readonly statistics?: TextStatistics;
  readonly unknown?: readonly UnknownWord[];
}

/** The unit of work of `tag`, the same on the main thread and on a worker. */
export function tagBatch(tagger: Tagger, batch: readonly CorpusSentence[], options: BatchOptions): TaggedBatch {
  const words = batch.map(({ tokens }) => tagger.words(unlabelled(tokens)));
  const sentences = words.map(sentenceOf);
  tagger.run(sentences);
  return {
    sentences: batch.map((input, index) => taggedSentence(input, sentences[index], options)),
    statistics: options.statistics ? statisticsOf(sentences) : undefined,
    unknown: options.unknown ? words.flatMap(unknownWordsIn) : undefined,
  };
}
