import { type Sentence, STAGES, type Stage } from '../morphology/cohort.ts';
import { Actor } from './actions.ts';
import type { Grammar } from './grammar.ts';
import { type Binding, bindingsOf, checkHolds, isBarred, Matcher, meets, type Step } from './matcher.ts';
import { passes } from './parse-test.ts';
import { acts, type Firing, type Rule, type Term, type Written } from './rule.ts';
import { overrunWarning } from './stage-program.ts';
import { runUpTo } from './stepping.ts';
import type { View } from './view.ts';

/** What a rule does at one token, and if nothing, why. */
export interface Explanation {
  /** `no-effect`: every condition holds, but there is nothing to remove. */
  readonly outcome: 'acts' | 'no-effect' | 'fails';
  readonly message: string;
  /** The first condition that failed. */
  readonly condition?: Written;
  /** The token that it was asked of, unless that lies outside the sentence. */
  readonly token?: number;
  /** The variables' values as far as the rule got. */
  readonly bindings: readonly Record<string, string>[];
}

interface Failure {
  readonly condition: Written;
  readonly position?: number;
  readonly message: string;
}

const formAt = (view: View, position: number): string => `"${view.cohorts[position].word.form}"`;
const writtenOf = ({ text, location }: Written): Written => ({ text, location });
const byPlace = (a: Written, b: Written): number =>
  a.location.line - b.location.line || a.location.column - b.location.column;

/** Why one token does not meet a term, going through its conditions as they are written. */
function failureAt({ rule, view }: Matcher, term: Term, position: number, binding: Binding): Failure {
  const form = formAt(view, position);
  const all = Array.from({ length: view.size(position) }, (_, index) => ({
    index,
    reading: view.reading(position, index),
  }));
  const alive = all.filter(({ index }) => view.cohorts[position].isAlive(index));
  let left = alive;
  let removed = all.filter((parse) => !alive.includes(parse));
  const fails = (condition: Written, message: string): Failure => ({ condition, position, message });
  for (const condition of [...term.conditions, ...term.checks].sort(byPlace)) {
    if ('kind' in condition) {
      if (!checkHolds(condition, view, position))
        return fails(condition, `${condition.text} does not hold for ${form}`);
      continue;
    }
    const passing = left.filter(({ reading }) => passes(condition.test, reading));
    removed = removed.filter(({ reading }) => passes(condition.test, reading));
    if (passing.length === 0) {
      const also = left.length < alive.length ? ' together with the conditions before it' : '';
      const cause = removed[0] && view.cohorts[position].removedBy(removed[0].index);
      const history = cause ? `; ${removed[0].reading.parse.text} did, but "${cause.rule}" removed it` : '';
      return fails(condition, `no parse of ${form} has ${condition.text}${also}${history}`);
    }
    const odd = term.quantifier === 'every' && left.find((parse) => !passing.includes(parse));
    if (odd) return fails(condition, `the term is Careful, and ${odd.reading.parse.text} lacks ${condition.text}`);
    left = passing;
  }
  for (const link of term.links) {
    const value = binding[link.variable];
    const valuesOf = ({ reading }: (typeof all)[number]): readonly string[] => link.path.read(reading);
    const passing = left.filter((parse) =>
      value === undefined
        ? link.negated || valuesOf(parse).length > 0
        : valuesOf(parse).includes(value) !== link.negated,
    );
    if (passing.length === 0) {
      const own = [...new Set(left.flatMap(valuesOf))].join(' or ') || `no ${link.path.feature.name}`;
      const bound = value === undefined ? '' : `${rule.variables[link.variable]} is ${value}, and `;
      return fails(link, `${link.text} fails: ${bound}${form} has ${own}`);
    }
    left = passing;
  }
  if (term.phrase) return fails(term.phrase, `the words before ${form} do not complete a listed phrase`);
  const parses = term.quantifier === 'every' ? 'every parse' : 'a parse';
  return fails(term.links.at(-1) ?? term, `no value of the variables fits ${parses} of ${form}`);
}

function failureOf(matcher: Matcher, index: number, anchor: number, before: Step | undefined): Failure {
  const { rule, view } = matcher;
  const term = rule.terms[index];
  const binding = before?.binding ?? [];
  const origin = term.follows && before ? before.position : anchor;
  const direction = term.to < term.from ? -1 : 1;
  for (let offset = term.from; offset * direction <= term.to * direction; offset += direction) {
    const position = origin + offset;
    if (position < 0 || position >= view.profiles.length) break;
    if (term.quantifier === 'none') {
      if (!meets(term, view, position) || matcher.optionsAt(index, position, binding).length === 0) continue;
      return { condition: term, position, message: `${formAt(view, position)} is what the None term forbids` };
    }
    if (term.from === term.to) return failureAt(matcher, term, position, binding);
    if (term.barrier && isBarred(term, view, position)) {
      return {
        condition: term.barrier,
        position,
        message: `the scan stopped at the barrier ${formAt(view, position)}`,
      };
    }
  }
  const message = term.from === term.to ? 'its position is outside the sentence' : 'no token in its range meets it';
  return { condition: term, message: `term ${index + 1} fails: ${message}` };
}

function noEffect(rule: Rule, view: View, position: number): string {
  const form = formAt(view, position);
  if (rule.kind === 'compose')
    return 'every condition holds, but a person has set how these words are grouped, or the unit is too large';
  if (view.cohorts[position].fixed) return `every condition holds, but ${form} is a person's pick`;
  if (view.open(position) === 1) return `every condition holds, but ${form} has only one parse left`;
  return `every condition holds, but all the parses left of ${form} match alike, so none is removed`;
}

/**
 * Explains what a rule does to a token that one of its actions is aimed at. `sentence` must be fresh: it is tagged
 * up to the rule, with those of the earlier stages that are given.
 */
export function whyNot(
  grammar: Grammar,
  rule: Rule,
  sentence: Sentence,
  token: number,
  stages: readonly Stage[] = STAGES,
): Explanation {
  runUpTo(grammar, rule, sentence, stages);
  const view = grammar.view(sentence);
  const matcher = new Matcher(rule, view);
  const firings: Firing[] = [];
  const actor = new Actor(view, (firing) => firings.push(firing));
  const acting = rule.kind === 'compose' || !rule.terms.some(acts) ? rule.terms : rule.terms.filter(acts);
  const aims = (term: Term, offset: number): boolean =>
    term.follows || (offset >= Math.min(term.from, term.to) && offset <= Math.max(term.from, term.to));
  let best: Explanation = { outcome: 'fails', message: 'no action of the rule can reach this token', bindings: [] };
  let furthest = -1;

  for (let anchor = 0; anchor < view.profiles.length && !matcher.overrun; anchor++) {
    const position = view.positionOf(token);
    const match = matcher.matchAt(anchor);
    const hit = match?.some(
      (steps, at) => acting.includes(rule.terms[at]) && steps.some((s) => s.position === position),
    );
    if (match && hit) {
      best = {
        outcome: 'no-effect',
        message: noEffect(rule, view, position),
        token,
        bindings: bindingsOf(rule, match),
      };
      furthest = Infinity;
    } else if (!match && acting.some((term) => aims(term, position - anchor))) {
      const layers = matcher.advance(anchor);
      if (layers.length > furthest && !matcher.overrun) {
        furthest = layers.length;
        const { condition, position: at, message } = failureOf(matcher, furthest, anchor, layers.at(-1)?.[0]);
        const [asked, bindings] = [at === undefined ? at : view.lastToken(at), bindingsOf(rule, layers)];
        best = { outcome: 'fails', message, condition: writtenOf(condition), token: asked, bindings };
      }
    } else if (match && furthest < rule.terms.length && acting.some((term) => aims(term, position - anchor))) {
      furthest = rule.terms.length;
      best = { outcome: 'fails', message: 'the scan stops at another token', bindings: bindingsOf(rule, match) };
    }
    firings.length = 0;
    const unit = match && actor.act(rule, match);
    const [firing] = firings;
    const changed = firing?.matches.some(
      (done) =>
        done.token === view.lastToken(view.positionOf(token)) &&
        ((done.unit ?? done).removed.length > 0 || 'weight' in done),
    );
    if (firing && (changed || unit === view.positionOf(token))) {
      return { outcome: 'acts', message: 'every condition holds, and the rule acts', token, bindings: firing.bindings };
    }
    if (unit !== undefined) anchor = Math.max(anchor, unit);
  }
  return matcher.overrun ? { outcome: 'fails', message: overrunWarning(rule).message, bindings: [] } : best;
}
