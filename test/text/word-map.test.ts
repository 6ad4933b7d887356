import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WordMap } from '../../src-main/text/word-map.ts';

it('a word map answers as the map that it was made from', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aış😀'), maxLength: 7 });
  const law = (keys, others) => {
    const map = new Map(keys.map((key, at) => [key, at]));
    const asked = [...keys, ...others];
    const words = new WordMap(map);
    expect(asked.map((key) => words.get(key))).toEqual(asked.map((key) => map.get(key)));
  };
  fc.assert(fc.property(fc.array(word), fc.array(word), law), { seed: 1994 });
});
