import { narrowUnits } from '../grammar/units.ts';
import type { Cause, Cohort, Sentence, Span } from '../morphology/cohort.ts';
import { lastGroup, type Parse } from '../morphology/parse.ts';

/** The probabilities of a word with one parse. */
export const CERTAIN: readonly number[] = [1];

/** The index of the highest value; the first of equals. */
export function highest(values: ArrayLike<number>): number {
  let best = 0;
  for (let index = 1; index < values.length; index++) if (values[index] > values[best]) best = index;
  return best;
}

/** Turns weights, one for each parse and not all 0, into the cohort's probabilities, and selects the likeliest. */
export function settle(cohort: Cohort, weights: readonly number[], cause: Cause): void {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  cohort.probabilities = weights.map((weight) => weight / total);
  cohort.select(highest(weights), cause);
}

/** How well a composed parse goes with the parse chosen for one of its tokens. */
function likeness(composed: Parse, part: Parse): number {
  const { tags } = lastGroup(part);
  const own = lastGroup(composed).tags;
  const shared = own.filter((tag) => tags.includes(tag)).length;
  return (2 * shared) / (own.length + tags.length) + (composed.inflection.text === part.inflection.text ? 1 : 0);
}

function settleSpan({ start, end, unit }: Span, sentence: Sentence, cause: Cause): void {
  const parts = sentence.cohorts.slice(start, end).map((cohort) => cohort.survivors()[0]);
  // The last token heads the construct and carries its inflection; the others only break ties.
  const closeness = (composed: Parse): number =>
    parts.reduce(
      (sum, part, at) => sum + (part ? likeness(composed, part) * (at === parts.length - 1 ? 4 : 0.5) : 0),
      0,
    );
  const weights = unit.parses.map((parse, index) =>
    unit.isAlive(index) ? Math.exp(Math.min(closeness(parse), 50)) : 0,
  );
  settle(unit, weights, cause);
}

/** Once the tokens are settled, gives each multi-word unit the composed parse that goes best with theirs. */
export function settleSpans(sentence: Sentence, cause: Cause): void {
  narrowUnits(sentence);
  for (const span of sentence.spans) if (span.unit.open > 0) settleSpan(span, sentence, cause);
}
