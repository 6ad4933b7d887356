/** The work that runs on a thread of its own. Inputs and results are plain data. */
import { readInputFile } from '../../formats/files.ts';
import { readCorpus } from '../../formats/read.ts';
import { labelledSentences } from '../../formats/tagged.ts';
import type { Method, Training } from '../../models/model.ts';
import { loadModel, shippedModel } from '../../models/model-file.ts';
import { type TrainingOptions, trainModel } from '../../models/train.ts';
import { type LexiconEntry, turkishAnalyzer } from '../../morphology/analyzer.ts';
import { parseOf } from '../../morphology/parse.ts';
import type { LabelledSentence } from '../../morphology/word.ts';
import type { RuleSet } from '../../project/rule-sets.ts';
import { createTagger, type TokenInput } from '../../tagging/tagger.ts';
import { learn } from '../lab/learning-job.ts';
import { compileRules } from '../pipeline.ts';

/** The project's lexicon and rules, which every job gets. */
export interface JobContext {
  readonly lexicon: readonly LexiconEntry[];
  readonly rules: RuleSet;
}

export interface JobSentence {
  readonly tokens: readonly TokenInput[];
  readonly gold: readonly (string | undefined)[];
  readonly document: number;
}

export interface TrainInput extends Pick<TrainingOptions, 'variant' | 'source'> {
  readonly method: Method;
  readonly sentences: readonly JobSentence[];
  readonly files?: readonly string[];
  /** The ranker to go on training. */
  readonly from?: Uint8Array | 'shipped';
}

function train(input: TrainInput, { lexicon, rules }: JobContext, progress: Training['progress']): Uint8Array {
  const { method, variant, source, files = [] } = input;
  const analyzer = turkishAnalyzer(lexicon);
  // Morfette reads forms and labels only, in any language, so it is spared the Turkish analysis.
  const { words } = createTagger({ analyzer, stages: method === 'morfette' ? [] : ['analysis'] });
  const own = input.sentences.map(
    ({ tokens, gold, document }): LabelledSentence => ({
      words: words(tokens),
      gold: gold.map((label) => (label === undefined ? undefined : parseOf(label))),
      document,
    }),
  );
  const read = files.flatMap((file) => readCorpus(readInputFile(file), { file }).sentences);
  const from = input.from === 'shipped' ? shippedModel() : input.from && loadModel(input.from, 'the chosen model');
  const options = { grammar: compileRules(rules, analyzer), from, variant, source, progress };
  return trainModel(method, [...own, ...labelledSentences(read, words)], options).save();
}

export const JOBS = { learn, train };

export type JobKind = keyof typeof JOBS;
export type JobInput<K extends JobKind> = Parameters<(typeof JOBS)[K]>[0];
export type JobResult<K extends JobKind> = ReturnType<(typeof JOBS)[K]>;

export interface JobOrder {
  readonly kind: JobKind;
  readonly input: unknown;
  readonly context: JobContext;
}

export type JobMessage =
  | { readonly progress: number }
  | { readonly result: unknown }
  /** The message of an `InputError`. */
  | { readonly refusal: string };
