import { aliveIn } from '../../grammar/units.ts';
import type { Cause, Sentence } from '../../morphology/cohort.ts';
import { type ModelContents, packModel } from '../container.ts';
import { CountTable } from '../count-table.ts';
import { Fingerprints } from '../fingerprints.ts';
import type { Model } from '../model.ts';
import { CERTAIN, highest, settleSpans } from '../settle.ts';
import { Chain } from './chain.ts';
import { featuresWithout, wholeColumn } from './lattice.ts';
import { Scorer } from './scorer.ts';
import { type WordType, WordTypes } from './word-types.ts';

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

/** The columns of one candidate. */
const ALONE = Array.from({ length: 16 }, (_, index) => [index]);

/** A linear-chain conditional random field over each token's candidates, with hashed features. */
export class Ranker implements Model {
  readonly method = 'ranker';
  readonly parts: RankerParts;
  readonly #types: WordTypes;
  readonly #scorer: Scorer;
  readonly #chain = new Chain();
  /** Turns a sum of stored weights into nats. */
  readonly #scale: number;

  constructor(parts: RankerParts) {
    const { weights, counts, knownRules, omitted, temperature } = parts;
    this.parts = parts;
    this.#types = new WordTypes(counts);
    this.#scorer = new Scorer(weights, counts, knownRules, featuresWithout(omitted));
    this.#scale = WEIGHT_UNIT / temperature;
  }

  apply(sentence: Sentence): void {
    const { cohorts } = sentence;
    const scorer = this.#scorer;
    const types = new Array<WordType>(cohorts.length);
    const columns = new Array<readonly number[]>(cohorts.length);
    const widths = new Array<number>(cohorts.length);
    // The best score alone of each token; NaN where the ranker is bound to the survivors.
    const bests = new Array<number>(cohorts.length);
    for (let token = 0; token < cohorts.length; token++) {
      const cohort = cohorts[token];
      types[token] = this.#types.of(cohort.word);
      const { length } = types[token].readings;
      const free = scorer.scoreAlone(token, cohort, types[token]);
      bests[token] = free ? this.#bestAlone(token, length) : Number.NaN;
      columns[token] = length < 2 ? ALONE[0] : free ? this.#shortlist(token, length, bests[token]) : aliveIn(cohort);
      widths[token] = columns[token].length;
    }
    scorer.scoreLattice(cohorts, types, columns);
    this.#chain.solve(widths, scorer.cells, scorer.cellCount, this.#scale);
    for (let token = 0; token < cohorts.length; token++) {
      const cohort = cohorts[token];
      const { length } = types[token].readings;
      if (length === 1) cohort.probabilities = CERTAIN;
      if (length < 2) continue;
      const probabilities = this.#probabilities(token, length, columns[token], bests[token]);
      cohort.probabilities = probabilities;
      cohort.select(highest(probabilities), RANKER);
    }
    if (sentence.spans.length > 0) settleSpans(sentence, RANKER);
  }

  #bestAlone(token: number, candidates: number): number {
    const { alone, starts } = this.#scorer;
    let best = candidates < 2 ? 0 : alone[starts[token]];
    for (let index = 1; index < candidates; index++) best = Math.max(best, alone[starts[token] + index]);
    return best;
  }

  /** The candidates that context could still make the right one. */
  #shortlist(token: number, candidates: number, best: number): readonly number[] {
    const { alone, starts } = this.#scorer;
    const start = starts[token];
    const least = best - SHORTLIST_GAP / this.#scale;
    let kept = 0;
    let last = 0;
    for (let index = 0; index < candidates; index++) {
      if (alone[start + index] < least) continue;
      kept++;
      last = index;
    }
    if (kept === candidates) return wholeColumn(candidates);
    if (kept === 1 && last < ALONE.length) return ALONE[last];
    const column = new Array<number>(kept);
    for (let index = 0, cell = 0; cell < kept; index++) if (alone[start + index] >= least) column[cell++] = index;
    return column;
  }

  /** A candidate left off the shortlist keeps the small share that it has alone. Where `best` is NaN, it has none. */
  #probabilities(token: number, candidates: number, column: readonly number[], best: number): number[] {
    const { alone, starts } = this.#scorer;
    const { marginals, starts: firstCells } = this.#chain;
    const probabilities = new Array<number>(candidates);
    let total = 0;
    for (let index = 0, cell = 0; index < candidates; index++) {
      const share =
        cell < column.length && column[cell] === index
          ? marginals[firstCells[token] + cell++]
          : Math.exp((alone[starts[token] + index] - best) * this.#scale) || 0;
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
