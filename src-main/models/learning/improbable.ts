import type { Context, ContextTables } from './contexts.ts';
import type { Projection } from './projection.ts';

/** When a parse counts as improbable in its context. */
export interface Doubt {
  /** It scores below this fraction of the token's best parse. */
  readonly fraction: number;
  /**
   * Had it done as well as the best, it would have been seen this often there, and the best was. The paper has no such
   * guard, and 0 turns it off: a parse that is never unambiguous then always loses.
   */
  readonly evidence: number;
}

/** By specificity: a context on both sides weighs as much as the two one-sided ones together. */
const WEIGHTS = { 1: 0, 2: 0, 3: 0.5, 4: 0.25 };

/**
 * Scores a token's parses by `incontext(C, P) / count(P)`, in a weighted mean over its contexts (the 1996 paper,
 * sections 3.5 and 3.6). Returns the improbable ones, each with its score as a fraction of the best.
 */
export function improbableParses(
  parses: readonly Projection[],
  contexts: readonly Context[],
  tables: ContextTables,
  { fraction, evidence }: Doubt,
): { projection: Projection; share: number }[] {
  const weight = contexts.reduce((sum, { shape }) => sum + WEIGHTS[shape.specificity], 0);
  const scores = parses.map((projection) => {
    let sum = 0;
    for (const context of contexts) sum += WEIGHTS[context.shape.specificity] * context.incontext(projection);
    return sum === 0 ? 0 : sum / weight / tables.count(projection);
  });
  const attested = (score: number, index: number): boolean => score * tables.count(parses[index]) >= evidence;
  const best = Math.max(0, ...scores.filter(attested));
  return parses.flatMap((projection, index) =>
    scores[index] < fraction * best && attested(best, index) ? { projection, share: scores[index] / best } : [],
  );
}
