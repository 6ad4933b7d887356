import type { Cause, Cohort, Sentence } from '../../morphology/cohort.ts';
import { type ModelContents, packModel } from '../container.ts';
import { CountTable } from '../count-table.ts';
import { Fingerprints } from '../fingerprints.ts';
import type { Model } from '../model.ts';
import { CERTAIN, highest, settleSpans } from '../settle.ts';
import { Chain } from './chain.ts';
import { featuresWithout } from './lattice.ts';
import { Scorer } from './scorer.ts';
import { Surroundings } from './surroundings.ts';
import { WordTypes } from './word-types.ts';

const RANKER: Cause = { stage: 'model', rule: 'ranker' };

/** A candidate this many nats behind the best, by the word and the rules' verdicts, is not scored in context. */
const SHORTLIST_GAP = 3.5;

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

/** A linear-chain conditional random field over each token's candidates, with hashed features. */
export class Ranker implements Model {
  readonly method = 'ranker';
  readonly parts: RankerParts;
  #types: WordTypes;
  readonly #scorer: Scorer;
  readonly #chain = new Chain();
  readonly #around = new Surroundings();
  /** Of the latest sentence: see `Columns`. */
  readonly #members: number[] = [];
  /** For each token with a choice, its best score alone. */
  readonly #bests: number[] = [];
  /** Turns a sum of stored weights into nats. */
  readonly #scale: number;

  constructor(parts: RankerParts) {
    const { weights, counts, knownRules, omitted, temperature } = parts;
    this.parts = parts;
    this.#types = new WordTypes(counts);
    this.#scorer = new Scorer(weights, knownRules, featuresWithout(omitted));
    this.#scale = WEIGHT_UNIT / temperature;
  }

  prepare(cohorts: readonly Cohort[]): void {
    this.#types = this.#types.renewed();
    this.#scorer.scoreWords(cohorts, this.#types.ofAll(cohorts), this.#types);
  }

  apply(sentence: Sentence): void {
    const { cohorts } = sentence;
    const scorer = this.#scorer;
    this.#types = this.#types.renewed();
    const types = this.#types.ofAll(cohorts);
    const widths = new Array<number>(cohorts.length);
    scorer.scoreAlone(cohorts, types, this.#types);
    for (let token = 0, first = 0; token < cohorts.length; first += widths[token++]) {
      const cohort = cohorts[token];
      this.#members[first] = this.#bests[token] = 0;
      widths[token] = cohort.size < 2 ? 1 : this.#shortlist(token, cohort, first);
    }
    this.#around.begin(cohorts, types, this.#types);
    scorer.scoreLattice(this.#around, { widths, members: this.#members });
    this.#chain.solve(widths, scorer.scores, scorer.count, this.#scale);
    for (let token = 0, first = 0; token < cohorts.length; first += widths[token++]) {
      const cohort = cohorts[token];
      if (cohort.size === 1) cohort.probabilities = CERTAIN;
      if (cohort.size < 2) continue;
      const probabilities = this.#probabilities(token, cohort.size, first, widths[token]);
      cohort.probabilities = probabilities;
      cohort.select(highest(probabilities), RANKER);
    }
    if (sentence.spans.length > 0) settleSpans(sentence, RANKER);
  }

  /** Lists, from `first` on, the candidates that context could still make the right one. Returns how many. */
  #shortlist(token: number, cohort: Cohort, first: number): number {
    const { alone, starts, bound } = this.#scorer;
    const start = starts[token];
    let best = alone[start];
    for (let index = 1; index < cohort.size; index++) best = Math.max(best, alone[start + index]);
    this.#bests[token] = best;
    const least = best - SHORTLIST_GAP / this.#scale;
    let end = first;
    for (let index = 0; index < cohort.size; index++) {
      if (bound[token] ? cohort.isAlive(index) : alone[start + index] >= least) this.#members[end++] = index;
    }
    return end - first;
  }

  /** A candidate left off the shortlist keeps the small share that it has alone, unless the ranker was bound. */
  #probabilities(token: number, candidates: number, first: number, width: number): number[] {
    const { alone, starts, bound } = this.#scorer;
    const { marginals, starts: firstCells } = this.#chain;
    const best = this.#bests[token];
    const probabilities = new Array<number>(candidates);
    let total = 0;
    for (let index = 0, cell = 0; index < candidates; index++) {
      let share = 0;
      if (cell < width && this.#members[first + cell] === index) share = marginals[firstCells[token] + cell++];
      else if (!bound[token]) share = Math.exp((alone[starts[token] + index] - best) * this.#scale);
      probabilities[index] = share;
      total += share;
    }
    for (let index = 0; index < candidates; index++) probabilities[index] /= total;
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
