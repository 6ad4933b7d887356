import type { Cause, Sentence } from '../../morphology/cohort.ts';
import type { Word } from '../../morphology/word.ts';
import { type ModelContents, packModel } from '../container.ts';
import { CountTable } from '../count-table.ts';
import { Fingerprints } from '../fingerprints.ts';
import type { Model } from '../model.ts';
import { CERTAIN, highest, settleSpans } from '../settle.ts';
import { Chain } from './chain.ts';
import { bar, type FeatureChoice, featuresWithout, slotOf } from './lattice.ts';
import { type SentenceSink, sentenceFeatures } from './sentence-features.ts';
import { isBound } from './verdicts.ts';
import { wordFeatures } from './word-features.ts';
import { type WordType, WordTypes } from './word-types.ts';

const RANKER: Cause = { stage: 'model', rule: 'ranker' };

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
  readonly #scale: number;
  readonly #counts: CountTable;
  readonly #choice: FeatureChoice;

  constructor({ weights, temperature, counts }: RankerParts, choice: FeatureChoice) {
    this.#weights = weights;
    this.#shift = Math.clz32(weights.length) + 1;
    this.#scale = WEIGHT_UNIT / temperature;
    this.#counts = counts;
    this.#choice = choice;
  }

  add(context: number, trait: number): void {
    this.#sum += this.#weights[slotOf(context, trait, this.#shift)];
  }

  addWord(word: Word, type: WordType, index: number): void {
    type.scores ??= type.readings.map((_, each) => {
      this.#sum = 0;
      wordFeatures(word, type, each, this.#counts, this.#choice, this);
      return this.#sum;
    });
    // A word's own features open its cell.
    this.#sum = type.scores[index];
  }

  end(): void {
    this.scores[this.cells++] = this.#sum * this.#scale;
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
    const scorer = this.#scorer;
    scorer.cells = 0;
    const widths = sentenceFeatures(cohorts, this.#types, this.#choice, scorer);
    bar(widths, scorer.scores, (token) =>
      isBound(cohorts[token], this.parts.knownRules) ? (index) => cohorts[token].isAlive(index) : undefined,
    );
    this.#chain.solve(widths, scorer.scores, scorer.cells);
    const { marginals, starts } = this.#chain;
    for (let token = 0; token < cohorts.length; token++) {
      const cohort = cohorts[token];
      if (cohort.parses.length === 1) cohort.probabilities = CERTAIN;
      if (cohort.parses.length < 2) continue;
      const probabilities: number[] = [];
      for (let index = 0; index < widths[token]; index++)
        probabilities.push(Math.min(1, marginals[starts[token] + index]));
      cohort.probabilities = probabilities;
      cohort.select(highest(probabilities), RANKER);
    }
    settleSpans(sentence, RANKER);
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
