import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { overlapped } from '../../../src-main/hosts/cli/overlap.ts';

async function* counting(limit: number, failure?: Error) {
  for (let at = 0; at < limit; at++) yield at;
  if (failure) throw failure;
}

async function after<T>(turns: number, value: T) {
  for (let turn = 0; turn < turns; turn++) await setImmediate();
  return value;
}

it('keeps the order, and has as many under way as it may and no more', async () => {
  const results = [];
  let most = 0;
  const start = (input) => {
    most = Math.max(most, input + 1 - results.length);
    return after(5 - (input % 5), input);
  };
  for await (const result of overlapped(counting(12), 3, start)) results.push(result);
  expect([results, most]).toEqual([[...Array(12).keys()], 3]);
});

it('takes no further input while those under way are large enough', async () => {
  const [results, seenAtStart] = [[], []];
  const start = (input) => {
    seenAtStart.push(results.length);
    return after(5, input);
  };
  for await (const result of overlapped(counting(6), 6, start, (input) => input)) results.push(result);
  expect(seenAtStart).toEqual([0, 0, 0, 0, 2, 4]);
});

it('gives the results before a faulty input, and then its fault', async () => {
  const results = [];
  const run = async () => {
    for await (const result of overlapped(counting(3, new Error('line 4')), 8, (input) => after(2, input))) {
      results.push(result);
    }
  };
  await expect(run()).rejects.toThrow('line 4');
  expect(results).toEqual([0, 1, 2]);
});

it('reports failed work in its turn', async () => {
  const results = [];
  const start = (input) => (input === 2 ? Promise.reject(new Error('stopped')) : after(3, input));
  const run = async () => {
    for await (const result of overlapped(counting(6), 8, start)) results.push(result);
  };
  await expect(run()).rejects.toThrow('stopped');
  expect(results).toEqual([0, 1]);
});
