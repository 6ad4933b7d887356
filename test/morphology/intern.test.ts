import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InternTable } from '../../src-main/morphology/intern.ts';

const keys = (count: number) => Array.from({ length: count }, (_, index) => `sözcük${index}`);

describe('an intern table', () => {
  it('forgets nothing while it has room', () => {
    const table = new InternTable<number>(1000);
    for (const [index, key] of keys(2000).entries()) table.set(key, index);
    expect(keys(2000).every((key, index) => table.get(key) === index)).toBe(true);
    expect(table.get('yok')).toBeUndefined();
    expect(table.getAll(['sözcük7', 'yok', 'sözcük1999', 'sözcük7'])).toEqual([7, undefined, 1999, 7]);
  });

  it('keeps a frequent key through an endless stream of others, in bounded room', () => {
    const table = new InternTable<string>(50);
    table.set('ve', 'Conj');
    for (const key of keys(5000)) {
      table.set(key, key);
      if (key.endsWith('0')) expect(table.get('ve')).toBe('Conj');
    }
    expect(keys(5000).filter((key) => table.get(key)).length).toBeLessThan(100);
  });

  it('answers with the latest value of a key or with nothing, whatever was done to it', () => {
    const steps = fc.array(fc.tuple(fc.boolean(), fc.constantFrom('', ...keys(30))), { maxLength: 300, size: 'max' });
    const property = fc.property(steps, fc.integer({ min: 1, max: 10 }), (done, capacity) => {
      const table = new InternTable<number>(capacity);
      const latest = new Map<string, number>();
      return done.every(([sets, key], step) => {
        if (sets) latest.set(key, table.set(key, step));
        return table.get(key) === latest.get(key) || (!sets && table.get(key) === undefined);
      });
    });
    fc.assert(property, { seed: 1996 });
  });
});

it('keys that are hashed by their start keep their own values, and only a few that start alike are held', () => {
  const table = new InternTable(1000, 2);
  const keys = Array.from({ length: 900 }, (_, at) => `ev${100 + at}`);
  for (const key of keys) table.set(key, key);
  const held = keys.filter((key) => table.get(key) !== undefined);
  expect(held).toEqual([...keys.slice(0, 7), keys.at(-1)]);
  expect(table.getAll(held)).toEqual(held);
});
