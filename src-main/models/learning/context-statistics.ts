import type { Cause, Sentence } from '../../morphology/cohort.ts';
import { ContextTables, NEAR_SHAPES } from './contexts.ts';
import { type Doubt, improbableParses } from './improbable.ts';
import { ProjectedText } from './projected-text.ts';
import { type Projection, Projector } from './projection.ts';
import { turkishTemplates } from './templates.ts';

export interface ContextStatisticsOptions extends Partial<Omit<Doubt, 'fraction'>> {
  /** For each pass: a parse goes when it scores below this fraction of the token's best. */
  readonly fractions?: readonly number[];
}

const CAUSE: Cause = { stage: 'context', rule: 'context statistics' };
const FRACTIONS = [0.05, 0.1, 0.2];
const EVIDENCE = 2;
/** Past this many projections the shared projector starts afresh, so that an endless stream runs in flat memory. */
const PROJECTIONS_KEPT = 100_000;

let shared: Projector | undefined;

/**
 * Section 3.6 of the 1996 paper: in three passes, discards the parses that are rare in the unambiguous contexts of
 * these very sentences. The more sentences come in one call, the more it can tell.
 */
export function applyContextStatistics(sentences: readonly Sentence[], options: ContextStatisticsOptions = {}): void {
  const { fractions = FRACTIONS, evidence = EVIDENCE, plainCounts = true } = options;
  if (!shared || shared.size > PROJECTIONS_KEPT) shared = new Projector(turkishTemplates().delete);
  const text = new ProjectedText(sentences, shared);
  if (text.ambiguous.length === 0) return;
  const tables = new ContextTables(text, NEAR_SHAPES);
  for (const fraction of fractions) {
    for (const place of text.ambiguous) {
      if (text.settled[place] || !(text.settled[place - 1] || text.settled[place + 1])) continue;
      const contexts = NEAR_SHAPES.flatMap((shape) => tables.contextsAt(place, shape));
      const rare = improbableParses(text.options(place), contexts, tables, { fraction, evidence, plainCounts });
      const keep = (parse: Projection): boolean => !rare.some(({ projection }) => projection === parse);
      if (rare.length > 0 && text.narrow(place, keep, CAUSE)) {
        tables.enterSettled(place);
      }
    }
  }
}
