import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Records } from '../../src-main/morphology/records.ts';

it("a key finds its own record or none, and a record outlasts the store's growth and the loss of its place", () => {
  const key = fc
    .tuple(fc.integer({ min: -2, max: 2 }), fc.constantFrom(0, 2 ** 18, -(2 ** 18), 2 ** 32, 2 ** 40))
    .map(([place, lap]) => place + lap);
  const law = (steps) => {
    const records = new Records();
    const offsets = steps.map(([added, length], step) => {
      const offset = records.add(added, length);
      expect([records.find(added), records.data[offset + length - 1]]).toEqual([offset, 0]);
      records.data.fill(step + 1, offset, offset + length);
      return offset;
    });
    expect(offsets.map((offset) => records.data[offset])).toEqual(steps.map((_, step) => step + 1));
    for (const [asked] of steps) {
      expect([0, offsets[steps.findLastIndex(([added]) => added === asked)]]).toContain(records.find(asked));
    }
    expect([records.find(3), records.find(2 ** 20)]).toEqual([0, 0]);
  };
  fc.assert(fc.property(fc.array(fc.tuple(key, fc.constantFrom(1, 7, 9000)), { maxLength: 12 }), law), { seed: 1994 });
});
