import type { Cause, Cohort, Sentence } from '../../morphology/cohort.ts';
import type { Word } from '../../morphology/word.ts';
import { type ModelContents, packModel } from '../container.ts';
import { CountTable } from '../count-table.ts';
import { Fingerprints } from '../fingerprints.ts';
import type { Model } from '../model.ts';
import { CERTAIN, highest, openParses, settleSpans } from '../settle.ts';
import { Chain } from './chain.ts';
import { type FeatureChoice, featuresWithout, slotOf, wholeColumn } from './lattice.ts';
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

/** Sums the weights of each cell. */
class Scorer implements SentenceSink {
  readonly scores: number[] = [];
  cells = 0;
  #sum = 0;
  readonly #weights: Int16Array;
  readonly #shift: number;
  readonly scale: number;
  readonly #counts: CountTable;
  readonly #choice: FeatureChoice;

  constructor({ weights, temperature, counts }: RankerParts, choice: FeatureChoice) {
    this.#weights = weights;
    this.#shift = Math.clz32(weights.length) + 1;
    this.scale = WEIGHT_UNIT / temperature;
    this.#counts = counts;
    this.#choice = choice;
  }

  add(context: number, trait: number): void {
    this.#sum += this.#weights[slotOf(context, trait, this.#shift)];
  }

  addWord(word: Word, type: WordType, index: number): void {
    // A word's own features open its cell.
    this.#sum = this.priorOf(word, type).scores[index];
  }

  priorOf(word: Word, type: WordType): Prior {
    if (type.prior) return type.prior;
    const scores = type.readings.map((_, index) => {
      this.#sum = 0;
      wordFeatures(word, type, index, this.#counts, this.#choice, this);
      return this.#sum;
    });
    this.#sum = 0;
    const least = scores[highest(scores)] - SHORTLIST_GAP / this.scale;
    const all = wholeColumn(scores.length);
    const shortlist = all.filter((index) => scores[index] >= least);
    type.prior = { scores, shortlist: shortlist.length === all.length ? all : shortlist.slice() };
    return type.prior;
  }

  end(): void {
    this.scores[this.cells++] = this.#sum * this.scale;
    this.#sum = 0;
  }
}

/** A linear-chain conditional random field over each token's candidates, with hashed features. */
export class Ranker implements Model {
  readonly method = 'ranker';
  readonly parts: RankerParts;
  readonly #choice: FeatureChoice;
  readonly #types: WordTypes;
  readonly #scorer: Scorer;
  readonly #chain = new Chain();

  constructor(parts: RankerParts) {
    this.parts = parts;
    this.#choice = featuresWithout(parts.omitted);
    this.#types = new WordTypes(parts.counts);
    this.#scorer = new Scorer(parts, this.#choice);
  }

  apply(sentence: Sentence): void {
    const { cohorts } = sentence;
    const types = cohorts.map(({ word }) => this.#types.of(word));
    const columns = cohorts.map((cohort, token) => this.#columnOf(cohort, types[token]));
    const scorer = this.#scorer;
    scorer.cells = 0;
    sentenceFeatures(cohorts, types, columns, this.#choice, scorer);
    this.#chain.solve(
      columns.map((column) => column.length),
      scorer.scores,
      scorer.cells,
    );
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

  /** The candidates that enter the chain: the shortlist with whatever the rules favour, or just what is allowed. */
  #columnOf(cohort: Cohort, type: WordType): readonly number[] {
    const { length } = cohort.parses;
    if (length < 2) return wholeColumn(1);
    if (isBound(cohort, this.parts.knownRules)) return openParses(cohort);
    const { shortlist } = this.#scorer.priorOf(cohort.word, type);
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
