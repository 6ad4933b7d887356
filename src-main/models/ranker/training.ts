import type { LabelledSentence, Word } from '../../morphology/word.ts';
import { InputError } from '../../text/input-error.ts';
import { type Constraints, constrained, rightParses } from '../constrained.ts';
import { Fingerprints } from '../fingerprints.ts';
import type { Training } from '../model.ts';
import { seededRandom } from '../random.ts';
import { fitTemperature } from './calibration.ts';
import { countLabels } from './label-counts.ts';
import { type FeatureGroup, featuresWithout } from './lattice.ts';
import { type Example, type Item, Learner, type Schedule } from './learner.ts';
import { Ranker, WEIGHT_UNIT } from './ranker.ts';
import { ruleIdentity } from './verdicts.ts';
import { WordTypes } from './word-types.ts';

export interface RankerTraining extends Training {
  /** The rules whose verdicts become evidence. */
  readonly grammar?: Constraints;
  /** A second source of candidates. The ranker then learns each sentence under both, and works with either. */
  readonly analyze?: (form: string) => Word;
  /** False skips the held-out runs that fit the temperature. */
  readonly calibrate?: boolean;
  /** How far to go from the earlier weights to the newly learned ones: from 0 to 1, which is the default. */
  readonly lean?: number;
  /** Nats to hold against a removed parse on top of what is learned: for labels that are less right than the rules. */
  readonly trust?: number;
  /** Averages the weights of this many runs, each with its own order and dropout. The default is 1. */
  readonly runs?: number;
}

const FROM_SCRATCH: Schedule = { epochs: 6, rate: 0.06, damping: 0.5, dropout: 0.25 };
const FURTHER: Schedule = { epochs: 8, rate: 0.06, damping: 1.5, dropout: 0.15 };

/** Each stretch of the corpus is trained on under the statistics of the others, as new text will be tagged. */
const STRETCHES = 8;
const FOLDS = 5;
/** Sentences are held out in runs of about a document's length. */
const RUN = 25;
/** Decisions that it takes to fit a temperature, and past which no more are held out for it. */
const FEWEST_HELD_OUT = 500;
const ENOUGH_HELD_OUT = 5000;

const decisionsIn = ({ cohorts, right }: Example): number =>
  right.filter(({ length }, token) => length > 0 && length < cohorts[token].parses.length).length;
const decisionsOf = (items: readonly Item[]): number => items.reduce((sum, item) => sum + decisionsIn(item[0]), 0);

/** Splits into runs of neighbours, which keeps most documents whole. */
function stretchesOf<T>(items: readonly T[], count: number): { inside: T[]; outside: T[] }[] {
  return Array.from({ length: count }, (_, at) => {
    const [start, end] = [at, at + 1].map((edge) => Math.floor((edge * items.length) / count));
    return { inside: items.slice(start, end), outside: [...items.slice(0, start), ...items.slice(end)] };
  });
}

function itemsOf(
  sentences: readonly LabelledSentence[],
  types: WordTypes,
  { grammar, analyze }: RankerTraining,
): Item[] {
  const items = sentences.map(({ words, gold }) =>
    (analyze ? [words, words.map((word) => analyze(word.form))] : [words])
      .map((each) => ({
        cohorts: constrained(each, grammar).cohorts,
        right: each.map((word, token) => rightParses(word, gold[token])),
        types,
      }))
      .filter((example) => decisionsIn(example) > 0),
  );
  return items.filter((item) => item.length > 0);
}

function rulesAtWork(items: readonly Item[]): Set<number> {
  const rules = new Set<number>();
  for (const { cohorts } of items.flat()) {
    for (const cohort of cohorts) {
      for (let index = 0; index < cohort.parses.length; index++) {
        const cause = cohort.removedBy(index);
        if (cause) rules.add(ruleIdentity(cause));
      }
    }
  }
  return rules;
}

function heldOutFolds(items: readonly Item[]): { inside: Item[]; outside: Item[] }[] {
  const decisions = decisionsOf(items);
  if (decisions < FEWEST_HELD_OUT || items.length < FOLDS) return [];
  const run = Math.min(RUN, Math.floor(items.length / FOLDS));
  const foldOf = (at: number): number => Math.floor(at / run) % FOLDS;
  return Array.from({ length: Math.min(FOLDS, Math.ceil((FOLDS * ENOUGH_HELD_OUT) / decisions)) }, (_, fold) => ({
    inside: items.filter((_, at) => foldOf(at) === fold),
    outside: items.filter((_, at) => foldOf(at) !== fold),
  }));
}

/** Learns from `start`, first without each held-out fold to find the temperature, and then from everything. */
function optimize(
  start: Float32Array,
  items: readonly Item[],
  omitted: readonly string[],
  schedule: Schedule,
  training: RankerTraining,
): { weights: Int16Array; temperature: number } {
  if (items.length === 0) {
    throw new InputError(
      'there is nothing for a ranker to learn: no ambiguous token has its label among its candidates; ' +
        'give it picks or a gold corpus, or use the method morfette, which needs no candidates',
    );
  }
  const folds = training.calibrate === false ? [] : heldOutFolds(items);
  const { lean = 1, trust = 0, runs = 1, seed = 1 } = training;
  const total = runs * schedule.epochs * folds.reduce((sum, fold) => sum + fold.outside.length, items.length);
  let done = 0;
  const onStep = (): void => {
    if (++done % 200 === 0 || done === total) training.progress?.(done, total);
  };
  const learned = (from: readonly Item[]): Learner => {
    const choice = featuresWithout(omitted);
    const mean = start.slice();
    for (let run = 0; run < runs; run++) {
      const weights = start.slice();
      new Learner(weights, choice).learn(from, schedule, seededRandom(seed + run), onStep);
      for (let slot = 0; slot < start.length; slot++) mean[slot] += (lean / runs) * (weights[slot] - start[slot]);
    }
    const learner = new Learner(mean, choice);
    learner.trustRules(trust);
    return learner;
  };
  const heldOut = folds.flatMap(({ inside, outside }) => {
    const learner = learned(outside);
    return inside.flat().map((example) => learner.scored(example));
  });
  const weights = new Int16Array(start.length);
  learned(items).weights.forEach((weight, slot) => {
    weights[slot] = Math.max(-0x7fff, Math.min(0x7fff, Math.round(weight / WEIGHT_UNIT)));
  });
  return { weights, temperature: heldOut.length > 0 ? fitTemperature(heldOut) : 1 };
}

function jackknifed(sentences: readonly LabelledSentence[], training: RankerTraining): Item[] {
  return stretchesOf(sentences, STRETCHES).flatMap(({ inside, outside }) =>
    itemsOf(inside, new WordTypes(countLabels(outside)), training),
  );
}

/** Trains a ranker on any corpus whose tokens have candidates, wholly or partly labelled. */
export function trainRanker(
  sentences: readonly LabelledSentence[],
  training: RankerTraining & { readonly omitted?: readonly FeatureGroup[] } = {},
): Ranker {
  const omitted = training.omitted ?? [];
  const items = jackknifed(sentences, training);
  const bits = Math.max(18, Math.min(20, Math.ceil(Math.log2(decisionsOf(items) * 64))));
  return new Ranker({
    ...optimize(new Float32Array(2 ** bits), items, omitted, FROM_SCRATCH, training),
    counts: countLabels(sentences),
    knownRules: rulesAtWork(items),
    omitted,
    fingerprints: new Fingerprints().with(sentences),
  });
}

/**
 * A new ranker that has also learned from these sentences, such as an annotator's picks, and leans to them where they
 * differ from its earlier data. Rules that it did not know before stay binding.
 */
export function continueTraining(
  { parts }: Ranker,
  sentences: readonly LabelledSentence[],
  training: RankerTraining = {},
): Ranker {
  const items = itemsOf(sentences, new WordTypes(parts.counts), training);
  const start = new Float32Array(parts.weights).map((weight) => (weight * WEIGHT_UNIT) / parts.temperature);
  return new Ranker({
    ...parts,
    ...optimize(start, items, parts.omitted, FURTHER, training),
    fingerprints: parts.fingerprints.with(sentences.filter(({ gold }) => gold.some(Boolean))),
  });
}
