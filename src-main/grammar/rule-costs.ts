import { type Sentence, STAGES, type Stage } from '../morphology/cohort.ts';
import type { Grammar } from './grammar.ts';
import type { Firing, Rule } from './rule.ts';

export interface RuleCost {
  /** Matches that removed parses, voted or composed. */
  matches: number;
  removed: number;
  /** Spent matching and acting. Finding where to try is shared by all rules and is not counted. */
  milliseconds: number;
}

export interface MeasureOptions {
  readonly stages?: readonly Stage[];
  readonly tracer?: (sentence: number, firing: Firing) => void;
}

/** Applies the grammar to the sentences, and returns what each of its rules did and cost. */
export function measureRules(
  grammar: Grammar,
  sentences: readonly Sentence[],
  { stages = STAGES, tracer }: MeasureOptions = {},
): Map<Rule, RuleCost> {
  const costs = new Map(grammar.rules.map((rule) => [rule, { matches: 0, removed: 0, milliseconds: 0 }]));
  const byCause = new Map([...costs].map(([rule, cost]) => [rule.cause, cost]));
  const timer = (rule: Rule, milliseconds: number): void => {
    const cost = costs.get(rule);
    if (cost) cost.milliseconds += milliseconds;
  };
  const programs = STAGES.filter((stage) => stages.includes(stage)).map(grammar.program);
  sentences.forEach((sentence, index) => {
    const count = (firing: Firing): void => {
      const cost = byCause.get(firing.cause);
      if (cost) cost.matches++;
      if (cost) for (const match of firing.matches) cost.removed += match.removed.length;
      tracer?.(index, firing);
    };
    for (const program of programs) if (program.rules.length > 0) program.run(grammar.view(sentence), count, timer);
  });
  return costs;
}
