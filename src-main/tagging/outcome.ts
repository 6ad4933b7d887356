import type { Cohort, Stage } from '../morphology/cohort.ts';
import type { Parse } from '../morphology/parse.ts';

/** `analysis`: the token had one parse. `open`: several survive. `unknown`: it has none. */
export type Decider = Stage | 'user' | 'open' | 'unknown';

/** Where the stages have left a token. */
export interface Outcome {
  /** The surviving parse, or the preferred one where several survive. Undefined only for a word that has none. */
  readonly parse: Parse | undefined;
  readonly decidedBy: Decider;
  /** The rule or method that settled the token. */
  readonly rule?: string;
  /** The probability of `parse`. Undefined where there was a choice and no model has scored it. */
  readonly confidence?: number;
}

const tagCount = (parse: Parse): number => parse.inflection.groups.reduce((sum, { tags }) => sum + tags.length, 0);

/** Positive where parse `a` is to be preferred. It looks only at the parses themselves and at their scores. */
function preference({ parses, probabilities, votes }: Cohort, a: number, b: number): number {
  return (
    (probabilities ? probabilities[a] - probabilities[b] : 0) ||
    (votes ? votes[a] - votes[b] : 0) ||
    parses[b].inflection.groups.length - parses[a].inflection.groups.length ||
    parses[a].root.length - parses[b].root.length ||
    tagCount(parses[b]) - tagCount(parses[a])
  );
}

/**
 * The index of the best survivor: by probability, then votes, then fewest derivations, longest root and fewest tags.
 * A tie goes to the first in alphabetical order. -1 for a word with no parse.
 */
export function preferredIndex(cohort: Cohort): number {
  let best = -1;
  for (let index = 0; index < cohort.size; index++) {
    if (cohort.isAlive(index) && (best < 0 || preference(cohort, index, best) > 0)) best = index;
  }
  return best;
}

export function deciderOf(cohort: Cohort): Decider {
  if (cohort.fixed) return 'user';
  if (cohort.open === 0) return 'unknown';
  if (cohort.open > 1) return 'open';
  return cohort.narrowedBy?.stage ?? 'analysis';
}

export function outcomeOf(cohort: Cohort): Outcome {
  const index = preferredIndex(cohort);
  if (index < 0) return { parse: undefined, decidedBy: 'unknown', rule: undefined, confidence: 0 };
  const { parses, fixed, open } = cohort;
  return {
    parse: parses[index],
    decidedBy: deciderOf(cohort),
    rule: open === 1 && !fixed ? cohort.narrowedBy?.rule : undefined,
    confidence: fixed ? 1 / open : (cohort.probabilities?.[index] ?? (parses.length === 1 ? 1 : undefined)),
  };
}
