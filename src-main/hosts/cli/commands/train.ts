import { readInputFile } from '../../../formats/files.ts';
import { labelledSentences } from '../../../formats/tagged.ts';
import { tsvTable } from '../../../formats/tsv.ts';
import type { Model } from '../../../models/model.ts';
import { loadModel, shippedModel } from '../../../models/model-file.ts';
import { compileStatistics, statisticsRows } from '../../../models/statistics.ts';
import { createTagger } from '../../../tagging/tagger.ts';
import { hasGold, readCorpora, readMaterial, requireGold, tokenCount } from '../labelled-input.ts';
import { say } from '../messages.ts';
import { checkWritable, type OutputOptions, writeOutput } from '../output.ts';
import type { PipelineOptions } from '../pipeline.ts';
import { counted } from '../table.ts';
import { createTrainer, type TrainingOptions } from '../training.ts';

export interface TrainOptions extends TrainingOptions, OutputOptions {
  /** A model file, or `true` for the shipped model. */
  readonly continue?: string | true;
}

function startingModel({ continue: from }: TrainOptions): Model | undefined {
  if (from === undefined) return undefined;
  return from === true ? shippedModel() : loadModel(readInputFile(from), from);
}

export async function train(operands: readonly string[], options: TrainOptions): Promise<void> {
  const { method, output } = options;
  checkWritable(output);
  const from = startingModel(options);
  const { files, corpus, parts } = await readMaterial(operands, options);
  const trainer = createTrainer(parts, options);
  const sentences = labelledSentences(corpus, trainer.words);
  if (method !== 'trigram' || options.source === 'gold') requireGold(sentences, files);
  else if (!hasGold(sentences)) say('The input has no gold, so the model counts its unambiguous sequences.');
  const bytes = trainer.train('Training', sentences, from).save();
  await writeOutput(output, bytes);
  const size = `${Math.ceil(bytes.length / 1000).toLocaleString('en-US')} kB`;
  say(`Wrote ${output} (${size}): a ${method} model trained on ${counted(tokenCount(sentences), 'token')}.`);
}

export async function frequencies(files: readonly string[], options: PipelineOptions & OutputOptions): Promise<void> {
  const sentences = labelledSentences(await readCorpora(files, options), createTagger({ stages: [] }).words);
  requireGold(sentences, files);
  await writeOutput(options.output, tsvTable(statisticsRows(compileStatistics(sentences))));
}
