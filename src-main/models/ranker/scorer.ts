import { CauseMap } from '../../morphology/cause-map.ts';
import type { Cause, Cohort } from '../../morphology/cohort.ts';
import type { Word } from '../../morphology/word.ts';
import { Cells } from './cells.ts';
import type { Columns, FeatureChoice } from './lattice.ts';
import { type SentenceSink, sentenceFeatures } from './sentence-features.ts';
import type { Surroundings } from './surroundings.ts';
import { TRAIT } from './traits.ts';
import { removalFeatures, ruleIdentity, voteFeatures } from './verdicts.ts';
import { wordFeatures } from './word-features.ts';
import { READING, readingAt, TYPE, type WordType, type WordTypes } from './word-types.ts';

/** Sums the weights of features. All its scores are in the weights' own unit. */
export class Scorer extends Cells implements SentenceSink {
  /** For each candidate of each token with a choice, its score before any neighbour is looked at. */
  readonly alone: number[] = [];
  /** For each such token, where its candidates start in `alone`. */
  readonly starts: number[] = [];
  /** For each token, whether the survivors are binding: a person, or a rule that it has never weighed, has spoken. */
  readonly bound: boolean[] = [];
  /** For each cell of the latest lattice, its score. */
  readonly scores: number[] = [];
  #own = 0;
  readonly #weights: Int16Array;
  readonly #choice: FeatureChoice;
  /** The identity of each rule met so far; null for one that the weights know nothing of. */
  readonly #rules: CauseMap<number | null>;

  constructor(weights: Int16Array, knownRules: ReadonlySet<number>, choice: FeatureChoice) {
    super(weights);
    this.#weights = weights;
    this.#rules = new CauseMap((cause) => (knownRules.has(ruleIdentity(cause)) ? ruleIdentity(cause) : null));
    this.#choice = choice;
  }

  /** Gives their priors to the readings that have none yet. Here and below, `words` are the types of the cohorts. */
  scoreWords(cohorts: readonly Cohort[], words: readonly WordType[], types: WordTypes): void {
    const { data } = types.records;
    for (let token = 0; token < cohorts.length; token++) {
      const cohort = cohorts[token];
      if (cohort.size > 1 && data[words[token] + TYPE.scored] === 0) this.#scoreWord(cohort.word, words[token], types);
    }
  }

  /** Scores the candidates by the word and the rules' verdicts. */
  scoreAlone(cohorts: readonly Cohort[], words: readonly WordType[], types: WordTypes): void {
    const { data } = types.records;
    this.scoreWords(cohorts, words, types);
    this.clear();
    for (let token = 0; token < cohorts.length; token++) {
      this.starts[token] = this.count;
      this.bound[token] = cohorts[token].size > 1 && !this.#addVerdicts(cohorts[token], words[token], data);
    }
    this.#addWeights(this.alone);
  }

  /** Fills `scores`, once the sentence has been scored alone. */
  scoreLattice(around: Surroundings, columns: Columns): void {
    this.clear();
    sentenceFeatures(around, columns, this.#choice, this);
    this.#addWeights(this.scores);
  }

  addOwn(token: number, index: number): void {
    this.#own = this.alone[this.starts[token] + index];
  }

  override end(): void {
    this.scores[this.count] = this.#own;
    this.#own = 0;
    super.end();
  }

  /** A cell for each candidate. Returns false where the survivors are binding. */
  #addVerdicts(cohort: Cohort, type: WordType, data: Int32Array): boolean {
    let free = !cohort.fixed;
    let latest: Cause | undefined;
    let rule: number | null = null;
    for (let index = 0; index < cohort.size; index++) {
      const reading = readingAt(type, index);
      const cause = cohort.removedBy(index);
      if (cause) {
        if (cause !== latest) rule = this.#rules.get(cause);
        latest = cause;
        if (rule === null) free = false;
        else if (this.#choice.rules) {
          removalFeatures(cause.stage, rule, data[data[reading + READING.traits] + TRAIT.kind], this);
        }
      }
      if (cohort.votes && this.#choice.rules) voteFeatures(cohort.votes[index], this);
      this.#own = data[reading + READING.prior];
      this.end();
    }
    return free;
  }

  #scoreWord(word: Word, type: WordType, types: WordTypes): void {
    const { data } = types.records;
    this.clear();
    for (let index = 0; index < word.size; index++) {
      wordFeatures(types, word, type, index, this.#choice, this);
      this.end();
    }
    this.#addWeights(this.scores);
    for (let index = 0; index < word.size; index++) data[readingAt(type, index) + READING.prior] = this.scores[index];
    data[type + TYPE.scored] = 1;
  }

  /**
   * Adds each cell's weights to its score so far. They lie all over a large table, and are fetched in one short loop
   * so that the fetches overlap. That loop leaves a running total in each slot's place.
   */
  #addWeights(sums: number[]): void {
    const { slots, ends, count, scores } = this;
    const weights = this.#weights;
    const length = count > 0 ? ends[count - 1] : 0;
    let total = 0;
    for (let at = 0; at < length; at++) {
      const weight = weights[slots[at]];
      slots[at] = total;
      total = (total + weight) | 0;
    }
    slots[length] = total;
    for (let cell = 0, start = 0; cell < count; start = ends[cell++]) {
      sums[cell] = scores[cell] + ((slots[ends[cell]] - slots[start]) | 0);
    }
  }
}
