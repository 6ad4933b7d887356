import { readFileSync } from 'node:fs';
import { resourcePath } from '../text/resources.ts';
import { type ModelContents, unpackModel } from './container.ts';
import type { Method, Model } from './model.ts';
import { readMorfette } from './morfette/morfette.ts';
import { readRanker } from './ranker/ranker.ts';
import { readFrequencies } from './statistics.ts';
import { readTrigram } from './trigram/trigram.ts';

const READERS: Readonly<Record<Method, (contents: ModelContents) => Model>> = {
  ranker: readRanker,
  trigram: readTrigram,
  morfette: readMorfette,
  frequency: readFrequencies,
};

/** Opens a model of any method. `file` names it in the `InputError` that a damaged one gets. */
export function loadModel(bytes: Uint8Array, file: string): Model {
  const contents = unpackModel(bytes, file);
  return READERS[contents.method](contents);
}

export const shippedModelPath = (): string => resourcePath('rules', 'turkish', 'ranker.model');

/** The other shipped ranker, which follows hand labels wherever the automatic corpora differ from them. */
export const carefulModelPath = (): string => resourcePath('rules', 'turkish', 'ranker-adapted.model');

let shipped: Model | undefined;

/** The default model: the ranker that scripts/train-model.ts builds. */
export function shippedModel(): Model {
  shipped ??= loadModel(readFileSync(shippedModelPath()), shippedModelPath());
  return shipped;
}
