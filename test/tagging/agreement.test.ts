import { describe, expect, it } from 'vitest';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { agreement } from '../../src-main/tagging/agreement.ts';

const times = (count: number, a: string, b: string) => Array(count).fill([parseOf(a), parseOf(b)]);

describe('agreement', () => {
  it("discounts what the annotators' own frequencies give by chance", () => {
    // Observed 35/50. By chance 0.5 × 0.6 + 0.5 × 0.4 = 0.5. Kappa (0.7 − 0.5) / (1 − 0.5).
    const result = agreement([
      ...times(20, 'o+Det', 'o+Det'),
      ...times(5, 'o+Det', 'o+Pron'),
      ...times(10, 'o+Pron', 'o+Det'),
      ...times(15, 'o+Pron', 'o+Pron'),
    ]);
    expect(result.observed).toBeCloseTo(0.7);
    expect(result.kappa).toBeCloseTo(0.4);
    expect(result.root).toEqual({ observed: 1, kappa: 1 });
  });

  it('is negative where they always choose the opposite', () => {
    expect(agreement([...times(2, 'o+Det', 'o+Pron'), ...times(2, 'o+Pron', 'o+Det')]).kappa).toBe(-1);
  });

  it('can agree on the last group and not on the root', () => {
    const result = agreement([
      ...times(1, 'gözlük+Noun+Nom', 'göz+Noun^DB+Noun+Nom'),
      ...times(1, 've+Conj', 've+Conj'),
    ]);
    expect([result.observed, result.root.observed, result.lastGroup.observed]).toEqual([0.5, 0.5, 1]);
  });

  it('takes no notice of case and circumflexes in a root', () => {
    expect(agreement(times(1, 'Kâr+Noun', 'kar+Noun')).observed).toBe(1);
  });
});
