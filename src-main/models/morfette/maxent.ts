/** Part numbers are below this. */
export const PART_RANGE = 2 ** 16;

// Scratch space, by part. All zero between constructions.
const uses = new Int32Array(PART_RANGE);
const indexes = new Int32Array(PART_RANGE);

/**
 * The classes that one decision is between. A class is a bag of parts, and a feature has a weight for each part, so
 * what is learned about `Case=Gen` serves every tag that has it. A class also has a number of its own, as a whole.
 */
export class Classes {
  readonly wholes: readonly number[];
  /** The distinct parts of all the classes, less those that every class has and that so tell none apart. */
  readonly parts: number[] = [];
  /** Class `c` has the parts whose indexes are `members[starts[c]]` up to `members[starts[c + 1]]`. */
  readonly starts: number[] = [0];
  readonly members: number[] = [];

  constructor(classes: readonly { readonly whole: number; readonly parts: readonly number[] }[]) {
    this.wholes = classes.map(({ whole }) => whole);
    for (const { parts } of classes) for (const part of parts) uses[part]++;
    for (const { parts } of classes) {
      for (const part of parts) {
        if (uses[part] === classes.length) continue;
        indexes[part] ||= this.parts.push(part);
        this.members.push(indexes[part] - 1);
      }
      this.starts.push(this.members.length);
    }
    for (const { parts } of classes) for (const part of parts) uses[part] = indexes[part] = 0;
  }
}

/** Hashed features that bear on a decision. */
export interface Evidence {
  /** Features of the context, each weighed for every part. */
  readonly features: readonly number[];
  /** So many of the first features are also weighed for each class as a whole. */
  readonly forWholes: number;
  /** Features of the classes themselves: equally many for each class, class after class. */
  readonly traits: readonly number[];
}

/** Relative to the best class. No probability is ever 0, so a product of several cannot leave a token with none. */
const LOWEST_SCORE = -50;

/** Turns scores into probabilities, in place. */
export function softmax(scores: number[]): number[] {
  let top = -Infinity;
  for (let at = 0; at < scores.length; at++) if (scores[at] > top) top = scores[at];
  let sum = 0;
  for (let at = 0; at < scores.length; at++) {
    scores[at] = Math.exp(Math.max(scores[at] - top, LOWEST_SCORE));
    sum += scores[at];
  }
  for (let at = 0; at < scores.length; at++) scores[at] /= sum;
  return scores;
}

/** Weights are whole multiples of this. */
const UNIT = 1 / 2048;
const HEAVIEST = 2 ** 15 - 1;

const partSums = new Int32Array(PART_RANGE);
const partGradients = new Float64Array(PART_RANGE);

/**
 * A maximum-entropy classifier. The weight of a feature for a part is at `feature + part` modulo the table's size, a
 * power of two. Common parts have small numbers, so a feature's weights for them share a few cache lines.
 */
export class Maxent {
  readonly weights: Int16Array;

  constructor(weights: Int16Array) {
    this.weights = weights;
  }

  /** A score for each class: what the evidence gives it, on top of `base`. */
  scores(classes: Classes, { features, forWholes, traits }: Evidence, base?: readonly number[]): number[] {
    const { weights } = this;
    const { wholes, parts, starts, members } = classes;
    const mask = weights.length - 1;
    for (let part = 0; part < parts.length; part++) {
      const offset = parts[part];
      let sum = 0;
      for (let at = 0; at < features.length; at++) sum = (sum + weights[(features[at] + offset) & mask]) | 0;
      partSums[part] = sum;
    }
    const each = (traits.length / wholes.length) | 0;
    const scores: number[] = [];
    for (let index = 0; index < wholes.length; index++) {
      let sum = 0;
      for (let at = starts[index]; at < starts[index + 1]; at++) sum += partSums[members[at]];
      for (let at = 0; at < forWholes; at++) sum += weights[(features[at] + wholes[index]) & mask];
      for (let at = index * each; at < (index + 1) * each; at++) sum += weights[traits[at] & mask];
      scores.push(sum * UNIT + (base ? base[index] : 0));
    }
    return scores;
  }
}

/** Gradients below this are not worth their memory traffic, and skipping them leaves most of the table at zero. */
const NEGLIGIBLE = 0.01;
/** Damps the first steps of a rare feature, which regularizes it. */
const INITIAL_SQUARES = 1;

/** Maximizes the likelihood of a `Maxent` by stochastic gradient ascent, with AdaGrad's step for each weight. */
export class MaxentTrainer {
  readonly model: Maxent;
  rate = 0.1;
  readonly #squares: Float32Array;

  constructor(bits: number) {
    this.model = new Maxent(new Int16Array(2 ** bits));
    this.#squares = new Float32Array(2 ** bits).fill(INITIAL_SQUARES);
  }

  /** `errors` is, for each class, 1 if it is right and 0 if not, less its probability. */
  step(classes: Classes, { features, forWholes, traits }: Evidence, errors: readonly number[]): void {
    const { wholes, parts, starts, members } = classes;
    const each = (traits.length / wholes.length) | 0;
    partGradients.fill(0, 0, parts.length);
    for (let index = 0; index < wholes.length; index++) {
      const error = errors[index];
      for (let at = starts[index]; at < starts[index + 1]; at++) partGradients[members[at]] += error;
      if (Math.abs(error) >= NEGLIGIBLE / 10) this.#move(traits, index * each, (index + 1) * each, 0, error);
      if (Math.abs(error) >= NEGLIGIBLE) this.#move(features, 0, forWholes, wholes[index], error);
    }
    for (let part = 0; part < parts.length; part++) {
      const gradient = partGradients[part];
      if (Math.abs(gradient) >= NEGLIGIBLE) this.#move(features, 0, features.length, parts[part], gradient);
    }
  }

  #move(keys: readonly number[], from: number, to: number, offset: number, gradient: number): void {
    const squares = this.#squares;
    const { weights } = this.model;
    const mask = weights.length - 1;
    const step = (this.rate * gradient) / UNIT;
    for (let key = from; key < to; key++) {
      const at = (keys[key] + offset) & mask;
      const sum = squares[at] + gradient * gradient;
      squares[at] = sum;
      const weight = weights[at] + Math.floor(step / Math.sqrt(sum) + 0.5);
      if (weight <= HEAVIEST && weight >= -HEAVIEST) weights[at] = weight;
    }
  }
}
