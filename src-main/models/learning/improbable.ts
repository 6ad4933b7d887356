import type { Context, ContextTables } from './contexts.ts';
import type { Projection } from './projection.ts';

/** When a parse counts as improbable in its context. */
export interface Doubt {
  /** It scores below this fraction of the token's best parse. */
  readonly fraction: number;
  /** The best parse was seen in the token's contexts at least this often. 0 is the paper's setting. */
  readonly evidence: number;
  /**
   * It is also below that fraction in plain counts. Without this, which is the paper's setting, a common parse loses to
   * a rare one that chanced to stand in the context once.
   */
  readonly plainCounts: boolean;
}

/** By specificity: a context on both sides weighs as much as the two one-sided ones together. */
const WEIGHTS = { 1: 0, 2: 0, 3: 0.5, 4: 0.25 };

/**
 * Scores a token's parses by `incontext(C, P) / count(P)`, in a weighted sum over its contexts (the 1996 paper,
 * sections 3.5 and 3.6). Returns the improbable ones, each with its score as a fraction of the best.
 */
export function improbableParses(
  parses: readonly Projection[],
  contexts: readonly Context[],
  tables: ContextTables,
  { fraction, evidence, plainCounts }: Doubt,
): { projection: Projection; share: number }[] {
  const scored = parses.map((projection) => {
    let [seen, weighted] = [0, 0];
    for (const context of contexts) {
      const incontext = context.incontext(projection);
      seen = Math.max(seen, incontext);
      weighted += WEIGHTS[context.shape.specificity] * incontext;
    }
    return { projection, seen, weighted, score: seen === 0 ? 0 : weighted / tables.count(projection) };
  });
  const best = Math.max(0, ...scored.map(({ seen, score }) => (seen >= evidence ? score : 0)));
  const commonest = plainCounts ? Math.max(...scored.map(({ weighted }) => weighted)) : Infinity;
  return scored
    .filter(({ score, weighted }) => score < fraction * best && weighted < fraction * commonest)
    .map(({ projection, score }) => ({ projection, share: score / best }));
}
