import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seededRandom } from '../../src-main/models/random.ts';
import { fitTemperature } from '../../src-main/models/ranker/calibration.ts';
import { Chain } from '../../src-main/models/ranker/chain.ts';
import { linked } from '../../src-main/models/ranker/lattice.ts';
import { decode } from '../../src-main/models/trigram/viterbi.ts';

const anyWidths = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 5 });
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);
const pathsOf = (widths: number[]): number[][] =>
  widths.reduce((paths, width) => paths.flatMap((path) => upTo(width).map((next) => [...path, next])), [[]]);

/** The share of all paths' weight that goes through the paths that `takes` accepts. */
function shareOf(paths: number[][], weigh: (path: number[]) => number, takes: (path: number[]) => boolean): number {
  const total = (some: number[][]) => some.reduce((sum, path) => sum + weigh(path), 0);
  return total(paths.filter(takes)) / total(paths);
}

it("the chain's marginals are those of summing over every path", () => {
  const law = fc.property(anyWidths, fc.integer(), (widths, seed) => {
    const random = seededRandom(seed);
    const cells = widths.flatMap((width, token) => [
      ...upTo(width).map((own) => (path) => path[token] === own),
      ...upTo(token > 0 && linked(widths[token - 1], width) ? widths[token - 1] * width : 0).map(
        (pair) => (path) => path[token - 1] * width + path[token] === pair,
      ),
    ]);
    const scores = cells.map(() => 8 * random() - 4);
    const weigh = (path) => Math.exp(scores.reduce((sum, score, cell) => sum + (cells[cell](path) ? score : 0), 0));
    const chain = new Chain();
    chain.solve(widths, scores, scores.length);
    for (const [cell, takes] of cells.entries()) {
      expect(chain.marginals[cell]).toBeCloseTo(shareOf(pathsOf(widths), weigh, takes), 9);
    }
  });
  fc.assert(law, { seed: 1, numRuns: 40 });
});

it('Viterbi finds the likeliest path, and the marginals are those of summing over every path', () => {
  const law = fc.property(anyWidths, fc.integer(), (widths, seed) => {
    const step = (token, a, b, c) => 0.01 + seededRandom(seed + 64 * token + 16 * a + 4 * b + c)();
    const weigh = (path) =>
      path.reduce((product, c, token) => product * step(token, path[token - 2] ?? 0, path[token - 1] ?? 0, c), 1);
    const paths = pathsOf(widths);
    const { path, marginals } = decode(widths, step);
    expect(weigh(path)).toBe(Math.max(...paths.map(weigh)));
    for (const [token, shares] of marginals.entries()) {
      for (const [index, share] of shares.entries()) {
        expect(share).toBeCloseTo(
          shareOf(paths, weigh, (each) => each[token] === index),
          9,
        );
      }
    }
  });
  fc.assert(law, { seed: 2, numRuns: 40 });
});

it('the temperature is 2 for a model that claims odds of 9 to 1 and is right 3 times in 4', () => {
  const examples = [0, 0, 0, 1].map((right) => ({ widths: [2], scores: [Math.log(9), 0], right: [[right]] }));
  expect(fitTemperature(examples)).toBeCloseTo(2, 1);
});
