import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Cohort, type Sentence, STAGES, type Stage } from '../morphology/cohort.ts';
import { resourcePath } from '../text/resources.ts';
import { Compilation } from './compilation.ts';
import type { NameOptions } from './condition-compiler.ts';
import type { Diagnostic, RuleFile } from './diagnostic.ts';
import { lint } from './lint.ts';
import { parseRuleFile } from './parser.ts';
import type { Rule, Tracer } from './rule.ts';
import { overrunWarning, StageProgram } from './stage-program.ts';
import { narrowUnits } from './units.ts';
import { View } from './view.ts';

export { type Diagnostic, formatDiagnostic, type RuleFile } from './diagnostic.ts';
export type { Firing, FiringMatch, Rule, Tracer } from './rule.ts';

export interface GrammarOptions extends NameOptions {
  /** Names of rules to switch off. */
  readonly disabled?: ReadonlySet<string>;
  /** Told, once for each rule, that it ran into `LIMITS.bindingSteps` while tagging. */
  readonly onWarning?: (warning: Diagnostic) => void;
  /** A grammar of much the same files, whose work is used again. It changes no result. */
  readonly earlier?: Grammar;
}

export interface Grammar {
  /** In file order. A rule with an error is left out, and the others work. */
  readonly rules: readonly Rule[];
  /** By file and line. */
  readonly diagnostics: readonly Diagnostic[];
  /** Runs the rules of one stage, narrowing the sentence in place. */
  apply(sentence: Sentence, stage: Stage, tracer?: Tracer): void;
  /** The same as applying each of these stages in turn, and quicker. */
  applyAll(sentence: Sentence, stages: readonly Stage[], tracer?: Tracer): void;
  /** Does the work on the words of these tokens ahead of their sentences. It changes no result. */
  prepare(cohorts: readonly Cohort[]): void;
  /** The sentence as these rules see it, and the stage's rules: for running them one at a time. */
  view(sentence: Sentence): View;
  program(stage: Stage): StageProgram;
}

/** The files of rules/turkish/rules, in name order. */
export function shippedRuleFiles(): RuleFile[] {
  const folder = resourcePath('rules', 'turkish', 'rules');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.rules'))
    .sort()
    .map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
}

const compilations = new WeakMap<Grammar, Compilation>();

/** Never throws: what is wrong is in `diagnostics`. */
export function compileGrammar(files: readonly RuleFile[], options: GrammarOptions = {}): Grammar {
  // Nothing may hold on to `earlier`, or each grammar would keep all those before it alive.
  const { earlier, disabled, onWarning, ...names } = options;
  const compilation = new Compilation(files.map(parseRuleFile), names, earlier && compilations.get(earlier));
  const { report } = compilation;
  const rules = compilation.rules.map((rule) => (disabled?.has(rule.name) ? { ...rule, disabled: true } : rule));
  // Tagging with the shipped rules never asks for the warnings, and starts sooner without them.
  let diagnostics: Diagnostic[] | undefined;
  const diagnose = (): Diagnostic[] => {
    lint(rules, report);
    const order = new Map(files.map((file, index) => [file.name, index]));
    return report.diagnostics.sort(
      (a, b) => (order.get(a.file) ?? 0) - (order.get(b.file) ?? 0) || a.line - b.line || a.column - b.column,
    );
  };

  const overrun = new Set<Rule>();
  const onOverrun = (rule: Rule): void => {
    if (!overrun.has(rule)) onWarning?.(overrunWarning(rule));
    overrun.add(rule);
  };
  const programs = STAGES.map((stage) => {
    const running = rules.filter((rule) => rule.stage === stage && !rule.disabled);
    return new StageProgram(stage, running, onOverrun);
  });
  const program = (stage: Stage): StageProgram => programs[STAGES.indexOf(stage)];
  const view = (sentence: Sentence): View => {
    narrowUnits(sentence);
    return new View(sentence, compilation.profiler());
  };
  const applyAll: Grammar['applyAll'] = (sentence, stages, tracer) => {
    let seen: View | undefined;
    for (const stage of stages) {
      const running = program(stage);
      if (running.rules.length === 0) continue;
      if (seen) seen.followTokens();
      else seen = view(sentence);
      running.run(seen, tracer);
    }
  };
  const grammar: Grammar = {
    rules,
    get diagnostics() {
      diagnostics ??= diagnose();
      return diagnostics;
    },
    apply: (sentence, stage, tracer) => applyAll(sentence, [stage], tracer),
    applyAll,
    prepare: (cohorts) => compilation.profiler().prepare(cohorts),
    view,
    program,
  };
  compilations.set(grammar, compilation);
  return grammar;
}
