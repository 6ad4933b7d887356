import type { Cause } from '../../morphology/cohort.ts';
import { type Context, ContextTables, NEAR_SHAPES } from './contexts.ts';
import { type Doubt, improbableParses } from './improbable.ts';
import type { ProjectedText } from './projected-text.ts';
import type { Projection } from './projection.ts';
import { type Finding, WaitingTokens } from './waiting-tokens.ts';

export interface DeleteSettings extends Doubt {
  readonly mostRules: number;
}

interface Candidate {
  readonly context: Context;
  readonly target: Projection;
  /** The target's score as a fraction of its best rival's, at its lowest. */
  score: number;
  /** The tokens in which it is improbable. */
  tokens: number;
}

const CAUSE: Cause = { stage: 'learned', rule: 'learned delete rule' };

/** Section 3.5 of the 1996 paper, its second approach. Narrows the text with the rules that it returns. */
export function learnDeleteRules(text: ProjectedText, settings: DeleteSettings): Finding[] {
  const tables = new ContextTables(text, NEAR_SHAPES);
  const waiting = new WaitingTokens(text, tables, NEAR_SHAPES);
  const candidates = waiting.contexts().flatMap((context) => {
    const byTarget = new Map<Projection, Candidate>();
    for (const { parses, places } of waiting.in(context)) {
      for (const { projection: target, share } of improbableParses(parses, [context], tables, settings)) {
        const candidate = byTarget.get(target) ?? { context, target, score: share, tokens: 0 };
        candidate.score = Math.min(candidate.score, share);
        candidate.tokens += places.size;
        byTarget.set(target, candidate);
      }
    }
    // A rule acts whatever a token's other parses are, so it must be right for most of the tokens that it meets.
    return [...byTarget.values()].filter(
      ({ target, tokens }) => 2 * tokens >= waiting.placesWith(context, target).length,
    );
  });
  // The widest rules go first, and a rule that they leave no work for is dropped.
  candidates.sort((a, b) => b.tokens - a.tokens || b.context.shape.specificity - a.context.shape.specificity);
  const findings: Finding[] = [];
  for (const { context, target, score } of candidates) {
    if (findings.length >= settings.mostRules) break;
    const places = waiting
      .placesWith(context, target)
      .filter((place) => !text.settled[place] && text.options(place).includes(target));
    for (const place of places) text.narrow(place, (projection) => projection !== target, CAUSE);
    if (places.length > 0) findings.push({ action: 'delete', context, target, score, places });
  }
  return findings;
}
