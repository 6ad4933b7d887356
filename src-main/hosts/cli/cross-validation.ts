import { labelledSentences } from '../../formats/tagged.ts';
import type { LabelledSentence } from '../../morphology/word.ts';
import { Evaluation, type Report } from '../../tagging/evaluation.ts';
import { documentCount, foldsOf } from '../../tagging/folds.ts';
import { createTagger } from '../../tagging/tagger.ts';
import { InputError } from '../../text/input-error.ts';
import { type Material, namesOf, readCorpora, requireGold } from './labelled-input.ts';
import { warn } from './messages.ts';
import { counted } from './table.ts';
import { createTrainer, type TrainingOptions } from './training.ts';

export interface FoldOptions extends TrainingOptions {
  readonly folds?: number;
  readonly train?: readonly string[];
}

const formsOf = ({ words }: LabelledSentence): string[] => words.map(({ form }) => form);

/** The sentences of `--train` that are not among those to be scored. */
function apartFrom(gold: readonly LabelledSentence[], extra: readonly LabelledSentence[]): LabelledSentence[] {
  const scored = new Set(gold.map((sentence) => formsOf(sentence).join(' ')));
  const kept = extra.filter((sentence) => !scored.has(formsOf(sentence).join(' ')));
  const dropped = extra.length - kept.length;
  if (dropped > 0) warn(`left out of --train, being in the gold too: ${counted(dropped, 'sentence')}`);
  // Numbered below zero, so that no document of theirs is taken for one of the gold's.
  return kept.map((sentence) => ({ ...sentence, document: -1 - sentence.document }));
}

/**
 * Scores each fold with a model trained on the others. A ranker trains once on `--train`, and goes on from there
 * for each fold; the other methods train on both together.
 */
export async function crossValidate(
  { files, corpus, parts }: Material,
  count: number,
  options: FoldOptions,
): Promise<{ gold: LabelledSentence[]; report: Report }> {
  if (parts.model)
    throw new InputError('--folds trains its own models; leave out --model, and give its data as --train');
  const trainer = createTrainer(parts, options);
  const gold = labelledSentences(corpus, trainer.words);
  requireGold(gold, files);
  if (gold.length < count)
    throw new InputError(`there are fewer sentences than ${count} folds`, { file: namesOf(files) });
  if (documentCount(gold) < count) warn('there are fewer documents than folds, so the folds are runs of sentences');

  const extra = options.train
    ? apartFrom(gold, labelledSentences(await readCorpora(options.train, options), trainer.words))
    : [];
  const base =
    options.method === 'ranker' && extra.length > 0 ? trainer.train('Training on --train', extra) : undefined;
  const evaluation = new Evaluation();
  foldsOf(gold, count).forEach(({ training, test }, fold) => {
    const model = trainer.train(`Fold ${fold + 1} of ${count}`, base ? training : [...extra, ...training], base);
    evaluation.add(
      createTagger({ ...parts, grammar: trainer.grammar, model }),
      test.map((sentence) => ({ ...sentence, words: model.candidates?.(formsOf(sentence)) ?? sentence.words })),
    );
  });
  return { gold, report: evaluation.report() };
}
