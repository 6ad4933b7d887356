import type { Cause, Stage } from '../morphology/cohort.ts';
import { LIMITS } from '../text/limits.ts';
import { Actor } from './actions.ts';
import type { Diagnostic } from './diagnostic.ts';
import { hashOf } from './parse-test.ts';
import { QuickTests } from './quick-tests.ts';
import type { Rule, Tracer } from './rule.ts';
import { RuleIndex } from './rule-index.ts';
import type { View } from './view.ts';

/** The name under which a tally of votes removes parses. */
export const TALLY = 'votes';

export function overrunWarning({ name, location }: Rule): Diagnostic {
  const message = `rule "${name}" tried more than ${LIMITS.bindingSteps} bindings in one sentence and skipped the rest of it; give it fewer variables`;
  return { ...location, severity: 'warning', message };
}

/** Told how long each try of a rule took. */
type Timer = (rule: Rule, milliseconds: number) => void;

/** Rules that run one after another, from `start` up to but not including `end`. */
interface Block {
  readonly start: number;
  end: number;
  /** They run again until a pass removes nothing, as the 1996 paper applies its learned rules. */
  readonly repeats: boolean;
}

/** For each rule, its block. */
function blocksOf(rules: readonly Rule[]): Block[] {
  const blocks: Block[] = [];
  rules.forEach((rule, index) => {
    const repeats = rule.stage === 'learned' && rule.kind === 'constraint';
    const before = rules[index - 1];
    const continues =
      blocks.at(-1)?.repeats === repeats && (!repeats || (before.file === rule.file && before.block === rule.block));
    blocks.push(continues ? blocks[index - 1] : { start: index, end: index, repeats });
    blocks[index].end = index + 1;
  });
  return blocks;
}

/** The rules of one stage, in the order in which they run. */
export class StageProgram {
  /** Voting rules come last. */
  readonly rules: readonly Rule[];
  readonly tally: Cause;
  readonly #blocks: readonly Block[];
  readonly #onOverrun: (rule: Rule) => void;
  #index: RuleIndex | undefined;
  #quick: QuickTests | undefined;

  constructor(stage: Stage, rules: readonly Rule[], onOverrun: (rule: Rule) => void) {
    const voters = rules.filter((rule) => rule.kind === 'vote');
    const signatures = voters.map((rule) => rule.cause.signature).sort();
    this.rules = [...rules.filter((rule) => rule.kind !== 'vote'), ...voters];
    this.tally = { stage, rule: TALLY, signature: hashOf(signatures.join()).toString(36) };
    this.#blocks = blocksOf(this.rules);
    this.#onOverrun = onOverrun;
  }

  run(view: View, tracer: Tracer | undefined, timer?: Timer): void {
    const actor = new Actor(view, tracer);
    for (let next = 0; next < this.rules.length; ) next = this.#runUntilComposed(actor, next, timer);
    actor.settleVotes(this.tally);
  }

  /**
   * Does what `run` does with no index, and yields each rule just before running it.
   * Stopping at a rule leaves the sentence as that rule would find it.
   */
  *runInTurn(view: View, tracer?: Tracer): Generator<Rule> {
    const actor = new Actor(view, tracer);
    for (const { start, end, repeats } of new Set(this.#blocks)) {
      let removals: number;
      do {
        removals = actor.removals;
        for (let rule = start; rule < end; rule++) {
          yield this.rules[rule];
          this.#sweep(this.#quickTests(), rule, actor, 0);
        }
      } while (repeats && actor.removals > removals);
    }
    actor.settleVotes(this.tally);
  }

  /** Tries one rule at every position. It need not be one of these. */
  sweep(rule: Rule, actor: Actor): void {
    this.#sweep(new QuickTests([rule]), 0, actor, 0);
  }

  #sweep(quick: QuickTests, rule: number, actor: Actor, first: number): void {
    for (let anchor = first; anchor < actor.view.profiles.length; anchor++) {
      anchor = this.#attempt(quick, rule, actor, anchor) ?? anchor;
    }
  }

  /** Composing shifts the positions, and so spoils the agenda. Returns the rule to go on with. */
  #runUntilComposed(actor: Actor, firstRule: number, timer: Timer | undefined): number {
    this.#index ??= new RuleIndex(this.rules);
    const quick = this.#quickTests();
    const size = actor.view.profiles.length;
    const agenda = this.#index.agenda(actor.view, firstRule);
    for (let first = 0, at = 0; first < agenda.length; first = at) {
      const { end, repeats } = this.#blocks[(agenda[first] / size) | 0];
      let removals: number;
      do {
        removals = actor.removals;
        for (at = first; at < agenda.length && agenda[at] < end * size; at++) {
          if (at > first && agenda[at] === agenda[at - 1]) continue;
          const index = (agenda[at] / size) | 0;
          const began = timer ? performance.now() : 0;
          const done = this.#attempt(quick, index, actor, agenda[at] - index * size);
          if (done !== undefined) this.#sweep(quick, index, actor, done + 1);
          timer?.(this.rules[index], performance.now() - began);
          if (done !== undefined) return index + 1;
        }
      } while (repeats && actor.removals > removals);
    }
    return this.rules.length;
  }

  #quickTests(): QuickTests {
    this.#quick ??= new QuickTests(this.rules);
    return this.#quick;
  }

  /** After composing, returns the last position that the rule is done with. */
  #attempt(quick: QuickTests, rule: number, actor: Actor, anchor: number): number | undefined {
    const { view } = actor;
    if (!quick.mayChange(rule, view, anchor) || !quick.mayMatch(rule, view, anchor)) return undefined;
    if (!quick.isDirect(rule) || actor.tracesMatches) return this.#matchAndAct(quick.rules[rule], actor, anchor);
    quick.act(rule, actor);
    return undefined;
  }

  #matchAndAct(rule: Rule, actor: Actor, anchor: number): number | undefined {
    const { view } = actor;
    const matcher = actor.matcherFor(rule);
    if (matcher.overrun) return undefined;
    const match = matcher.matchAt(anchor);
    if (matcher.overrun) this.#onOverrun(rule);
    const size = view.profiles.length;
    const unit = match && actor.act(rule, match);
    if (unit === undefined) return undefined;
    const joined = size - view.profiles.length;
    // The anchor may lie outside the unit, on either side.
    return anchor < unit ? anchor : Math.max(unit, anchor - joined);
  }
}
