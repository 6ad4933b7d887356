import type { Cause, Cohort } from '../../morphology/cohort.ts';
import type { Word } from '../../morphology/word.ts';
import type { CountTable } from '../count-table.ts';
import type { Contexts } from './contexts.ts';
import { type FeatureChoice, type FeatureSink, shiftFor, slotOf } from './lattice.ts';
import { type SentenceSink, sentenceFeatures } from './sentence-features.ts';
import type { Reading } from './traits.ts';
import { removalFeatures, ruleIdentity, voteFeatures } from './verdicts.ts';
import { wordFeatures } from './word-features.ts';
import type { WordType } from './word-types.ts';

/** Sums the weights of features as they come. All its scores are in the weights' own unit. */
export class Scorer implements SentenceSink, FeatureSink {
  /** For each candidate of each token with a choice, its score before any neighbour is looked at. */
  readonly alone: number[] = [];
  /** For each such token, where its candidates start in `alone`. */
  readonly starts: number[] = [];
  /** For each cell of the latest lattice, its score. */
  readonly cells: number[] = [];
  cellCount = 0;
  #aloneCount = 0;
  #sum = 0;
  readonly #weights: Int16Array;
  readonly #shift: number;
  readonly #counts: CountTable;
  readonly #knownRules: ReadonlySet<number>;
  readonly #choice: FeatureChoice;
  /** The identity of each rule met so far; null for one that the weights know nothing of. */
  readonly #rules = new WeakMap<Cause, number | null>();

  constructor(weights: Int16Array, counts: CountTable, knownRules: ReadonlySet<number>, choice: FeatureChoice) {
    this.#weights = weights;
    this.#shift = shiftFor(weights);
    this.#counts = counts;
    this.#knownRules = knownRules;
    this.#choice = choice;
  }

  /**
   * Scores a token's candidates by the word and the rules' verdicts. The tokens of a sentence come in order, from 0.
   * Returns false where the ranker must choose among the survivors: a person, or a rule that it has never weighed, has
   * spoken.
   */
  scoreAlone(token: number, cohort: Cohort, type: WordType): boolean {
    const { readings } = type;
    if (token === 0) this.#aloneCount = 0;
    this.starts[token] = this.#aloneCount;
    if (readings.length < 2) return true;
    if (!type.scored) this.#scoreWord(cohort.word, type);
    let free = !cohort.fixed;
    for (let index = 0; index < readings.length; index++) {
      const cause = cohort.removedBy(index);
      this.#sum = readings[index].prior;
      if (cause) {
        const rule = this.#identityOf(cause);
        if (rule === null) free = false;
        else if (this.#choice.rules) removalFeatures(cause.stage, rule, readings[index].traits, this);
      }
      if (cohort.votes && this.#choice.rules) voteFeatures(cohort.votes[index], this);
      this.alone[this.#aloneCount++] = this.#sum;
    }
    return free;
  }

  /** Fills `cells`, once every token has been scored alone. */
  scoreLattice(cohorts: readonly Cohort[], types: readonly WordType[], columns: readonly (readonly number[])[]): void {
    this.cellCount = this.#sum = 0;
    sentenceFeatures(cohorts, types, columns, this.#choice, this);
  }

  add(context: number, trait: number): void {
    this.#sum += this.#weights[slotOf(context, trait, this.#shift)];
  }

  addOwn(token: number, index: number): void {
    this.#sum += this.alone[this.starts[token] + index];
  }

  addAll(contexts: Contexts, reading: Reading): void {
    const { hashes, traits, values, count } = contexts;
    const weights = this.#weights;
    const shift = this.#shift;
    contexts.focus(reading);
    let sum = 0;
    for (let at = 0; at < count; at++) sum += weights[slotOf(hashes[at], values[traits[at]], shift)];
    this.#sum += sum;
  }

  end(): void {
    this.cells[this.cellCount++] = this.#sum;
    this.#sum = 0;
  }

  #scoreWord(word: Word, type: WordType): void {
    for (let index = 0; index < type.readings.length; index++) {
      this.#sum = 0;
      wordFeatures(word, type, index, this.#counts, this.#choice, this);
      type.readings[index].prior = this.#sum;
    }
    type.scored = true;
  }

  #identityOf(cause: Cause): number | null {
    let identity = this.#rules.get(cause);
    if (identity === undefined) {
      identity = this.#knownRules.has(ruleIdentity(cause)) ? ruleIdentity(cause) : null;
      this.#rules.set(cause, identity);
    }
    return identity;
  }
}
