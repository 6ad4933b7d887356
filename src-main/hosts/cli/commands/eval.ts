import { labelledSentences } from '../../../formats/tagged.ts';
import type { Model } from '../../../models/model.ts';
import { shippedModel } from '../../../models/model-file.ts';
import { STAGES } from '../../../morphology/cohort.ts';
import type { LabelledSentence } from '../../../morphology/word.ts';
import { Evaluation, type Report } from '../../../tagging/evaluation.ts';
import { documentCount } from '../../../tagging/folds.ts';
import type { Score } from '../../../tagging/score.ts';
import { createTagger, type Tagger } from '../../../tagging/tagger.ts';
import { InputError } from '../../../text/input-error.ts';
import type { FoldOptions } from '../cross-validation.ts';
import { type Material, namesOf, readMaterial, requireGold, tokenCount } from '../labelled-input.ts';
import { warn } from '../messages.ts';
import { asJson, checkWritable, type OutputOptions, writeOutput } from '../output.ts';
import {
  confusionTable,
  listMistake,
  mistakeTables,
  type ScoreRow,
  sentenceTable,
  stageTable,
  statisticsTables,
} from '../reports.ts';
import { counted, percent } from '../table.ts';

export interface EvalOptions extends FoldOptions, OutputOptions {
  readonly json?: boolean;
  readonly errors?: boolean;
  readonly confusions: number;
}

/** How much of the gold the model has trained on, and its score on the rest. */
interface Overlap {
  readonly sentences: number;
  readonly tokens: number;
  readonly unseen: Score | undefined;
}

interface Findings {
  readonly gold: readonly LabelledSentence[];
  readonly report: Report;
  readonly overlap?: Overlap;
}

/** Below this, the candidates and the labels are hardly in one notation. */
const PLAUSIBLE_RECALL = 0.5;

function overlapOf(gold: readonly LabelledSentence[], model: Model, tagger: Tagger): Overlap | undefined {
  const unseen = gold.filter(({ words }) => !model.trainedOn?.(words.map(({ form }) => form)));
  if (unseen.length === gold.length) return undefined;
  return {
    sentences: gold.length - unseen.length,
    tokens: tokenCount(gold) - tokenCount(unseen),
    unseen: new Evaluation().add(tagger, unseen).report().stages.at(-1),
  };
}

function overlapNote({ sentences, unseen }: Overlap, total: number): string {
  const wayOut = unseen
    ? 'the score on the unseen ones is given too'
    : 'use other gold, or cross-validate with --folds';
  return `the model trained on ${sentences} of these ${counted(total, 'sentence')}, which flatters its score; ${wayOut}`;
}

function jsonReport({ gold, report, overlap }: Findings, options: EvalOptions): string {
  const { stages, reviewedAccuracy, statistics, confusions, mistakes } = report;
  const { stage: _, sentences: __, ...final } = stages[stages.length - 1];
  return asJson({
    documents: documentCount(gold),
    sentences: gold.length,
    ...final,
    reviewedAccuracy,
    folds: options.folds ?? null,
    trainedOn: overlap ?? null,
    stages,
    statistics,
    confusions: confusions.slice(0, options.confusions),
    errors: options.errors ? mistakes.map(listMistake) : undefined,
  });
}

function textReport({ gold, report, overlap }: Findings, options: EvalOptions): string {
  const { stages, reviewedAccuracy, statistics, mistakes } = report;
  const last = stages[stages.length - 1];
  const rows = STAGES.slice(0, STAGES.indexOf(options.until ?? 'model') + 1).map(
    (stage): ScoreRow => [overlap && stage === 'model' ? 'model *' : stage, stages.find((row) => row.stage === stage)],
  );
  if (overlap?.unseen) rows.push(['model, unseen', overlap.unseen]);
  const sizes = [counted(documentCount(gold), 'document'), counted(gold.length, 'sentence')];
  const folds = options.folds ? `; ${options.folds}-fold cross-validation` : '';
  const confusions = report.confusions.slice(0, options.confusions);
  return [
    `${sizes.join(', ')}, ${counted(last.tokens, 'gold token')}, ${counted(last.ambiguousTokens, 'ambiguous one')}${folds}\n`,
    stageTable(rows) + (overlap ? `* ${overlapNote(overlap, gold.length)}\n` : ''),
    last.stage === 'model' && `With the least confident 10% of tokens corrected: ${percent(reviewedAccuracy)}\n`,
    sentenceTable(rows),
    statisticsTables(statistics),
    confusions.length > 0 && confusionTable(confusions),
    options.errors && mistakes.length > 0 && mistakeTables(mistakes.map(listMistake)),
  ]
    .filter(Boolean)
    .join('\n');
}

async function measure(material: Material, options: EvalOptions): Promise<Findings> {
  const { files, corpus, parts } = material;
  const modelled = parts.stages?.includes('model');
  if (options.folds) {
    if (!modelled) throw new InputError('--folds trains models, but the model stage is off; leave out one of the two');
    return (await import('../cross-validation.ts')).crossValidate(material, options.folds, options);
  }
  if (options.train) throw new InputError('--train goes with --folds; to score one model, train it and give --model');
  const model = modelled ? (parts.model ?? shippedModel()) : parts.model;
  const tagger = createTagger({ ...parts, model });
  const gold = labelledSentences(corpus, tagger.words);
  requireGold(gold, files);
  const report = new Evaluation().add(tagger, gold).report();
  return { gold, report, overlap: modelled && model ? overlapOf(gold, model, tagger) : undefined };
}

export async function evaluate(operands: readonly string[], options: EvalOptions): Promise<void> {
  checkWritable(options.output);
  const material = await readMaterial(operands, options);
  const findings = await measure(material, options);
  if (findings.overlap) warn(overlapNote(findings.overlap, findings.gold.length));
  if (findings.report.stages[0].recall < PLAUSIBLE_RECALL) {
    warn(
      `${namesOf(material.files)}: most gold parses are not among the candidates; for another tag set, give its --model`,
    );
  }
  await writeOutput(options.output, (options.json ? jsonReport : textReport)(findings, options));
}
