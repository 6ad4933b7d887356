import type { Model } from '../../src-main/models/model.ts';
import type { Stage } from '../../src-main/morphology/cohort.ts';
import type { LabelledSentence } from '../../src-main/morphology/word.ts';
import { Evaluation, type Report } from '../../src-main/tagging/evaluation.ts';
import { foldsOf } from '../../src-main/tagging/folds.ts';
import type { Score } from '../../src-main/tagging/score.ts';
import { createTagger } from '../../src-main/tagging/tagger.ts';
import { analyzer, grammar } from './recipe.ts';

/** A model with sentences that it has not trained on. */
export interface Trial {
  readonly model: Model;
  readonly test: readonly LabelledSentence[];
}

/** Five folds by document. */
export function crossValidate(dev: readonly LabelledSentence[], train: (rest: LabelledSentence[]) => Model): Trial[] {
  return foldsOf(dev, 5).map(({ training, test }) => ({ model: train(training), test }));
}

/** The same trials from bare tokens: with our analyzer's candidates in place of the file's. */
export function bare(trials: readonly Trial[]): Trial[] {
  const analysed = (sentence: LabelledSentence): LabelledSentence => ({
    ...sentence,
    words: sentence.words.map(({ form }) => analyzer.analyze(form)),
  });
  return trials.map(({ model, test }) => ({ model, test: test.map(analysed) }));
}

/** Pools the trials, as `tezgah eval` scores them. */
export function score(trials: readonly Trial[], stages?: readonly Stage[]): Score & Report {
  const evaluation = new Evaluation();
  for (const { model, test } of trials) evaluation.add(createTagger({ analyzer, grammar, model, stages }), test);
  const report = evaluation.report();
  return { ...report.stages[report.stages.length - 1], ...report };
}

export const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

export function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** Opens a Markdown table. */
export function printHeading(cells: readonly string[]): void {
  console.log();
  printRow(cells);
  console.log(`|${'---|'.repeat(cells.length)}`);
}
