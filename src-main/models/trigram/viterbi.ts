export interface Decoding {
  /** For each token, its candidate on the likeliest path. */
  readonly path: number[];
  /** For each token and candidate, the probability of all paths through it. */
  readonly marginals: number[][];
}

/** P(candidate c of the token | candidate b of the token before, candidate a of the one before that). */
export type Step = (token: number, a: number, b: number, c: number) => number;

/** The states at one token: pairs of the previous token's candidate b and its own c, at b * width + c. */
interface Column {
  readonly width: number;
  readonly previous: number;
  readonly earlier: number;
  /** At state * earlier + a. */
  readonly steps: number[];
  readonly sums: number[];
  readonly bests: number[];
  /** The a through which the best path reaches the state. */
  readonly from: number[];
}

const zeros = (length: number): number[] => new Array<number>(length).fill(0);

function normalize(values: number[]): number[] {
  const total = values.reduce((sum, value) => sum + value, 0);
  for (let at = 0; at < values.length; at++) values[at] /= total;
  return values;
}

function advance(last: Column, token: number, width: number, step: Step): Column {
  const { width: previous, previous: earlier } = last;
  const [sums, bests, from] = [0, 0, 0].map(() => zeros(previous * width));
  const steps: number[] = [];
  // A lone path needs no score.
  const forced = earlier * previous * width === 1;
  for (let state = 0; state < sums.length; state++) {
    const b = Math.floor(state / width);
    for (let a = 0; a < earlier; a++) {
      const probability = forced ? 1 : step(token, a, b, state % width);
      steps.push(probability);
      sums[state] += last.sums[a * previous + b] * probability;
      const best = last.bests[a * previous + b] * probability;
      if (best > bests[state]) [bests[state], from[state]] = [best, a];
    }
  }
  return { width, previous, earlier, steps, sums: normalize(sums), bests: normalize(bests), from };
}

/** Viterbi's best path and the forward-backward marginals of a second-order chain. Every step must be above 0. */
export function decode(widths: readonly number[], step: Step): Decoding {
  const columns: Column[] = [];
  let last: Column = { width: 1, previous: 1, earlier: 1, steps: [], sums: [1], bests: [1], from: [0] };
  for (let token = 0; token < widths.length; token++) {
    last = advance(last, token, widths[token], step);
    columns.push(last);
  }
  const path = zeros(widths.length);
  const marginals: number[][] = widths.map(zeros);
  let state = last.bests.indexOf(Math.max(...last.bests));
  let onward = last.sums.map(() => 1);
  for (let token = widths.length - 1; token >= 0; token--) {
    const { width, previous, earlier, steps, sums, from } = columns[token];
    const before = zeros(earlier * previous);
    for (let at = 0; at < sums.length; at++) {
      marginals[token][at % width] += sums[at] * onward[at];
      for (let a = 0; a < earlier; a++)
        before[a * previous + Math.floor(at / width)] += steps[at * earlier + a] * onward[at];
    }
    normalize(marginals[token]);
    onward = normalize(before);
    path[token] = state % width;
    state = from[state] * previous + Math.floor(state / width);
  }
  return { path, marginals };
}
