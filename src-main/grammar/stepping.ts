import { type Sentence, STAGES, type Stage } from '../morphology/cohort.ts';
import type { Grammar } from './grammar.ts';
import type { Firing, Rule } from './rule.ts';
import { aliveIn } from './units.ts';

/** One firing, with the sentence as it left it. */
export interface TaggingStep {
  readonly firing: Firing;
  /** For each token, the indexes of its surviving parses. */
  readonly alive: readonly (readonly number[])[];
  readonly spans: readonly { readonly start: number; readonly end: number }[];
}

/** Applies the rules of these stages to the sentence, and returns what each firing did. */
export function stepThrough(grammar: Grammar, sentence: Sentence, stages: readonly Stage[] = STAGES): TaggingStep[] {
  const steps: TaggingStep[] = [];
  let alive = sentence.cohorts.map(aliveIn);
  const record = (firing: Firing): void => {
    alive = alive.map((before, token) =>
      before.length === sentence.cohorts[token].open ? before : aliveIn(sentence.cohorts[token]),
    );
    steps.push({ firing, alive, spans: sentence.spans.map(({ start, end }) => ({ start, end })) });
  };
  for (const stage of STAGES) if (stages.includes(stage)) grammar.apply(sentence, stage, record);
  return steps;
}

/** Applies the rules that run before this one, in those of the earlier stages that are given and in its own. */
export function runUpTo(grammar: Grammar, rule: Rule, sentence: Sentence, stages: readonly Stage[] = STAGES): void {
  for (const stage of STAGES.slice(0, STAGES.indexOf(rule.stage))) {
    if (stages.includes(stage)) grammar.apply(sentence, stage);
  }
  // The rule itself may be switched off, and so not be among those that run.
  const fromHere = new Set(grammar.rules.slice(grammar.rules.indexOf(rule)));
  for (const next of grammar.program(rule.stage).runInTurn(grammar.view(sentence))) {
    if (next.kind === 'vote' || (rule.kind !== 'vote' && fromHere.has(next))) return;
  }
}
