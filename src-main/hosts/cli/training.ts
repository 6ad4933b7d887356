/** What `train` and `eval --folds` share. */
import { type Grammar, shippedRuleFiles } from '../../grammar/grammar.ts';
import type { Method, Model } from '../../models/model.ts';
import { trainModel } from '../../models/train.ts';
import { TRIGRAM_VARIANTS } from '../../models/trigram/trigram.ts';
import { type LabelledSentence, makeWord } from '../../morphology/word.ts';
import { createTagger, type Tagger, type TaggerParts } from '../../tagging/tagger.ts';
import { InputError } from '../../text/input-error.ts';
import { suggestion } from '../../text/suggestion.ts';
import { progressOf } from './messages.ts';
import { grammarOf, type PipelineOptions } from './pipeline.ts';

export interface TrainingOptions extends PipelineOptions {
  readonly method: Method;
  readonly variant?: string;
  readonly source?: 'gold' | 'unambiguous' | 'both';
  readonly seed: number;
}

export interface Trainer {
  /** The candidates to train on. */
  readonly words: Tagger['words'];
  /** The rules that the model is trained behind, and should run behind. */
  readonly grammar: Grammar | undefined;
  train(job: string, sentences: LabelledSentence[], from?: Model): Model;
}

export function createTrainer(parts: TaggerParts, { method, variant: named, source, seed }: TrainingOptions): Trainer {
  if (method !== 'trigram' && (named ?? source))
    throw new InputError('--variant and --source go with --method trigram');
  const variant = TRIGRAM_VARIANTS.find((known) => known === named);
  if (named !== undefined && !variant) {
    const wayOut = suggestion(named, TRIGRAM_VARIANTS, `; use one of ${TRIGRAM_VARIANTS.join(', ')}`);
    throw new InputError(`unknown variant "${named}"${wayOut}`);
  }
  const needsAnalyzer = method !== 'morfette';
  const grammar = parts.grammar ?? (needsAnalyzer ? grammarOf(shippedRuleFiles(), parts.analyzer) : undefined);
  return {
    words: needsAnalyzer ? createTagger(parts).words : (tokens) => tokens.map(({ form }) => makeWord(form, [])),
    grammar,
    train: (job, sentences, from) =>
      trainModel(method, sentences, { grammar, from, variant, source, seed, progress: progressOf(job) }),
  };
}
