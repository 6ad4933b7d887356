import type { Cohort } from '../../morphology/cohort.ts';
import { type Random, shuffled } from '../random.ts';
import type { ScoredExample } from './calibration.ts';
import { Cells } from './cells.ts';
import { Chain } from './chain.ts';
import type { Contexts } from './contexts.ts';
import type { FeatureChoice } from './lattice.ts';
import { type SentenceSink, sentenceFeatures } from './sentence-features.ts';
import { MARGIN, Surroundings } from './surroundings.ts';
import { TRAIT } from './traits.ts';
import { REMOVED, removalFeatures, ruleIdentity, voteFeatures } from './verdicts.ts';
import { wordFeatures } from './word-features.ts';
import { READING, readingAt, type WordTypes } from './word-types.ts';

/** A training sentence as the rules leave it. */
export interface Example {
  readonly cohorts: readonly Cohort[];
  /** For each token, the indexes of its right candidates; empty where it has no label, or none of them is right. */
  readonly right: readonly (readonly number[])[];
  /** Under statistics that do not include this sentence. */
  readonly types: WordTypes;
}

/** One sentence, with the candidates of one source or of two. Each step on the sentence draws one. */
export type Item = readonly Example[];

export interface Schedule {
  readonly epochs: number;
  readonly rate: number;
  /** Added to AdaGrad's sum of squared gradients, so that one small gradient does not make a full step. */
  readonly damping: number;
  /** The share of features hidden in each step, so that rare ones cannot carry a decision alone. */
  readonly dropout: number;
}

/** The share of steps taken without the rules' verdicts, so that the model also works with their stages off. */
const WITHOUT_RULES = 0.2;
/** The share taken on each word alone, which makes its own features a fair guide to the shortlist. */
const WITHOUT_CONTEXT = 0.1;
/** The share taken on the second source of candidates, where there is one. */
const SECOND_SOURCE = 0.2;
/** A gradient below this is not worth the writes. */
const NEGLIGIBLE = 2e-3;

/** Maximizes the likelihood of the labels by AdaGrad. Tokens without a label are summed over. */
export class Learner extends Cells implements SentenceSink {
  readonly weights: Float32Array;
  readonly #squares: Float32Array;
  readonly #free = new Chain();
  readonly #labelled = new Chain();
  readonly #scores: number[] = [];
  readonly #around = new Surroundings();
  /** The sentence that is being scored, and whether with the rules' verdicts. */
  #example: Example | undefined;
  #withVerdicts = true;
  readonly #choice: FeatureChoice;
  readonly #withoutRules: FeatureChoice;
  readonly #withoutContext: FeatureChoice;
  /** A feature is hidden in a step when its context, scrambled by `#salt`, falls below `#hidden`. */
  #salt = 1;
  #hidden = 0;

  constructor(weights: Float32Array, choice: FeatureChoice) {
    super(weights);
    this.weights = weights;
    this.#squares = new Float32Array(weights.length);
    this.#choice = choice;
    this.#withoutRules = { ...choice, rules: false };
    this.#withoutContext = {
      ...this.#withoutRules,
      capitals: false,
      left: false,
      right: false,
      transitions: false,
      agreement: false,
    };
  }

  override add(context: number, trait: number): void {
    if (Math.imul(context ^ this.#salt, 0x85ebca6b) >>> 8 < this.#hidden) return;
    super.add(context, trait);
  }

  addOwn(token: number, index: number): void {
    if (!this.#example) return;
    const { cohorts, types } = this.#example;
    const cohort = cohorts[token];
    const { data } = this.#around;
    const type = this.#around.types[token + MARGIN];
    const traits = data[readingAt(type, index) + READING.traits];
    wordFeatures(types, cohort.word, type, index, this.#choice, this);
    if (!this.#withVerdicts) return;
    const cause = cohort.removedBy(index);
    if (cause) removalFeatures(cause.stage, ruleIdentity(cause), data[traits + TRAIT.kind], this);
    if (cohort.votes) voteFeatures(cohort.votes[index], this);
  }

  override addAll({ hashes, partners, values, count }: Contexts): void {
    for (let at = 0; at < count; at++) this.add(hashes[at], values[partners[at]]);
  }

  /** The rate holds for the first half of the epochs, and then falls. */
  learn(items: readonly Item[], schedule: Schedule, random: Random, onStep: () => void): void {
    for (let epoch = 0; epoch < schedule.epochs; epoch++) {
      const rate = schedule.rate * Math.min(1, (2 * (schedule.epochs - epoch)) / (schedule.epochs + 1));
      const now = { ...schedule, rate };
      for (const item of shuffled(items, random)) {
        this.#step(item[random() < SECOND_SOURCE ? item.length - 1 : 0], now, random);
        onStep();
      }
    }
  }

  #drawChoice(draw: number): FeatureChoice {
    if (draw < WITHOUT_CONTEXT) return this.#withoutContext;
    return draw < WITHOUT_CONTEXT + WITHOUT_RULES ? this.#withoutRules : this.#choice;
  }

  #step(example: Example, { rate, damping, dropout }: Schedule, random: Random): void {
    this.#salt = (random() * 2 ** 32) | 0;
    this.#hidden = Math.floor(dropout * 2 ** 24);
    const widths = this.#score(example, this.#drawChoice(random()), dropout);
    this.#free.solve(widths, this.#scores, this.count);
    example.right.forEach((right, token) => {
      for (let index = 0; right.length > 0 && index < widths[token]; index++) {
        if (!right.includes(index)) this.#scores[this.#free.starts[token] + index] = -Infinity;
      }
    });
    this.#labelled.solve(widths, this.#scores, this.count);
    this.#update(rate, damping);
  }

  /** Holds this much more against any parse that a rule removed. */
  trustRules(nats: number): void {
    this.weights[this.slotOf(REMOVED, 0)] -= nats;
  }

  /** The scores of a sentence's cells under the weights so far. */
  scored(example: Example): ScoredExample {
    this.#hidden = 0;
    const widths = this.#score(example, this.#choice, 0);
    return { widths, scores: this.#scores.slice(0, this.count), right: example.right };
  }

  #score(example: Example, choice: FeatureChoice, dropout: number): number[] {
    const { cohorts, types } = example;
    this.#example = example;
    this.#withVerdicts = choice.rules;
    this.clear();
    const widths = cohorts.map(({ size }) => Math.max(1, size));
    const members: number[] = [];
    for (const width of widths) for (let index = 0; index < width; index++) members.push(index);
    this.#around.begin(cohorts, types.ofAll(cohorts), types);
    sentenceFeatures(this.#around, { widths, members }, choice, this);
    this.sum(this.weights, this.#scores);
    for (let cell = 0; cell < this.count; cell++) this.#scores[cell] /= 1 - dropout;
    return widths;
  }

  #update(rate: number, damping: number): void {
    const { weights } = this;
    const squares = this.#squares;
    const slots = this.slots;
    for (let cell = 0; cell < this.count; cell++) {
      const gradient = this.#labelled.marginals[cell] - this.#free.marginals[cell];
      if (Math.abs(gradient) < NEGLIGIBLE) continue;
      const start = cell > 0 ? this.ends[cell - 1] : 0;
      const end = this.ends[cell];
      for (let at = start; at < end; at++) {
        const slot = slots[at];
        squares[slot] += gradient * gradient;
        weights[slot] += (rate * gradient) / Math.sqrt(squares[slot] + damping);
      }
    }
  }
}
