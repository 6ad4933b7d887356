import type { Cause } from '../morphology/cohort.ts';
import { bindingsOf, type Match, Matcher, type Step } from './matcher.ts';
import { type FiringMatch, type Rule, type Tracer, VOTE_SCALE } from './rule.ts';
import { aliveIn, composeSpan, extentOf, joins, narrowLastToken, originsOf } from './units.ts';
import type { View } from './view.ts';

/** The parses that met a term at one position, under any binding. */
export interface Hit {
  readonly position: number;
  /** Rising. */
  readonly parses: readonly number[];
}

export function hitsOf(steps: readonly Step[]): readonly Hit[] {
  if (steps.length === 1) return steps[0].parses.length > 0 ? steps : [];
  const byPosition = new Map<number, Set<number>>();
  for (const { position, parses } of steps) {
    for (const parse of parses) byPosition.set(position, (byPosition.get(position) ?? new Set<number>()).add(parse));
  }
  return [...byPosition].map(([position, parses]) => ({ position, parses: [...parses].sort((a, b) => a - b) }));
}

/** Carries out the actions of one stage's rules on one sentence, and keeps its tally of votes. */
export class Actor {
  /** How many parses it has removed. */
  removals = 0;
  readonly view: View;
  readonly #tracer: Tracer | undefined;
  /** By position, for each parse, in units of 1 / VOTE_SCALE. */
  #tally: Map<number, number[]> | undefined;
  #matchers: Map<Rule, Matcher> | undefined;

  constructor(view: View, tracer: Tracer | undefined) {
    this.view = view;
    this.#tracer = tracer;
  }

  /** One for each rule, as it keeps the rule's budget for the sentence. */
  matcherFor(rule: Rule): Matcher {
    this.#matchers ??= new Map();
    const matcher = this.#matchers.get(rule) ?? new Matcher(rule, this.view);
    this.#matchers.set(rule, matcher);
    return matcher;
  }

  /** Somebody wants the matches of rules that need none to act. */
  get tracesMatches(): boolean {
    return this.#tracer !== undefined && !this.#tracer.brief;
  }

  /** Keeps, or else removes, the parses that pass the mask of this index, where that leaves some. */
  narrowByMask(position: number, mask: number, keep: boolean, cause: Cause): void {
    const { view } = this;
    if (!view.some(position, mask) || view.every(position, mask)) return;
    const cohort = view.cohorts[position];
    const { open } = cohort;
    for (let index = 0; index < cohort.size; index++) {
      if (view.passes(position, index, mask) !== keep) cohort.remove(index, cause);
    }
    view.refresh(position);
    this.removals += open - cohort.open;
    const span = view.spanAt(position);
    if (span) narrowLastToken(view.sentence, span, cause);
  }

  traceBriefly(cause: Cause): void {
    this.#tracer?.({ cause, matches: [], bindings: [] });
  }

  /** Returns the position of the unit, if one was composed. */
  act(rule: Rule, match: Match): number | undefined {
    const view = this.view;
    const composing = rule.kind === 'compose' ? rule.terms.find((term) => term.template) : undefined;
    const extent = composing && extentOf(rule, match, view);
    const span = extent && composeSpan(rule, match, view, extent.first, extent.last);
    if (composing && !span) return undefined;
    const traced: FiringMatch[] | undefined = this.#tracer && [];
    let changed = composing !== undefined;
    for (let index = 0; index < match.length; index++) {
      const term = rule.terms[index];
      const { action } = term;
      const keeps = action === 'Output' || (composing !== undefined && action !== 'Delete' && joins(term, composing));
      if (!keeps && action !== 'Delete' && action !== 'Vote' && !traced) continue;
      for (const hit of hitsOf(match[index])) {
        const removed = keeps || action === 'Delete' ? this.#narrow(hit, keeps, rule.cause) : [];
        const voted = action === 'Vote' && this.#vote(hit, term.weight);
        changed ||= voted || removed.length > 0;
        const record = this.#follow(hit, action, removed, rule.cause);
        traced?.push(voted ? { ...record, weight: term.weight / VOTE_SCALE } : record);
      }
    }
    if (extent && span) view.join(extent.first, extent.last, span);
    if (traced && changed) this.#tracer?.({ cause: rule.cause, matches: traced, bindings: bindingsOf(rule, match) });
    return extent?.first;
  }

  /** Keeps the parses with the highest tally at each token that got votes. */
  settleVotes(cause: Cause): void {
    if (!this.#tally) return;
    for (const [position, tally] of [...this.#tally].sort(([a], [b]) => a - b)) {
      const cohort = this.view.cohorts[position];
      cohort.votes = tally.map((votes, index) => (cohort.votes?.[index] ?? 0) + votes / VOTE_SCALE);
      const alive = aliveIn(cohort);
      const highest = Math.max(...alive.map((index) => tally[index]));
      const hit = { position, parses: alive.filter((index) => tally[index] === highest) };
      const removed = this.#narrow(hit, true, cause);
      const record = this.#follow(hit, 'Output', removed, cause);
      if (removed.length > 0) this.#tracer?.({ cause, matches: [record], bindings: [] });
    }
    this.#tally = undefined;
  }

  /** Where that would leave nothing, it removes nothing: which parse stayed would otherwise hang on their order. */
  #narrow({ position, parses }: Hit, keep: boolean, cause: Cause): number[] {
    const cohort = this.view.cohorts[position];
    const doomed: number[] = [];
    if (cohort.fixed) return doomed;
    for (let index = 0, next = 0; index < cohort.size; index++) {
      const hit = next < parses.length && parses[next] === index;
      if (hit) next++;
      if (cohort.isAlive(index) && hit !== keep) doomed.push(index);
    }
    if (doomed.length === cohort.open) return [];
    for (const index of doomed) cohort.remove(index, cause);
    this.view.refresh(position);
    this.removals += doomed.length;
    return doomed;
  }

  #vote({ position, parses }: Hit, weight: number): boolean {
    const cohort = this.view.cohorts[position];
    if (cohort.open < 2 || cohort.fixed) return false;
    this.#tally ??= new Map();
    const tally = this.#tally.get(position) ?? cohort.parses.map(() => 0);
    this.#tally.set(position, tally);
    for (const index of parses) tally[index] += weight;
    return true;
  }

  /** Lets a unit's last token follow it, and says what happened in terms of tokens. */
  #follow({ position, parses }: Hit, action: string, removed: number[], cause: Cause): FiringMatch {
    const view = this.view;
    const span = view.spanAt(position);
    const token = view.lastToken(position);
    if (!span) return { token, action, parses: view.cohorts[position].open > 0 ? [...parses] : [], removed };
    return {
      token,
      action,
      parses: originsOf(span.unit, parses),
      removed: removed.length > 0 ? narrowLastToken(view.sentence, span, cause) : [],
      unit: { start: span.start, end: span.end, parses: [...parses], removed },
    };
  }
}
