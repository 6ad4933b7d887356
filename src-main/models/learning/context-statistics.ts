import type { Cause, Sentence } from '../../morphology/cohort.ts';
import { type Context, ContextTables, NEAR_SHAPES } from './contexts.ts';
import { ProjectedText } from './projected-text.ts';
import { type Projection, Projector } from './projection.ts';
import { turkishTemplates } from './templates.ts';

export interface ContextStatisticsOptions {
  /** For each pass: a parse goes when it scores below this fraction of the token's best. */
  readonly fractions?: readonly number[];
  /** A parse stays unless, doing as well as the best, it would have been seen this often in the token's contexts. */
  readonly evidence?: number;
}

const CAUSE: Cause = { stage: 'context', rule: 'context statistics' };
const FRACTIONS = [0.05, 0.1, 0.2];
const EVIDENCE = 3;
/** By specificity: a context on both sides weighs as much as the two one-sided ones together. */
const WEIGHTS = { 1: 0, 2: 0, 3: 0.5, 4: 0.25 };
/** Past this many projections the shared projector starts afresh, so that an endless stream runs in flat memory. */
const PROJECTIONS_KEPT = 100_000;

let shared: Projector | undefined;

function score(contexts: readonly Context[], projection: Projection, count: number): number {
  let sum = 0;
  for (const context of contexts) sum += WEIGHTS[context.shape.specificity] * context.incontext(projection);
  return count === 0 ? 0 : sum / count;
}

/**
 * Section 3.6 of the 1996 paper: in three passes, discards the parses that are rare in the unambiguous contexts of
 * these very sentences. The more sentences come in one call, the more it can tell.
 */
export function applyContextStatistics(sentences: readonly Sentence[], options: ContextStatisticsOptions = {}): void {
  const { fractions = FRACTIONS, evidence = EVIDENCE } = options;
  if (!shared || shared.size > PROJECTIONS_KEPT) shared = new Projector(turkishTemplates().delete);
  const text = new ProjectedText(sentences, shared);
  if (text.ambiguous.length === 0) return;
  const tables = new ContextTables(text, NEAR_SHAPES);
  for (const fraction of fractions) {
    for (const place of text.ambiguous) {
      if (text.settled[place] || !(text.settled[place - 1] || text.settled[place + 1])) continue;
      const contexts = NEAR_SHAPES.flatMap((shape) => tables.contextsAt(place, shape));
      const weight = contexts.reduce((sum, context) => sum + WEIGHTS[context.shape.specificity], 0);
      const candidates = text.options(place);
      const scores = candidates.map((projection) => score(contexts, projection, tables.count(projection)));
      const best = Math.max(...scores);
      const rare = candidates.filter(
        (projection, index) =>
          scores[index] < fraction * best && (best / weight) * tables.count(projection) >= evidence,
      );
      if (rare.length > 0 && text.narrow(place, (projection) => !rare.includes(projection), CAUSE)) {
        tables.enterSettled(place);
      }
    }
  }
}
