import type { CorpusSentence } from '../../formats/corpus.ts';
import { type TaggedOptions, taggedSentence, unlabelled } from '../../formats/tagged.ts';
import { StretchWriter, type TrmorStretch } from '../../formats/trmor-bytes.ts';
import { type Sentence, sentenceOf } from '../../morphology/cohort.ts';
import type { Word } from '../../morphology/word.ts';
import { statisticsOf, type TextStatistics } from '../../tagging/statistics.ts';
import type { Tagger } from '../../tagging/tagger.ts';
import { type UnknownWord, unknownWordsIn } from '../../tagging/unknown-words.ts';
import type { Pipeline } from './pipeline.ts';

/** What is wanted of each batch. */
export interface BatchOptions extends TaggedOptions {
  /** The result is to be `stretches`, and not `sentences`. */
  readonly trmor: boolean;
  readonly statistics: boolean;
  readonly unknown: boolean;
}

/** What a thread is started with. */
export interface WorkerSetup {
  readonly pipeline: Pipeline;
  readonly options: BatchOptions;
}

export interface TaggedBatch {
  readonly sentences?: readonly CorpusSentence[];
  readonly stretches?: readonly TrmorStretch[];
  readonly statistics?: TextStatistics;
  readonly unknown?: readonly UnknownWord[];
  /** Those of rules on another thread, whose own standard error is cut off when it stops. */
  readonly warnings?: readonly string[];
}

/** The counts that are wanted of some tagged sentences. */
export function talliesOf(sentences: readonly Sentence[], { statistics, unknown }: BatchOptions): TaggedBatch {
  const wordsOf = ({ cohorts }: Sentence): Word[] => cohorts.map(({ word }) => word);
  return {
    statistics: statistics ? statisticsOf(sentences) : undefined,
    unknown: unknown ? sentences.map(wordsOf).flatMap(unknownWordsIn) : undefined,
  };
}

/** The unit of work of `tag`, the same on the main thread and on a worker. */
export function tagBatch(tagger: Tagger, batch: readonly CorpusSentence[], options: BatchOptions): TaggedBatch {
  const sentences = batch.map(({ tokens }) => sentenceOf(tagger.words(unlabelled(tokens))));
  tagger.run(sentences);
  const documents = batch.map(({ document }) => document);
  return {
    ...(options.trmor
      ? { stretches: new StretchWriter(documents, options).add(sentences).stretches }
      : { sentences: batch.map((input, index) => taggedSentence(input, sentences[index], options)) }),
    ...talliesOf(sentences, options),
  };
}
