import { LIMITS } from '../text/limits.ts';
import type { Reading } from './feature.ts';
import type { Rule, Term, TokenCheck } from './rule.ts';
import type { View } from './view.ts';
import { foldedForm, foldWord } from './word-features.ts';

/** The values of a rule's variables, by index. */
export type Binding = readonly (string | undefined)[];

/** The parses of one token that meet a term under one binding. */
export interface Option {
  readonly binding: Binding;
  readonly parses: number[];
}

/** A way of meeting the terms so far, reduced to what later terms can tell apart. */
export interface State {
  readonly binding: Binding;
  /** Where the latest term matched. */
  readonly position: number;
  /** It leads on to a match of the whole rule. */
  completes: boolean;
}

/** One way of meeting a term. A `None` term's steps have no parses. */
export interface Step extends Option {
  readonly position: number;
  readonly from: State;
  readonly to: State;
}

/** For each term, the steps that are part of some match of the whole rule. */
export type Match = readonly (readonly Step[])[];

export function checkHolds(check: TokenCheck, view: View, position: number): boolean {
  if (check.mask) return view.some(position, check.mask.index) !== check.negated;
  if (check.kind === 'unambiguous') return (view.open(position) === 1) !== check.negated;
  const { places } = check;
  for (let at = 0; at < places.length; at++) if (view.isAt(position, places[at])) return !check.negated;
  return check.negated;
}

/** Whether a token meets a term but for its variables and phrase. For a `None` term: whether it is what must be absent. */
export function meets(term: Term, view: View, position: number): boolean {
  if (position < 0 || position >= view.profiles.length) return false;
  if (!view.has(position, term.mask.index, term.quantifier === 'every')) return false;
  const { checks } = term;
  for (let index = 0; index < checks.length; index++) if (!checkHolds(checks[index], view, position)) return false;
  return true;
}

export function isBarred({ barrier }: Term, view: View, position: number): boolean {
  return barrier !== undefined && view.has(position, barrier.mask.index, barrier.careful);
}

/** How many positions the longest of the term's phrases covers that ends in this parse; 0 if none does. */
export function phraseLength(term: Term, view: View, position: number, index: number): number {
  if (!term.phrase) return 1;
  const { word, parse } = view.reading(position, index);
  const formBefore = (distance: number): string | undefined =>
    distance > position ? undefined : foldedForm(view.cohorts[position - distance].word);
  const [form, root] = [foldedForm(word), foldWord(parse.root)];
  return term.phrase.lists.reduce((most, list) => Math.max(most, list.lengthAt(form, root, formBefore)), 0);
}

/**
 * Matches one rule in one sentence.
 *
 * Trying every combination of parses would take exponential time. The terms are instead met one after another, and
 * ways that agree on the variables still needed are merged into one state. A pass backwards then keeps the steps that
 * lead to a whole match. What is left of the worst case is cut off by `LIMITS.bindingSteps`.
 */
export class Matcher {
  readonly rule: Rule;
  readonly view: View;
  #budget: number = LIMITS.bindingSteps;

  constructor(rule: Rule, view: View) {
    this.rule = rule;
    this.view = view;
  }

  /** The budget for this sentence is spent, and nothing more will match. */
  get overrun(): boolean {
    return this.#budget < 0;
  }

  matchAt(anchor: number): Match | undefined {
    const layers = this.advance(anchor);
    if (layers.length < this.rule.terms.length) return undefined;
    for (let index = layers.length - 1; index >= 0; index--) {
      if (index < layers.length - 1 && layers[index].length > 1) {
        layers[index] = layers[index].filter((step) => step.to.completes);
      }
      for (const step of layers[index]) step.from.completes = true;
    }
    return layers;
  }

  /** The steps of each term in turn, up to the first term that has none. */
  advance(anchor: number): Step[][] {
    const { terms, variables } = this.rule;
    const layers: Step[][] = [];
    let states: State[] = [{ binding: variables.map(() => undefined), position: anchor, completes: false }];
    for (let index = 0; index < terms.length; index++) {
      const steps: Step[] = [];
      for (const from of states) this.#stepFrom(from, index, anchor, states.length > 1, steps);
      if (steps.length === 0 || this.overrun) break;
      const merged = steps.length > 1 && index < terms.length - 1 ? this.#merge(steps, index) : steps;
      layers.push(merged);
      states = merged.length > 1 ? [...new Set(merged.map((step) => step.to))] : [merged[0].to];
    }
    return layers;
  }

  #merge(steps: readonly Step[], index: number): Step[] {
    const { terms, lastUse } = this.rule;
    const states = new Map<string, State>();
    return steps.map((step) => {
      const needed = step.binding.filter((_, variable) => lastUse[variable] > index).join('\0');
      const key = terms[index + 1].follows ? `${step.position} ${needed}` : needed;
      const to = states.get(key);
      if (!to) states.set(key, step.to);
      return to ? { ...step, to } : step;
    });
  }

  #stepFrom(from: State, index: number, anchor: number, charged: boolean, steps: Step[]): void {
    const { view } = this;
    const term = this.rule.terms[index];
    const origin = term.follows ? from.position : anchor;
    const direction = term.to < term.from ? -1 : 1;
    const add = (position: number, { binding, parses }: Option): void => {
      steps.push({ binding, parses, position, from, to: { binding, position, completes: false } });
    };
    for (let offset = term.from; offset * direction <= term.to * direction && !this.overrun; offset += direction) {
      const position = origin + offset;
      if (position < 0 || position >= view.profiles.length) break;
      if (charged) this.#budget--;
      const options = meets(term, view, position) ? this.optionsAt(index, position, from.binding) : [];
      if (options.length > 0) {
        if (term.quantifier !== 'none') for (const option of options) add(position, option);
        return;
      }
      if (isBarred(term, view, position)) break;
    }
    if (term.quantifier === 'none') add(origin + term.from, { binding: from.binding, parses: [] });
  }

  /** The ways in which a token that `meets` a term also meets its phrase and variables. */
  optionsAt(index: number, position: number, binding: Binding): Option[] {
    const { view } = this;
    const term = this.rule.terms[index];
    let parses = view.passing(position, term.mask.index);
    if (term.phrase) {
      const lengths = parses.map((parse) => phraseLength(term, view, position, parse));
      const longest = Math.max(1, ...lengths);
      parses = parses.filter((_, at) => lengths[at] === longest);
    }
    const options: Option[] = [];
    if (term.links.length === 0) options.push({ binding, parses });
    else {
      const byBinding = parses.length > 1 ? new Map<string, Option>() : undefined;
      for (const parse of parses) {
        for (const extended of this.#unify(index, view.reading(position, parse), binding)) {
          const key = byBinding && extended !== binding ? extended.join('\0') : '';
          const known = byBinding?.get(key);
          if (known) known.parses.push(parse);
          else {
            options.push({ binding: extended, parses: [parse] });
            byBinding?.set(key, options[options.length - 1]);
          }
        }
      }
    }
    const least = term.quantifier === 'every' ? view.open(position) : 1;
    return options.filter((option) => option.parses.length >= least);
  }

  /** Every extension of the binding under which this parse meets the term's links. */
  #unify(index: number, reading: Reading, binding: Binding): Binding[] {
    const { links, quantifier, template } = this.rule.terms[index];
    let bindings = [binding];
    for (const link of links) {
      const { variable } = link;
      const values = link.path.read(reading);
      const next: Binding[] = [];
      for (const before of bindings) {
        if (--this.#budget < 0) return [];
        const value = before[variable];
        if (value !== undefined) {
          if (values.includes(value) !== link.negated) next.push(before);
          continue;
        }
        // Where nothing else reads the variable, one value stands for all.
        const unread =
          values.length > 1 &&
          this.rule.lastUse[variable] === index &&
          quantifier === 'some' &&
          !template &&
          links.every((other) => other === link || other.variable !== variable);
        for (const found of unread ? values.slice(0, 1) : values) {
          const extended = before.slice();
          extended[variable] = found;
          next.push(extended);
        }
      }
      this.#budget -= next.length;
      bindings = next;
    }
    return bindings;
  }
}

const BINDINGS_SHOWN = 8;

/** The first few bindings of a match, by variable name. */
export function bindingsOf(rule: Rule, match: Match): Record<string, string>[] {
  if (rule.variables.length === 0 || match.length === 0) return [];
  const found = new Map<string, Record<string, string>>();
  let paths = 0;
  const walk = (index: number, from: State | undefined, values: Binding): void => {
    if (index === match.length) {
      paths++;
      found.set(values.join('\0'), Object.fromEntries(rule.variables.map((name, at) => [name, values[at] ?? ''])));
      return;
    }
    for (const step of match[index]) {
      if (paths >= BINDINGS_SHOWN) return;
      // A merged state remembers only the variables still needed, so a value met earlier on this path comes first.
      if (!from || step.from === from)
        walk(
          index + 1,
          step.to,
          step.binding.map((value, at) => values[at] ?? value),
        );
    }
  };
  walk(0, undefined, []);
  return [...found.values()];
}
