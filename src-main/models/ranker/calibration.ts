import { Chain } from './chain.ts';

/** The lattice of a sentence that the weights were not trained on, with its labels. */
export interface ScoredExample {
  readonly widths: readonly number[];
  readonly scores: readonly number[];
  readonly right: readonly (readonly number[])[];
}

const COLDEST = 0.25;
const HOTTEST = 4;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The labels' negative log probability, token by token. */
function surprise(examples: readonly ScoredExample[], temperature: number): number {
  const chain = new Chain();
  let total = 0;
  for (const { widths, scores, right } of examples) {
    chain.solve(widths, scores, scores.length, 1 / temperature);
    right.forEach((indexes, token) => {
      const probability = indexes.reduce((sum, index) => sum + chain.marginals[chain.starts[token] + index], 0);
      if (indexes.length > 0) total -= Math.log(probability + 1e-6);
    });
  }
  return total;
}

/** The divisor of the scores under which held-out labels are likeliest, by golden-section search. */
export function fitTemperature(examples: readonly ScoredExample[]): number {
  let [low, high] = [COLDEST, HOTTEST];
  while (high - low > 0.01) {
    const step = GOLDEN * (high - low);
    if (surprise(examples, high - step) < surprise(examples, low + step)) high = low + step;
    else low = high - step;
  }
  return Math.round(50 * (low + high)) / 100;
}
