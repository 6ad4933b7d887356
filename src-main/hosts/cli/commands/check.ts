import { exampleDiagnostic, runExamples } from '../../../grammar/examples.ts';
import { formatDiagnostic, shippedRuleFiles } from '../../../grammar/grammar.ts';
import { turkishAnalyzer } from '../../../morphology/analyzer.ts';
import { segment } from '../../../text/segment.ts';
import { readLexiconFile } from '../lexicon-file.ts';
import { say } from '../messages.ts';
import { orStandardInput } from '../operands.ts';
import { writeOutput } from '../output.ts';
import { grammarOf } from '../pipeline.ts';
import { readRuleFiles } from '../rule-files.ts';
import { counted } from '../table.ts';

export interface CheckOptions {
  readonly shipped?: boolean;
  readonly lexicon?: string;
  readonly strict?: boolean;
  readonly openTags?: boolean;
}

export async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  const { shipped, lexicon, strict, openTags } = options;
  const files = shipped ? [...shippedRuleFiles(), ...readRuleFiles(paths)] : readRuleFiles(orStandardInput(paths));
  const analyzer = turkishAnalyzer(lexicon ? readLexiconFile(lexicon) : []);
  const grammar = grammarOf(files, analyzer, { openTags });
  const examples = runExamples(grammar, (text) =>
    [...segment(text)].flatMap(({ tokens }) => tokens.map(({ form }) => analyzer.analyze(form))),
  );
  const failed = examples.filter(({ passed }) => !passed);
  for (const diagnostic of [...grammar.diagnostics, ...failed.map(exampleDiagnostic)])
    say(formatDiagnostic(diagnostic));

  const errors = grammar.diagnostics.filter(({ severity }) => severity === 'error').length;
  const warnings = grammar.diagnostics.length - errors;
  const counts = [counted(grammar.rules.length, 'rule'), counted(errors, 'error'), counted(warnings, 'warning')];
  const passing = `${examples.length - failed.length} of ${counted(examples.length, 'example')} passed`;
  await writeOutput(undefined, `${counts.join(', ')}; ${passing}\n`);
  if (errors > 0 || failed.length > 0 || (strict && warnings > 0)) process.exitCode = 1;
}
