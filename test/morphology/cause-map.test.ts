import { expect, it } from 'vitest';
import { CauseMap } from '../../src-main/morphology/cause-map.ts';

it('causes on the same line of different files each keep the one value made for them', () => {
  const [one, other] = ['a.rules', 'b.rules'].map((file) => ({ stage: 'choose', rule: 'same', file, line: 3 }));
  let made = 0;
  const map = new CauseMap(() => made++);
  expect([one, other, other, one, other].map((cause) => map.get(cause))).toEqual([0, 1, 1, 0, 1]);
});
