import { STAGES } from '../morphology/cohort.ts';
import { turkishTagset } from '../morphology/tagset.ts';
import type { Location, Report } from './diagnostic.ts';
import { conjunctsOf, type ParseTest } from './parse-test.ts';
import { acts, type Rule, type Term } from './rule.ts';
import { templateTexts, VARIABLE } from './template.ts';

type Warn = (location: Location, message: string) => void;

/** Features of which a group has at most one value. */
const SINGLE = ['Cat', 'Finalcat', 'Conv', 'Agr', 'Poss', 'Case', 'Sense', 'Lex', 'Root', 'Parse', 'Group', 'Tam1'];
/** Earlier rules that each rule is compared with, which keeps huge learned grammars quick to check. */
const MOST_RIVALS = 400;

/** True only if every parse that passes `a` passes `b`. */
function implies(a: ParseTest, b: ParseTest): boolean {
  if (a === b) return true;
  if (a.size + b.size > 60) return false;
  if (b.kind === 'all') return b.parts.every((part) => implies(a, part));
  if (a.kind === 'any') return a.parts.every((part) => implies(part, b));
  if (a.kind === 'all') return a.parts.some((part) => implies(part, b));
  if (b.kind === 'any') return b.parts.some((part) => implies(a, part));
  if (a.kind === 'not' && b.kind === 'not') return implies(b.parts[0], a.parts[0]);
  if (!a.path || a.path !== b.path) return false;
  return !b.values || (a.values !== undefined && a.values.size <= b.values.size && !some(a, (v) => !b.values?.has(v)));
}

function some(test: ParseTest, holds: (value: string) => boolean): boolean {
  for (const value of test.values ?? []) if (holds(value)) return true;
  return false;
}

/** Whether Turkish never has any of the tags that `tags` asks for in a group of any category that `category` does. */
function outOfCategory(category: ParseTest, tags: ParseTest): boolean {
  if (!category.path || !tags.path || tags.path.lexical || category.path.group !== tags.path.group) return false;
  if (!/cat$/i.test(category.path.feature.name) || tags.path.group === 'any' || !tags.values) return false;
  const { feature } = tags.path;
  // These have Universal Dependencies values too, which other languages put on any category.
  if (!['Agr', 'Poss', 'Suffix', 'Type', 'Tam'].includes(feature.name)) return false;
  if (some(category, (value) => !turkishTagset().find(value))) return false;
  return !some(tags, (key) => {
    const categories = feature.values.get(key.toLowerCase())?.info?.categories;
    return !categories || some(category, (value) => categories.includes(value));
  });
}

/** True only if no parse passes both. */
function excludes(a: ParseTest, b: ParseTest): boolean {
  if (b.kind === 'not') return implies(a, b.parts[0]);
  if (outOfCategory(a, b)) return true;
  if (!a.path || a.path !== b.path || !a.values || !b.values || a.path.group === 'any') return false;
  return SINGLE.includes(a.path.feature.name) && !some(a, (value) => b.values?.has(value) === true);
}

const clash = (a: ParseTest, b: ParseTest): boolean =>
  conjunctsOf(a).some((one) => conjunctsOf(b).some((other) => excludes(one, other) || excludes(other, one)));

const onlyAt = (term: Term, place: number): boolean =>
  term.checks.some((check) => check.kind === 'place' && !check.negated && check.places.every((at) => at === place));

function whyNoMatch(term: Term, rule: Rule): string | undefined {
  if (term.quantifier === 'none' || term.mask.test.size > 60) return undefined;
  for (const [index, one] of term.conditions.entries()) {
    const other = term.conditions.slice(index + 1).find(({ test }) => clash(one.test, test));
    if (other) return `no parse has both ${one.text} and ${other.text}`;
  }
  if (!term.fixed) return undefined;
  for (const other of rule.terms) {
    if (other === term || !other.fixed || other.mask.test.size > 60) continue;
    if (other.quantifier === 'none') {
      const plain = other.links.length + other.checks.length === 0 && !other.phrase;
      if (plain && other.from === term.from && implies(term.mask.test, other.mask.test)) {
        return 'a None term forbids what this term asks for';
      }
    } else if (other.from === term.from) {
      if (other.quantifier === 'every' && clash(term.mask.test, other.mask.test)) {
        return 'a Careful term at the same position rules this out';
      }
    } else if (namesWordClass(other)) {
      if (other.from < term.from && onlyAt(term, 1)) return 'no word comes before SP = BEGIN';
      if (other.from > term.from && onlyAt(term, -1)) return 'no word comes after SP = END';
    }
  }
  return undefined;
}

/** It asks for a category other than punctuation, or for a feature that punctuation lacks. */
function namesWordClass(term: Term): boolean {
  return conjunctsOf(term.mask.test).some(({ path, values }) => {
    const name = path?.feature.name ?? '';
    return /^(Agr|Poss|Case)$/.test(name) || (/cat$/i.test(name) && values !== undefined && !values.has('Punc'));
  });
}

function checkVariables({ terms, variables }: Rule, warn: Warn): void {
  const links = terms.flatMap((term) => term.links.map((link) => ({ link, term })));
  const inTemplates = terms.flatMap(({ template }) => (template ? templateTexts(template) : [])).join(' ');
  variables.forEach((name, variable) => {
    const [first, second] = links.filter(({ link }) => link.variable === variable);
    // In a Careful term, one occurrence already says that all the parses agree.
    if (second || first.term.quantifier === 'every' || inTemplates.match(VARIABLE)?.includes(name)) return;
    warn(first.link.location, `variable ${name} is used only once, so it links nothing; use it again or drop it`);
  });
}

/** Once it fails at a token, removing parses cannot make it hold there. */
const isMonotone = (term: Term): boolean =>
  term.fixed &&
  term.quantifier === 'some' &&
  term.checks.every((check) => check.kind === 'place' || (check.kind === 'has' && !check.negated));

/** Whether `earlier` matches wherever `later` does, and has by then acted on the same parses. */
function shadows(earlier: Rule, later: Rule): boolean {
  if (earlier.kind !== later.kind || !earlier.terms.every(isMonotone)) return false;
  if (earlier.cause.signature === later.cause.signature) return true;
  if (earlier.kind !== 'constraint' || earlier.variables.length > 0) return false;
  const [target, otherTarget] = [earlier.terms.find(acts), later.terms.find(acts)];
  if (!target || !otherTarget) return false;
  const covers = (wide: Term, narrow: Term): boolean =>
    narrow.fixed &&
    narrow.quantifier !== 'none' &&
    narrow.from - otherTarget.from === wide.from - target.from &&
    !wide.phrase &&
    implies(narrow.mask.test, wide.mask.test) &&
    wide.checks.every((check) => narrow.checks.some(({ text }) => text === check.text));
  const repeats = (narrow: Term, wide: Term): boolean =>
    wide.action === narrow.action &&
    covers(wide, narrow) &&
    (narrow.action === 'Delete' || (narrow.mask === wide.mask && narrow.links.length === 0 && !narrow.phrase));
  return (
    later.terms.every((narrow) => !acts(narrow) || earlier.terms.some((wide) => repeats(narrow, wide))) &&
    earlier.terms.every((wide) => later.terms.some((narrow) => covers(wide, narrow)))
  );
}

/** Warns of rules that are legal but can hardly be what their writer meant. */
export function lint(rules: readonly Rule[], report: Report): void {
  const warn: Warn = (location, message) => report.add({ ...location, severity: 'warning', message });
  const byName = new Map<string, Rule>();
  /** Earlier rules, by the action of their first acting term and one feature that it reads. */
  const rivals = new Map<string, Rule[]>();
  const featuresRead = (term: Term): string[] => conjunctsOf(term.mask.test).map((test) => test.path?.key ?? '');

  for (const rule of [...rules].sort((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage))) {
    if (report.full) return;
    const start = rule.terms[0].location;
    const namesake = byName.get(rule.name);
    if (namesake && rule.name !== `${rule.file}:${rule.line}`) {
      warn(start, `another rule at ${namesake.file}:${namesake.line} is called "${rule.name}"; rename one`);
    }
    byName.set(rule.name, rule);
    checkVariables(rule, warn);
    for (const term of rule.terms) {
      const reason = whyNoMatch(term, rule);
      if (reason) warn(term.location, `this rule cannot match: ${reason}`);
    }
    const target = rule.terms.find(acts);
    if (!target) warn(start, 'this rule does nothing; give a term an action such as ": Output"');
    if (!target || rule.kind === 'vote' || rule.disabled) continue;
    const features = featuresRead(target);
    for (const feature of new Set(['', ...features])) {
      const shadow = rivals.get(`${target.action} ${feature}`)?.find((earlier) => shadows(earlier, rule));
      if (!shadow) continue;
      const place = `${shadow.file}:${shadow.line}`;
      const called = shadow.name === place ? `the rule at ${place}` : `"${shadow.name}" (${place})`;
      warn(start, `this rule is shadowed by ${called}, which acts on the same parses first`);
      break;
    }
    const key = `${target.action} ${features[0] ?? ''}`;
    const list = rivals.get(key) ?? [];
    if (list.push(rule) > MOST_RIVALS) list.shift();
    rivals.set(key, list);
  }
}
