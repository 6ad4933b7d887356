import type { Cohort, Sentence } from '../morphology/cohort.ts';
import type { Word } from '../morphology/word.ts';

export const METHODS = ['ranker', 'trigram', 'morfette', 'frequency'] as const;
export type Method = (typeof METHODS)[number];

/** What the `model` stage runs. */
export interface Model {
  readonly method: Method;
  /** The candidates of each token, from a model that needs no analyzer. */
  candidates?(forms: readonly string[]): Word[];
  /** Gives every cohort probabilities and selects one parse in it. A person's picks stay, and count as context. */
  apply(sentence: Sentence): void;
  /** Does the work on the words of these tokens ahead of their sentences. It changes no result. */
  prepare?(cohorts: readonly Cohort[]): void;
  /** Whether a sentence of these forms was in the training data, in which case no score may count it. */
  trainedOn?(forms: readonly string[]): boolean;
  /** The bytes of a model file, which `loadModel` reads. */
  save(): Uint8Array;
}

/** Training is synchronous. It is cancelled by ending the worker that runs it. */
export interface Training {
  readonly progress?: (done: number, total: number) => void;
  readonly seed?: number;
}
