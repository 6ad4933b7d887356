import type { Sentence } from '../morphology/cohort.ts';
import { hitsOf } from './actions.ts';
import { ConditionCompiler, type NameOptions } from './condition-compiler.ts';
import type { Diagnostic, RuleFile } from './diagnostic.ts';
import { Matcher } from './matcher.ts';
import { parseRuleFile } from './parser.ts';
import { Profiler } from './profile.ts';
import { QuickTests } from './quick-tests.ts';
import { compileRule } from './rule-compiler.ts';
import { View } from './view.ts';

export interface PatternOptions extends NameOptions {
  /** Rule files whose sets and declarations the pattern may use. */
  readonly files?: readonly RuleFile[];
}

/** The terms of a rule, used to search. Actions and the full stop may be left out, and actions are not carried out. */
export interface Pattern {
  readonly diagnostics: readonly Diagnostic[];
  /** For each match, the tokens that met the terms, rising. Nothing when the pattern has an error. */
  find(sentence: Sentence): { tokens: number[] }[];
}

const NAME = 'pattern';

export function compilePattern(text: string, options: PatternOptions = {}): Pattern {
  let file = parseRuleFile({ name: NAME, text });
  const last = file.lexemes.findLast(({ kind }) => kind !== 'end' && kind !== 'comment');
  if (last && last.kind !== 'unclosed' && !(last.kind === 'symbol' && last.text === '.')) {
    file = parseRuleFile({ name: NAME, text: `${text.slice(0, last.end)} .` });
  }
  const compiler = new ConditionCompiler([...(options.files ?? []).map(parseRuleFile), file], options);
  const { report } = compiler;
  for (const diagnostic of file.diagnostics) report.add(diagnostic);
  const [first, second] = file.rules;
  if (second) report.error(file.source, second, 'a pattern is one rule; separate its terms with ";"');
  if (!first && file.diagnostics.length === 0) {
    report.error(file.source, { start: 0, end: text.length }, 'the pattern is empty; try Case = Dat');
  }
  const rule = first && !second ? compileRule(first, file.source, compiler) : undefined;
  const quick = new QuickTests(rule ? [rule] : []);
  let profiler = new Profiler(compiler.tests.masks);

  const find: Pattern['find'] = (sentence) => {
    if (!rule) return [];
    profiler = profiler.renewed();
    const view = new View(sentence, profiler);
    const matcher = new Matcher(rule, view);
    const found: { tokens: number[] }[] = [];
    for (let anchor = 0; anchor < view.profiles.length; anchor++) {
      const match = quick.mayMatch(0, view, anchor) && matcher.matchAt(anchor);
      if (!match) continue;
      const positions = match.flatMap(hitsOf).map((hit) => hit.position);
      const tokens = new Set<number>();
      for (const position of positions.length > 0 ? positions : [anchor]) {
        for (let token = view.firstToken(position); token <= view.lastToken(position); token++) tokens.add(token);
      }
      found.push({ tokens: [...tokens].sort((a, b) => a - b) });
    }
    return found;
  };
  return { diagnostics: report.diagnostics, find };
}
