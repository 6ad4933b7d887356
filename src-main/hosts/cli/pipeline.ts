/** From the options of a command to the tagger that they describe. */
import type { CorpusSentence } from '../../formats/corpus.ts';
import { readInputFile } from '../../formats/files.ts';
import {
  compileGrammar,
  formatDiagnostic,
  type Grammar,
  type RuleFile,
  shippedRuleFiles,
} from '../../grammar/grammar.ts';
import { loadModel } from '../../models/model-file.ts';
import { type Analyzer, type LexiconEntry, turkishAnalyzer } from '../../morphology/analyzer.ts';
import { STAGES, type Stage } from '../../morphology/cohort.ts';
import { markersOf } from '../../morphology/markers.ts';
import { DEFAULT_STAGES, type TaggerParts } from '../../tagging/tagger.ts';
import { InputError } from '../../text/input-error.ts';
import type { CandidateOptions } from './candidates.ts';
import type { InputOptions } from './input.ts';
import { type InputTags, inputTags } from './input-tags.ts';
import { readLexiconFile } from './lexicon-file.ts';
import { say } from './messages.ts';
import { isFolder, readRuleFiles } from './rule-files.ts';
import { counted } from './table.ts';

export interface PipelineOptions extends InputOptions, CandidateOptions {
  readonly rules?: readonly string[];
  readonly addRules?: readonly string[];
  readonly lexicon?: string;
  readonly model?: string;
  readonly until?: Stage;
  readonly skip?: readonly Stage[];
  readonly with?: readonly Stage[];
}

/** A tagger as plain data, with its files read once, so that every thread builds the same one. */
export interface Pipeline {
  readonly stages: readonly Stage[];
  /** What is undefined is the shipped part. */
  readonly rules?: readonly RuleFile[];
  readonly lexicon?: readonly LexiconEntry[];
  readonly model?: { readonly file: string; readonly bytes: Uint8Array };
  readonly tags?: InputTags;
}

const WARNINGS_SHOWN = 5;

/** In `--rules a.rules haber.txt`, the list of rule files has swallowed the input. This hands it back. */
export function reclaimInput<T extends PipelineOptions>(files: readonly string[], options: T): [readonly string[], T] {
  const isRules = (path: string): boolean => path.endsWith('.rules') || isFolder(path);
  for (const key of files.length === 0 ? (['rules', 'addRules'] as const) : []) {
    const paths = options[key] ?? [];
    const end = paths.findLastIndex(isRules) + 1;
    if (end > 0 && end < paths.length) return [paths.slice(end), { ...options, [key]: paths.slice(0, end) }];
  }
  return [files, options];
}

/** Naming a stage in `--until` switches it on. */
function stagesOf({ until, skip = [], with: extra = [] }: PipelineOptions): Stage[] {
  const wanted = [...DEFAULT_STAGES, ...extra, until];
  const reached = until ? STAGES.slice(0, STAGES.indexOf(until) + 1) : STAGES;
  return reached.filter((stage) => wanted.includes(stage) && !skip.includes(stage));
}

/** `sample` is the input or its start, whose tags the user's rules may name. */
export function readPipeline(options: PipelineOptions, sample: readonly CorpusSentence[]): Pipeline {
  const { rules, addRules, lexicon, model } = options;
  return {
    stages: stagesOf(options),
    rules:
      rules || addRules
        ? [...(rules ? readRuleFiles(rules) : shippedRuleFiles()), ...readRuleFiles(addRules ?? [])]
        : undefined,
    lexicon: lexicon === undefined ? undefined : readLexiconFile(lexicon),
    model: model === undefined ? undefined : { file: model, bytes: readInputFile(model) },
    tags: rules || addRules ? inputTags(sample) : undefined,
  };
}

/** Without an analyzer, the markers are the shipped ones. */
export function grammarOf(
  files: readonly RuleFile[],
  analyzer: Analyzer | undefined,
  tags?: Partial<InputTags>,
  tell: (warning: string) => void = say,
): Grammar {
  return compileGrammar(files, {
    ...tags,
    markers: analyzer?.markers ?? markersOf,
    onWarning: (warning) => tell(formatDiagnostic(warning)),
  });
}

/** `tell` takes the warnings that the user's rules give as they run. */
export function partsOf({ stages, rules, lexicon, model: saved, tags }: Pipeline, tell = say): TaggerParts {
  const analyzer = lexicon && turkishAnalyzer(lexicon);
  const model = saved && loadModel(saved.bytes, saved.file);
  const openTags = tags?.openTags || model?.candidates !== undefined;
  return { stages, analyzer, model, grammar: rules && grammarOf(rules, analyzer, { ...tags, openTags }, tell) };
}

/** The same, after saying what is wrong with the user's rules. An error in them stops the command. */
export function checkedPartsOf(pipeline: Pipeline): TaggerParts {
  const parts = partsOf(pipeline);
  const diagnostics = parts.grammar?.diagnostics ?? [];
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  for (const diagnostic of errors.length > 0 ? errors : diagnostics.slice(0, WARNINGS_SHOWN))
    say(formatDiagnostic(diagnostic));
  if (errors.length > 0) throw new InputError(`the rules have ${counted(errors.length, 'error')}; nothing was done`);
  if (diagnostics.length > WARNINGS_SHOWN) say(`"tezgah check" lists all ${diagnostics.length} warnings.`);
  return parts;
}
