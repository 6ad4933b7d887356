import { type Cause, Cohort, type Sentence, type Span } from '../morphology/cohort.ts';
import { InternTable } from '../morphology/intern.ts';
import { makeParse, type Parse } from '../morphology/parse.ts';
import { makeWord, type Word } from '../morphology/word.ts';
import { LIMITS } from '../text/limits.ts';
import { type Binding, type Match, phraseLength } from './matcher.ts';
import type { Rule, Term } from './rule.ts';
import { composedInflection, type Template, VARIABLE } from './template.ts';
import type { View } from './view.ts';
import { foldWord } from './word-features.ts';

/** For each parse of a composed unit, the parses of its last token that it was made from. */
const origins = new WeakMap<Cohort, readonly (readonly number[])[]>();

const unitWords = new InternTable<Word>(4000);

const PROPER = ['Prop', 'PROPN'];

/** The last token's parses behind these parses of a unit. None for a unit that no rule composed. */
export function originsOf(unit: Cohort, parses: readonly number[]): number[] {
  const table = origins.get(unit);
  return [...new Set(parses.flatMap((index) => table?.[index] ?? []))].sort((a, b) => a - b);
}

/** The indexes of the parses that survive. */
export function aliveIn(cohort: Cohort): number[] {
  const indexes = new Array<number>(cohort.open);
  for (let index = 0, found = 0; found < cohort.open; index++) if (cohort.isAlive(index)) indexes[found++] = index;
  return indexes;
}

/** Removes the parses of a unit's last token that no surviving parse of the unit stands on. Returns them. */
export function narrowLastToken(sentence: Sentence, { unit, end }: Span, cause: Cause): number[] {
  const token = sentence.cohorts[end - 1];
  const kept = originsOf(unit, aliveIn(unit));
  if (!kept.some((index) => token.isAlive(index))) return [];
  return aliveIn(token).filter((index) => !kept.includes(index) && token.remove(index, cause));
}

/** The other way round, for after a stage that works on tokens: each unit follows its last token. */
export function narrowUnits(sentence: Sentence): void {
  for (let at = 0; at < sentence.spans.length; at++) {
    const { unit, end } = sentence.spans[at];
    const token = sentence.cohorts[end - 1];
    const table = unit.open > 1 && origins.get(unit);
    if (!table || !token.narrowedBy) continue;
    const alive = aliveIn(unit);
    const baseless = alive.filter((index) => !table[index].some((origin) => token.isAlive(origin)));
    if (baseless.length < alive.length) for (const index of baseless) unit.remove(index, token.narrowedBy);
  }
}

/** Whether the term's token becomes part of the unit that ends at the `Compose` term. */
export const joins = (term: Term, composing: Term): boolean =>
  term.quantifier !== 'none' && term.action !== 'Context' && term.from <= composing.from;

/** The positions that a match of a `Compose` rule would join. Undefined where a person has decided otherwise. */
export function extentOf(rule: Rule, match: Match, view: View): { first: number; last: number } | undefined {
  const composing = rule.terms.findIndex((term) => term.template);
  const last = match[composing][0].position;
  let first = last;
  rule.terms.forEach((term, index) => {
    if (!joins(term, rule.terms[composing])) return;
    for (const { position, parses } of match[index]) {
      first = Math.min(first, position + 1 - phraseLength(term, view, position, parses[0]));
    }
  });
  for (let position = first; position <= last; position++) {
    const span = view.spanAt(position);
    if (span ? span.cause.stage === 'user' : view.sentence.apart?.has(view.firstToken(position))) return undefined;
  }
  return { first, last };
}

function composedParse(
  rule: Rule,
  template: Template,
  binding: Binding,
  members: readonly Cohort[],
  last: Parse,
): Parse {
  const fill = (text: string, spell: (value: string, variable: number) => string): string =>
    text.replace(VARIABLE, (name) => spell(binding[rule.variables.indexOf(name)] ?? '', rule.variables.indexOf(name)));
  const asTag = (value: string, variable: number): string => {
    const link = rule.terms.flatMap((term) => term.links).find((other) => other.variable === variable);
    return link?.path.feature.tagOf(value) ?? value;
  };
  const { inflection, kept } = composedInflection(template, last, (text) => fill(text, asTag));
  // Only a name keeps its capitals; any other capital comes from standing first in the sentence.
  const proper = inflection.groups[0].tags.some((tag) => PROPER.includes(tag));
  const forms = members.map(({ word }) => (proper ? word.form : word.folded));
  const asWritten = (value: string): string =>
    [...forms, ...(proper ? members.flatMap((member) => member.parses.map((parse) => parse.root)) : [])].find(
      (text) => foldWord(text) === value,
    ) ?? value;
  const usual = (kept ? [...forms.slice(0, -1), last.root] : forms).join(' ');
  return makeParse(fill(template.root, asWritten) || usual || '_', inflection);
}

/** By its text, each parse of a unit with those of the last token that it was made from. */
type MadeParses = Map<string, { parse: Parse; from: number[] }>;

/** A unit that comes again is the same word type, so that no stage studies it twice. */
function unitWord(form: string, made: MadeParses, guessed: boolean): Word {
  const known = unitWords.get(form);
  if (known?.guessed === guessed && known.size === made.size && known.parses.every(({ text }) => made.has(text))) {
    return known;
  }
  const parses: Parse[] = [];
  for (const { parse } of made.values()) parses.push(parse);
  return unitWords.set(form, makeWord(form, parses, guessed));
}

/** The span for a match of a `Compose` rule over these positions. None if the unit would pass a token's limits. */
export function composeSpan(rule: Rule, match: Match, view: View, first: number, last: number): Span | undefined {
  const members = view.cohorts.slice(first, last + 1);
  const head = view.cohorts[last];
  const made: MadeParses = new Map();
  const term = rule.terms.findIndex((other) => other.template);
  const { template } = rule.terms[term];
  if (!template) return undefined;
  for (const { binding, parses } of match[term]) {
    for (const index of parses) {
      const parse = composedParse(rule, template, binding, members, view.reading(last, index).parse);
      const entry = made.get(parse.text) ?? { parse, from: [] };
      if (view.spanAt(last)) entry.from.push(...originsOf(head, [index]));
      else if (index < head.parses.length) entry.from.push(index);
      made.set(parse.text, entry);
      if (parse.text.length > LIMITS.tokenLength || made.size > LIMITS.parsesPerToken) return undefined;
    }
  }
  const form = members.map((member) => member.word.form).join(' ');
  const unit = new Cohort(unitWord(form, made, head.word.guessed));
  origins.set(
    unit,
    unit.parses.map((parse) => made.get(parse.text)?.from ?? []),
  );
  return { start: view.firstToken(first), end: view.lastToken(last) + 1, unit, cause: rule.cause };
}
