import type { Cause, Cohort, Sentence } from '../../morphology/cohort.ts';
import type { Word } from '../../morphology/word.ts';
import { type ModelContents, packModel } from '../container.ts';
import { CountTable } from '../count-table.ts';
import { Fingerprints } from '../fingerprints.ts';
import type { Model } from '../model.ts';
import { CERTAIN, highest, openParses, settleSpans } from '../settle.ts';
import { Cells } from './cells.ts';
import { Chain } from './chain.ts';
import { type FeatureChoice, featuresWithout, wholeColumn } from './lattice.ts';
import { type SentenceSink, sentenceFeatures } from './sentence-features.ts';
import { isBound } from './verdicts.ts';
import { wordFeatures } from './word-features.ts';
import { type Prior, type WordType, WordTypes } from './word-types.ts';

const RANKER: Cause = { stage: 'model', rule: 'ranker' };

/** A candidate this many nats behind the word's best, out of context, is not scored in context. */
const SHORTLIST_GAP = 5;

/** Weights are stored as whole multiples of this. */
export const WEIGHT_UNIT = 1 / 128;

export interface RankerParts {
  /** A power of two of them, in `WEIGHT_UNIT`s. */
  readonly weights: Int16Array;
  /** Scores are divided by this, which is what calibrates the probabilities. */
  readonly temperature: number;
  /** The root and word-form statistics of the training data. */
  readonly counts: CountTable;
  /** The identities of the rules whose verdicts were weighed in training. */
  readonly knownRules: ReadonlySet<number>;
  /** The feature groups left out. */
  readonly omitted: readonly string[];
  readonly fingerprints: Fingerprints;
}

/** Scores a lattice, with each word's own features summed once for the word type. */
class Scorer extends Cells implements SentenceSink {
  /** Turns a sum of stored weights into nats. */
  readonly scale: number;
  readonly #parts: RankerParts;
  readonly #choice: FeatureChoice;
  readonly #scores: number[] = [];
  /** Pairs of a cell and what its word's own features add to it. */
  readonly #own: number[] = [];
  #owned = 0;

  constructor(parts: RankerParts, choice: FeatureChoice) {
    super(parts.weights.length);
    this.scale = WEIGHT_UNIT / parts.temperature;
    this.#parts = parts;
    this.#choice = choice;
  }

  /** Not to be called while a lattice is being taken in. */
  priorOf(word: Word, type: WordType): Prior {
    if (type.prior) return type.prior;
    const all = wholeColumn(type.readings.length);
    this.clear();
    for (const index of all) {
      wordFeatures(word, type, index, this.#parts.counts, this.#choice, this);
      this.end();
    }
    const scores = all.slice();
    this.sum(this.#parts.weights, scores);
    const least = scores[highest(scores)] - SHORTLIST_GAP / this.scale;
    const shortlist = all.filter((index) => scores[index] >= least);
    type.prior = { scores, shortlist: shortlist.length === all.length ? all : shortlist.slice() };
    return type.prior;
  }

  addWord(_: Word, type: WordType, index: number): void {
    this.#own[this.#owned++] = this.count;
    this.#own[this.#owned++] = type.prior?.scores[index] ?? 0;
  }

  /** The score of each of `count` cells. A word with a choice of candidates must have its prior by now. */
  score(cohorts: readonly Cohort[], types: readonly WordType[], columns: readonly (readonly number[])[]): number[] {
    this.clear();
    this.#owned = 0;
    sentenceFeatures(cohorts, types, columns, this.#choice, this);
    const scores = this.#scores;
    this.sum(this.#parts.weights, scores);
    for (let at = 0; at < this.#owned; at += 2) scores[this.#own[at]] += this.#own[at + 1];
    for (let cell = 0; cell < this.count; cell++) scores[cell] *= this.scale;
    return scores;
  }
}

/** A linear-chain conditional random field over each token's candidates, with hashed features. */
export class Ranker implements Model {
  readonly method = 'ranker';
  readonly parts: RankerParts;
  readonly #types: WordTypes;
  readonly #scorer: Scorer;
  readonly #chain = new Chain();

  constructor(parts: RankerParts) {
    this.parts = parts;
    this.#types = new WordTypes(parts.counts);
    this.#scorer = new Scorer(parts, featuresWithout(parts.omitted));
  }

  apply(sentence: Sentence): void {
    const { cohorts } = sentence;
    const types = cohorts.map(({ word }) => this.#types.of(word));
    const columns = cohorts.map((cohort, token) => this.#columnOf(cohort, types[token]));
    const scores = this.#scorer.score(cohorts, types, columns);
    const widths = columns.map((column) => column.length);
    this.#chain.solve(widths, scores, this.#scorer.count);
    for (let token = 0; token < cohorts.length; token++) {
      const cohort = cohorts[token];
      if (cohort.parses.length === 1) cohort.probabilities = CERTAIN;
      if (cohort.parses.length < 2) continue;
      const probabilities = this.#probabilities(cohort, types[token], columns[token], this.#chain.starts[token]);
      cohort.probabilities = probabilities;
      cohort.select(highest(probabilities), RANKER);
    }
    settleSpans(sentence, RANKER);
  }

  /** The candidates that enter the chain: just what is allowed, or the shortlist, or all if the rules are against it. */
  #columnOf(cohort: Cohort, type: WordType): readonly number[] {
    const { length } = cohort.parses;
    if (length < 2) return wholeColumn(1);
    const { shortlist } = this.#scorer.priorOf(cohort.word, type);
    if (isBound(cohort, this.parts.knownRules)) return openParses(cohort);
    if (cohort.open === length || shortlist.some((index) => cohort.isAlive(index))) return shortlist;
    return wholeColumn(length);
  }

  /** A candidate left off the shortlist keeps the small share that it has out of context. */
  #probabilities(cohort: Cohort, type: WordType, column: readonly number[], start: number): number[] {
    const probabilities: number[] = [];
    const scores = column === type.prior?.shortlist ? type.prior.scores : undefined;
    const best = scores ? scores[highest(scores)] : 0;
    let total = 0;
    for (let index = 0, cell = 0; index < cohort.parses.length; index++) {
      if (column[cell] === index) probabilities.push(this.#chain.marginals[start + cell++]);
      else probabilities.push(scores ? Math.exp((scores[index] - best) * this.#scorer.scale) : 0);
      total += probabilities[index];
    }
    for (let index = 0; index < probabilities.length; index++) probabilities[index] /= total;
    return probabilities;
  }

  trainedOn(forms: readonly string[]): boolean {
    return this.parts.fingerprints.has(forms);
  }

  save(): Uint8Array {
    const { weights, temperature, counts, knownRules, omitted, fingerprints } = this.parts;
    return packModel(this.method, {
      weights,
      temperature,
      ...counts.parts('statistics'),
      knownRules: Int32Array.from(knownRules).sort(),
      omitted,
      fingerprints: fingerprints.hashes,
    });
  }
}

export function readRanker(contents: ModelContents): Ranker {
  const weights = contents.array('weights', 'i16');
  const temperature = contents.number('temperature');
  contents.expect(weights.length > 1 && Number.isInteger(Math.log2(weights.length)), 'its weights are cut short');
  contents.expect(temperature >= 0.01, 'its temperature is out of range');
  return new Ranker({
    weights,
    temperature,
    counts: CountTable.read(contents, 'statistics'),
    knownRules: new Set(contents.array('knownRules', 'i32')),
    omitted: contents.strings('omitted'),
    fingerprints: new Fingerprints(contents.array('fingerprints', 'u32')),
  });
}
