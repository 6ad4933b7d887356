/** The rule language as docs/rule-language.md words it: no masks, no index, every combination of parses tried. */
import type { Cohort } from '../../src-main/morphology/cohort.ts';
import { lastGroup, type Parse } from '../../src-main/morphology/parse.ts';

export interface Comparison {
  feature: string;
  negated: boolean;
  values: string[];
}
export interface PlainTerm {
  /** The positions to look at, nearest first. With none, the one after the term before. */
  offsets: number[];
  mode: '' | 'Careful' | 'None';
  conditions: Comparison[];
  /** `values` holds one variable. */
  links: Comparison[];
  token: '' | 'Unambiguous' | 'SP = END' | 'SP != BEGIN';
  has?: Comparison;
  barrier?: Comparison;
  action: 'Null' | 'Output' | 'Delete' | number;
}
export type PlainRule = PlainTerm[];
type Binding = Record<string, string>;

function valuesOf(feature: string, parse: Parse, form: string): string[] {
  const { groups } = parse.inflection;
  const tags = (pattern: RegExp) => lastGroup(parse).tags.flatMap((tag) => pattern.exec(tag)?.[1] ?? []);
  const readers: Record<string, () => string[]> = {
    Lex: () => [form.toLowerCase()],
    Root: () => [parse.root.toLowerCase()],
    Cat: () => [groups[0].category],
    Finalcat: () => [lastGroup(parse).category],
    'Stem.Cat': () => groups.slice(-2, -1).map((group) => group.category),
    'Any.Cat': () => [...new Set(groups.map((group) => group.category))],
    Case: () => tags(/^(Nom|Acc|Dat|Loc|Abl|Gen)$/),
    Subcat: () => tags(/^PC(.+)/),
    Agr: () => tags(/^A(\d..)$/),
    Poss: () => tags(/^P(\d..|non)$/),
    Shape: () => (/^[A-Z]/.test(form) ? ['Capitalized'] : []),
  };
  return readers[feature]();
}

const compares = ({ feature, negated, values }: Comparison, parse: Parse, form: string) =>
  valuesOf(feature, parse, form).some((value) => values.includes(value)) !== negated;

function unify(links: Comparison[], parse: Parse, form: string, binding: Binding): Binding[] {
  if (links.length === 0) return [binding];
  const [{ feature, negated, values }, ...rest] = links;
  const own = valuesOf(feature, parse, form);
  const bound = binding[values[0]];
  if (bound !== undefined) return own.includes(bound) !== negated ? unify(rest, parse, form, binding) : [];
  return own.flatMap((value) => unify(rest, parse, form, { ...binding, [values[0]]: value }));
}

function waysAt(term: PlainTerm, cohorts: readonly Cohort[], at: number, binding: Binding) {
  const { form } = cohorts[at].word;
  const alive = cohorts[at].survivors();
  const words = cohorts.flatMap((cohort, index) => (/\p{L}/u.test(cohort.word.form) ? index : []));
  if (term.token === 'Unambiguous' && alive.length > 1) return [];
  if (term.token === 'SP = END' && at !== words.at(-1)) return [];
  if (term.token === 'SP != BEGIN' && at === words[0]) return [];
  if (term.has && !alive.some((parse) => compares(term.has as Comparison, parse, form))) return [];
  const ways = alive
    .filter((parse) => term.conditions.every((condition) => compares(condition, parse, form)))
    .flatMap((parse) => unify(term.links, parse, form, binding).map((extended) => ({ at, parse, binding: extended })));
  const sharing = (one: Binding) => ways.filter((way) => JSON.stringify(way.binding) === JSON.stringify(one));
  return term.mode === 'Careful' ? ways.filter((way) => sharing(way.binding).length === alive.length) : ways;
}

/** Every way of meeting the terms: for each term, its position and parse. */
function* matches(
  [term, ...rest]: PlainRule,
  cohorts: readonly Cohort[],
  anchor: number,
  before: number,
  binding: Binding,
): Generator<{ at: number; parse?: Parse }[]> {
  if (!term) return yield [];
  const positions = term.offsets.length > 0 ? term.offsets.map((offset) => anchor + offset) : [before + 1];
  let ways: { at: number; parse?: Parse; binding: Binding }[] = [];
  for (const at of positions) {
    if (!cohorts[at]) break;
    ways = waysAt(term, cohorts, at, binding);
    const { barrier } = term;
    const barred = barrier && cohorts[at].survivors().some((parse) => compares(barrier, parse, cohorts[at].word.form));
    if (ways.length > 0 || barred) break;
  }
  if (term.mode === 'None') ways = ways.length > 0 ? [] : [{ at: positions[0], binding }];
  for (const way of ways) for (const more of matches(rest, cohorts, anchor, way.at, way.binding)) yield [way, ...more];
}

function keepOnly(cohort: Cohort, keeps: (parse: Parse) => boolean) {
  if (!cohort.survivors().some(keeps)) return;
  for (const [index, parse] of cohort.parses.entries()) {
    if (!keeps(parse)) cohort.remove(index, { stage: 'choose', rule: 'reference' });
  }
}

export function applyPlainly(rules: PlainRule[], cohorts: readonly Cohort[], repeats: boolean) {
  const tallies = cohorts.map(() => new Map<Parse, number>());
  const run = (rule: PlainRule) => {
    for (let anchor = 0; anchor < cohorts.length; anchor++) {
      const found = [...matches(rule, cohorts, anchor, anchor - 1, {})];
      for (const [index, { action }] of rule.entries()) {
        for (const at of action === 'Null' ? [] : new Set(found.map((match) => match[index].at))) {
          const hit = new Set(found.flatMap((match) => (match[index].at === at ? (match[index].parse ?? []) : [])));
          if (typeof action !== 'number') keepOnly(cohorts[at], (parse) => hit.has(parse) === (action === 'Output'));
          else for (const parse of hit) tallies[at].set(parse, (tallies[at].get(parse) ?? 0) + action);
        }
      }
    }
  };
  const votes = (rule: PlainRule) => rule.some(({ action }) => typeof action === 'number');
  const open = () => cohorts.reduce((sum, cohort) => sum + cohort.open, 0);
  for (let before = Infinity; open() < before; before = repeats ? before : 0) {
    before = open();
    for (const rule of rules) if (!votes(rule)) run(rule);
  }
  for (const rule of rules) if (votes(rule)) run(rule);
  for (const [at, cohort] of cohorts.entries()) {
    const tally = (parse: Parse) => tallies[at].get(parse) ?? 0;
    const highest = Math.max(...cohort.survivors().map(tally));
    keepOnly(cohort, (parse) => tally(parse) === highest);
  }
}

export function textOf(rule: PlainRule): string {
  const compare = ({ feature, negated, values }: Comparison) =>
    `${feature} ${negated ? '!=' : '='} ${values.map((value) => (value === 'non' ? 'Pnon' : value)).join(' | ')}`;
  const terms = rule.map(({ offsets, mode, conditions, links, token, has, barrier, action }) => {
    const range = offsets.length > 1 ? `${offsets[0]}..${offsets.at(-1)}` : offsets[0];
    const parts = [
      offsets.length > 0 && `LP = ${range}`,
      mode,
      'Root',
      ...[...conditions, ...links].map(compare),
      token,
      has && `Has(${compare(has)})`,
      barrier && `Barrier(${compare(barrier)})`,
    ];
    return `${parts.filter(Boolean).join(', ')} : ${typeof action === 'number' ? `Vote = ${action}` : action}`;
  });
  return `${terms.join(';\n')}.\n`;
}
