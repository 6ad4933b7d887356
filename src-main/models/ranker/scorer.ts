import type { Cause, Cohort } from '../../morphology/cohort.ts';
import type { Word } from '../../morphology/word.ts';
import type { Contexts } from './contexts.ts';
import { type Columns, type FeatureChoice, type FeatureSink, shiftFor, slotOf } from './lattice.ts';
import { type SentenceSink, sentenceFeatures } from './sentence-features.ts';
import type { Surroundings } from './surroundings.ts';
import { IS, TRAIT } from './traits.ts';
import { removalContext, removalFeatures, ruleIdentity, voteFeatures } from './verdicts.ts';
import { inflectionFeatures, wordFeatures } from './word-features.ts';
import { READING, readingAt, TYPE, type WordType, type WordTypes } from './word-types.ts';

/** What it counts for that a rule has removed a parse. */
interface Verdict {
  /** False for a rule that the weights know nothing of. */
  readonly known: boolean;
  readonly weight: number;
  /** To be joined with the kind of the parse. */
  readonly context: number;
}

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
  readonly #knownRules: ReadonlySet<number>;
  readonly #choice: FeatureChoice;
  readonly #verdicts = new WeakMap<Cause, Verdict>();

  constructor(weights: Int16Array, knownRules: ReadonlySet<number>, choice: FeatureChoice) {
    this.#weights = weights;
    this.#shift = shiftFor(weights);
    this.#knownRules = knownRules;
    this.#choice = choice;
  }

  /**
   * Scores a token's candidates by the word and the rules' verdicts. The tokens of a sentence come in order, from 0.
   * Returns false where the ranker must choose among the survivors: a person, or a rule that it has never weighed, has
   * spoken.
   */
  scoreAlone(token: number, cohort: Cohort, type: WordType, types: WordTypes): boolean {
    if (token === 0) this.#aloneCount = 0;
    this.starts[token] = this.#aloneCount;
    if (cohort.size < 2) return true;
    const { data } = types.records;
    if (data[type + TYPE.scored] === 0) this.#scoreWord(cohort.word, type, types);
    let free = !cohort.fixed;
    let latest: Cause | undefined;
    let verdict: Verdict | undefined;
    for (let index = 0; index < cohort.size; index++) {
      const reading = readingAt(type, index);
      const cause = cohort.removedBy(index);
      if (cause && cause !== latest) {
        latest = cause;
        verdict = this.#verdicts.get(cause) ?? this.#weigh(cause);
      }
      this.#sum = data[reading + READING.prior];
      if (cause && verdict) {
        if (!verdict.known) free = false;
        else if (this.#choice.rules) {
          this.#sum += verdict.weight;
          this.add(verdict.context, data[data[reading + READING.traits] + TRAIT.kind]);
        }
      }
      if (cohort.votes && this.#choice.rules) voteFeatures(cohort.votes[index], this);
      this.alone[this.#aloneCount++] = this.#sum;
    }
    return free;
  }

  /** Fills `cells`, once every token has been scored alone. */
  scoreLattice(around: Surroundings, columns: Columns): void {
    this.cellCount = this.#sum = 0;
    sentenceFeatures(around, columns, this.#choice, this);
  }

  add(context: number, trait: number): void {
    this.#sum += this.#weights[slotOf(context, trait, this.#shift)];
  }

  addOwn(token: number, index: number): void {
    this.#sum += this.alone[this.starts[token] + index];
  }

  addAll({ hashes, partners, values, count }: Contexts): void {
    const weights = this.#weights;
    const shift = this.#shift;
    let sum = 0;
    for (let at = 0; at < count; at++) sum += weights[slotOf(hashes[at], values[partners[at]], shift)];
    this.#sum += sum;
  }

  end(): void {
    this.cells[this.cellCount++] = this.#sum;
    this.#sum = 0;
  }

  #scoreWord(word: Word, type: WordType, types: WordTypes): void {
    const { data } = types.records;
    for (let index = 0; index < word.size; index++) {
      const reading = readingAt(type, index);
      const traits = data[reading + READING.traits];
      if (!(data[traits + TRAIT.flags] & IS.scored)) {
        this.#sum = 0;
        inflectionFeatures(data, traits, this.#choice, this);
        data[traits + TRAIT.prior] = this.#sum;
        data[traits + TRAIT.flags] |= IS.scored;
      }
      this.#sum = data[traits + TRAIT.prior];
      wordFeatures(types, word, type, index, this.#choice, this);
      data[reading + READING.prior] = this.#sum;
    }
    data[type + TYPE.scored] = 1;
  }

  #weigh(cause: Cause): Verdict {
    this.#sum = 0;
    removalFeatures(cause, this);
    const known = this.#knownRules.has(ruleIdentity(cause));
    const verdict = { known, weight: this.#sum, context: removalContext(cause) };
    this.#verdicts.set(cause, verdict);
    return verdict;
  }
}
