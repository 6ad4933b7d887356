import type { LabelledSentence } from '../morphology/word.ts';
import { InputError } from '../text/input-error.ts';
import type { Method, Model } from './model.ts';
import { trainMorfette } from './morfette/morfette.ts';
import { Ranker } from './ranker/ranker.ts';
import { continueTraining, type RankerTraining, trainRanker } from './ranker/training.ts';
import { trainFrequencies } from './statistics.ts';
import { type TrigramTraining, trainTrigram } from './trigram/trigram.ts';

/** Each method takes what concerns it. */
export interface TrainingOptions extends RankerTraining, TrigramTraining {
  /** A ranker to go on training from. It is left as it is. */
  readonly from?: Model;
}

/** Trains a model by any method. Raw text comes as sentences with no labels, which only the trigram models can use. */
export function trainModel(
  method: Method,
  sentences: readonly LabelledSentence[],
  options: TrainingOptions = {},
): Model {
  const { from } = options;
  if (from) {
    if (method === 'ranker' && from instanceof Ranker) return continueTraining(from, sentences, options);
    throw new InputError(
      `a ${method} model cannot go on from a ${from.method} model: only a ranker goes on from a ranker; train from scratch`,
    );
  }
  switch (method) {
    case 'ranker':
      return trainRanker(sentences, options);
    case 'trigram':
      return trainTrigram(sentences, options);
    case 'frequency':
      return trainFrequencies(sentences);
    case 'morfette':
      return trainMorfette([...sentences], options);
  }
}
