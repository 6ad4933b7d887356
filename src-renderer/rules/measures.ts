import type { Effect, Result, RuleScores } from '../../src-main/workbench/api.ts';
import { type Answer, useAnswer } from '../service/use-answer.ts';

/** What the service measures after each edit. Each answer carries the stamp of the draft that it is about. */
export interface Measures {
  readonly effect: Answer<Effect>;
  readonly scores: Answer<RuleScores>;
  readonly examples: Answer<Result<'ruleExamples'>>;
}

export function useMeasures(): Measures {
  return {
    effect: useAnswer('ruleEffect', {}),
    scores: useAnswer('ruleScores', {}),
    examples: useAnswer('ruleExamples', {}),
  };
}
