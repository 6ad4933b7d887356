import { hashText } from '../hashing.ts';
import { type Direction, type History, historyEvidence, wordsAhead } from './context-features.ts';
import { type Maxent, softmax } from './maxent.ts';
import type { TagChoice } from './tag-choice.ts';

export interface LemmaProbability {
  readonly lemma: string;
  readonly probability: number;
}

/** A token as the search sees it. */
export interface Slot {
  readonly choice: TagChoice;
  /** For each tag of the choice, the share of its probability that rules and picks leave open. Undefined: all. */
  readonly open?: readonly number[];
  /** p(lemma | form, tag) for the tag at this index, over the lemmas left open, the likeliest first. */
  lemmas(tag: number): readonly LemmaProbability[];
}

interface Hypothesis {
  readonly history: History | undefined;
  probability: number;
}

const BEAM_SIZE = 5;
/** A sequence with less than this share of the best one's probability leaves the beam. */
const BEAM_WIDTH = 0.01;
/** The paper's T. */
const PRUNING_THRESHOLD = 0.03;

/**
 * The paper's pre-pruning: of probabilities in falling order, how many come before the first that is less than
 * `threshold` of the sum up to and including itself.
 */
export function prePruned(falling: readonly number[], threshold: number): number {
  let sum = 0;
  const cut = falling.findIndex((probability) => {
    sum += probability;
    return !(probability / sum >= threshold);
  });
  return cut < 0 ? falling.length : Math.max(1, cut);
}

/** Adds each likely pair to a hypothesis. Sequences that end in the same two pairs merge, to keep the beam varied. */
function extend(next: Hypothesis[], from: Hypothesis, slot: Slot, probabilities: readonly number[]): void {
  const top = probabilities.reduce((a, b) => Math.max(a, b));
  const ranked: number[] = [];
  for (let index = 0; index < probabilities.length; index++) {
    if (probabilities[index] >= top * PRUNING_THRESHOLD) ranked.push(index);
  }
  ranked.sort((a, b) => probabilities[b] - probabilities[a]);
  const falling = ranked.map((index) => probabilities[index]);
  for (const index of ranked.slice(0, prePruned(falling, PRUNING_THRESHOLD))) {
    const tag = slot.choice.tags[index];
    const lemmas = slot.lemmas(index);
    const kept = prePruned(
      lemmas.map(({ probability }) => probability),
      PRUNING_THRESHOLD,
    );
    for (const option of lemmas.slice(0, kept)) {
      const lemma = hashText(option.lemma);
      const probability = from.probability * probabilities[index] * option.probability;
      const twin = next.find(
        ({ history }) =>
          history?.tag === tag &&
          history.lemma === lemma &&
          history.before?.tag === from.history?.tag &&
          history.before?.lemma === from.history?.lemma,
      );
      if (twin) twin.probability += probability;
      else next.push({ history: { tag, lemma, before: from.history }, probability });
    }
  }
}

/**
 * Searches the sequences of tag-lemma pairs in one direction (the paper's equation 2). Returns for each token the
 * probability of each of its tags, summed over the sequences of the beam that lead up to it. `wordScores` is what the
 * words alone give each tag. `guide`, the result of a search from the other side, bears on which sequences are kept.
 */
export function beamSearch(
  slots: readonly Slot[],
  wordScores: readonly number[][],
  model: Maxent,
  direction: Direction,
  guide?: readonly number[][],
): number[][] {
  const choices = slots.map((slot) => slot.choice);
  const marginals = choices.map(({ tags }) => tags.map(() => 0));
  let beam: Hypothesis[] = [{ history: undefined, probability: 1 }];
  for (let position = direction === 1 ? 0 : slots.length - 1; slots[position]; position += direction) {
    const { choice, open } = slots[position];
    const ahead = wordsAhead(choices, position, direction);
    const next: Hypothesis[] = [];
    for (const hypothesis of beam) {
      const evidence = historyEvidence(choice, hypothesis.history, ahead, direction);
      const probabilities = softmax(model.scores(choice.classes, evidence, wordScores[position]));
      for (let index = 0; index < probabilities.length; index++) {
        if (open) probabilities[index] *= open[index];
        marginals[position][index] += hypothesis.probability * probabilities[index];
        if (guide) probabilities[index] *= Math.sqrt(guide[position][index]);
      }
      extend(next, hypothesis, slots[position], probabilities);
    }
    next.sort((a, b) => b.probability - a.probability);
    beam = next.slice(0, BEAM_SIZE).filter(({ probability }) => probability >= BEAM_WIDTH * next[0].probability);
    const total = beam.reduce((sum, { probability }) => sum + probability, 0);
    for (const hypothesis of beam) hypothesis.probability /= total;
  }
  return marginals;
}
