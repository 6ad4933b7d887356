import type { CorpusSentence } from '../../formats/corpus.ts';
import type { LabelledSentence } from '../../morphology/word.ts';
import type { TaggerParts } from '../../tagging/tagger.ts';
import { InputError } from '../../text/input-error.ts';
import { withCandidates } from './candidates.ts';
import { nameOf, readInputs } from './input.ts';
import { orStandardInput } from './operands.ts';
import { checkedPartsOf, type PipelineOptions, readPipeline, reclaimInput } from './pipeline.ts';

export const namesOf = (files: readonly string[]): string => orStandardInput(files).map(nameOf).join(', ');

/** Whole corpora, for training or scoring. */
export async function readCorpora(files: readonly string[], options: PipelineOptions): Promise<CorpusSentence[]> {
  const sentences = readInputs(files, options);
  if (sentences.length === 0) throw new InputError('there is no sentence in it', { file: namesOf(files) });
  return withCandidates(sentences, options);
}

/** The input of a command, and the tagger that its options describe. */
export interface Material {
  readonly files: readonly string[];
  readonly corpus: readonly CorpusSentence[];
  readonly parts: TaggerParts;
}

export async function readMaterial(operands: readonly string[], given: PipelineOptions): Promise<Material> {
  const [files, options] = reclaimInput(operands, given);
  const corpus = await readCorpora(files, options);
  return { files, corpus, parts: checkedPartsOf(readPipeline(options, corpus)) };
}

export const hasGold = (sentences: readonly LabelledSentence[]): boolean =>
  sentences.some(({ gold }) => gold.some(Boolean));

export function requireGold(sentences: readonly LabelledSentence[], files: readonly string[]): void {
  if (hasGold(sentences)) return;
  const reason = "no token has a gold parse; give a corpus that people labelled, not raw text or a tagger's output";
  throw new InputError(reason, { file: namesOf(files) });
}

export const tokenCount = (sentences: readonly LabelledSentence[]): number =>
  sentences.reduce((sum, { words }) => sum + words.length, 0);
