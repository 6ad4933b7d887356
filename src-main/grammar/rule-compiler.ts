import { suggestion } from '../text/suggestion.ts';
import type { ConditionCompiler } from './condition-compiler.ts';
import type { Location, Report, Source } from './diagnostic.ts';
import { hashOf } from './parse-test.ts';
import { acts, type Rule, type Term } from './rule.ts';
import type { RuleSyntax } from './syntax.ts';
import { templateTexts, VARIABLE } from './template.ts';
import { TermCompiler } from './term-compiler.ts';
import { isPlain } from './triggers.ts';

const fail = (report: Report, location: Location, message: string): void =>
  report.add({ ...location, severity: 'error', message });

/** Checks that each variable has a value where one is needed. Returns the last term that needs each. */
function traceVariables(terms: readonly Term[], variables: readonly string[], report: Report): number[] {
  const lastUse = variables.map(() => 0);
  const bound = new Set<string>();
  terms.forEach((term, index) => {
    for (const { variable, negated, location } of term.links) {
      const name = variables[variable];
      lastUse[variable] = index;
      if (!negated && term.quantifier !== 'none') bound.add(name);
      else if (!bound.has(name)) fail(report, location, `${name} has no value yet; put the term that binds it first`);
    }
    for (const name of term.template ? (templateTexts(term.template).join(' ').match(VARIABLE) ?? []) : []) {
      const advice = suggestion(name, bound, `; bind it by this term at the latest: Lex = ${name}`);
      if (bound.has(name)) lastUse[variables.indexOf(name)] = index;
      else fail(report, term.location, `the template's ${name} has no value${advice}`);
    }
  });
  return lastUse;
}

function kindOf(terms: readonly Term[], report: Report): Rule['kind'] {
  const acting = terms.filter(acts);
  if (acting.some((term) => term.action === 'Vote')) {
    const other = acting.find((term) => term.action !== 'Vote');
    if (other) fail(report, other.location, `a rule that votes cannot also ${other.action}; make it two rules`);
    return 'vote';
  }
  const [composing, second] = acting.filter((term) => term.action === 'Compose');
  if (!composing) return 'constraint';
  if (second) fail(report, second.location, 'a rule composes one unit; keep Compose on its last word only');
  for (const term of terms) {
    if (term.fixed || term.quantifier === 'none' || term.action === 'Context') continue;
    fail(report, term.location, 'the words of a unit have fixed positions; give this term the action Context');
  }
  return 'compose';
}

/** Undefined when the rule has an error, which is then in the compiler's report. */
export function compileRule(syntax: RuleSyntax, source: Source, compiler: ConditionCompiler): Rule | undefined {
  const { report } = compiler;
  const errorsBefore = report.errors;
  const variables: string[] = [];
  const terms: Term[] = [];
  const meanings: string[] = [];
  for (const termSyntax of syntax.terms) {
    const { term, meaning } = new TermCompiler(compiler, source, variables).compile(termSyntax, terms.at(-1));
    terms.push(term);
    meanings.push(meaning);
  }
  const lastUse = traceVariables(terms, variables, report);
  const kind = kindOf(terms, report);
  if (report.errors > errorsBefore) return undefined;

  const location = source.locate(syntax);
  const { file, line } = location;
  const { stage, block, score } = syntax;
  const name = syntax.name?.text ?? `${file}:${line}`;
  return {
    name,
    reason: syntax.reason ?? '',
    score,
    stage,
    block,
    file,
    line,
    location,
    examples: syntax.examples.map((example) => ({ text: example.text, location: source.locate(example) })),
    disabled: false,
    cause: { stage, rule: name, file, line, signature: hashOf(meanings.join(';')).toString(36) },
    kind,
    terms,
    direct: kind === 'constraint' && terms.every(isPlain),
    variables,
    lastUse,
  };
}
