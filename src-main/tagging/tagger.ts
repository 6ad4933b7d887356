import { compileGrammar, type Firing, type Grammar, shippedRuleFiles } from '../grammar/grammar.ts';
import { RULE_STAGES } from '../grammar/syntax.ts';
import { narrowUnits } from '../grammar/units.ts';
import { applyContextStatistics } from '../models/learning/context-statistics.ts';
import type { Model } from '../models/model.ts';
import { shippedModel } from '../models/model-file.ts';
import { type Analyzer, turkishAnalyzer } from '../morphology/analyzer.ts';
import { type Cohort, Newcomers, type Sentence, STAGES, type Stage } from '../morphology/cohort.ts';
import { markersOf } from '../morphology/markers.ts';
import { makeWord, type Word, wordsWithCandidates, wordWithCandidates } from '../morphology/word.ts';

export interface TokenInput {
  readonly form: string;
  /** Where given, they take the place of analysis. Their order means nothing. */
  readonly candidates?: readonly string[];
}

/** Each part defaults to the shipped one, which is loaded when it is first needed. */
export interface TaggerParts {
  readonly analyzer?: Analyzer;
  /** A model that makes its own candidates is for another tag set, so with one the default is no rules. */
  readonly grammar?: Grammar;
  readonly model?: Model;
  /** They run in the order of `STAGES`, whatever the order here. */
  readonly stages?: readonly Stage[];
}

export interface RunOptions {
  readonly tracer?: (sentence: number, firing: Firing) => void;
  /** The tracer does not need the matches of a rule that only narrows. See `Tracer`. */
  readonly brief?: boolean;
  /** Called for each stage that is switched on, once all the sentences have passed it. */
  readonly afterStage?: (stage: Stage) => void;
  /** The words have been through `prepare`, so it need not look for new ones. It changes no result. */
  readonly prepared?: boolean;
}

export interface Tagger {
  readonly stages: readonly Stage[];
  /** The `analysis` stage, for one sentence. Switched off, it leaves a token that has no candidates unknown. */
  words(tokens: readonly TokenInput[]): Word[];
  /** Does the later stages' work on some new words while they are at hand. It changes no result. */
  prepare(cohorts: readonly Cohort[]): void;
  /** The other stages, in place. Only `context` looks beyond a sentence: its statistics are over all of these. */
  run(sentences: readonly Sentence[], options?: RunOptions): void;
}

/** Ahead of the model, context statistics lose as much on one corpus as they gain on another, so they are off. */
export const DEFAULT_STAGES: readonly Stage[] = STAGES.filter((stage) => stage !== 'context');

function runContext(sentences: readonly Sentence[]): void {
  applyContextStatistics(sentences);
  for (const sentence of sentences) narrowUnits(sentence);
}

const isRuleStage = (stage: Stage): boolean => RULE_STAGES.includes(stage);

/** The stages in order, with those of rules that follow one another joined into one step. */
function stepsOf(stages: readonly Stage[]): Stage[][] {
  const steps: Stage[][] = [];
  for (const [at, stage] of stages.entries()) {
    if (isRuleStage(stage) && isRuleStage(stages[at - 1])) steps[steps.length - 1].push(stage);
    else steps.push([stage]);
  }
  return steps;
}

export function createTagger(parts: TaggerParts = {}): Tagger {
  const stages = STAGES.filter((stage) => (parts.stages ?? DEFAULT_STAGES).includes(stage));
  const steps = stepsOf(stages);
  const analyses = stages.includes('analysis');
  let { analyzer, grammar, model } = parts;
  const [newToRules, newToModel] = [new Newcomers(), new Newcomers()];

  function theAnalyzer(): Analyzer {
    analyzer ??= turkishAnalyzer();
    return analyzer;
  }

  function words(tokens: readonly TokenInput[]): Word[] {
    const forms = new Array<string>(tokens.length);
    const lists: (readonly string[])[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const { form, candidates } = tokens[at];
      forms[at] = form;
      if (candidates) lists.push(candidates);
    }
    if (lists.length === tokens.length) return wordsWithCandidates(forms, lists);
    const predicted = analyses ? parts.model?.candidates?.(forms) : undefined;
    if (analyses && !predicted && lists.length === 0) return theAnalyzer().analyzeAll(forms);
    return tokens.map(({ form, candidates }, position) => {
      if (candidates) return wordWithCandidates(form, candidates);
      return analyses ? (predicted?.[position] ?? theAnalyzer().analyze(form)) : makeWord(form, []);
    });
  }

  function preparedGrammar(sentences: readonly Sentence[]): Grammar {
    grammar ??= compileGrammar(parts.model?.candidates ? [] : shippedRuleFiles(), {
      markers: analyzer?.markers ?? markersOf,
    });
    grammar.prepare(newToRules.among(sentences));
    return grammar;
  }

  function preparedModel(sentences: readonly Sentence[]): Model {
    model ??= shippedModel();
    model.prepare?.(newToModel.among(sentences));
    return model;
  }

  function prepare(cohorts: readonly Cohort[]): void {
    const sentences = [{ cohorts, spans: [] }];
    if (stages.some(isRuleStage)) preparedGrammar(sentences);
    if (stages.includes('model')) preparedModel(sentences);
  }

  function runRules(
    sentences: readonly Sentence[],
    own: readonly Stage[],
    { tracer, brief, prepared }: RunOptions,
  ): void {
    const grammar = preparedGrammar(prepared ? [] : sentences);
    for (let index = 0; index < sentences.length; index++) {
      const traced = tracer && Object.assign((firing: Firing) => tracer(index, firing), { brief });
      grammar.applyAll(sentences[index], own, traced);
    }
  }

  function runModel(sentences: readonly Sentence[], { prepared }: RunOptions): void {
    const model = preparedModel(prepared ? [] : sentences);
    for (const sentence of sentences) {
      model.apply(sentence);
      narrowUnits(sentence);
    }
  }

  function run(sentences: readonly Sentence[], options: RunOptions = {}): void {
    const { afterStage } = options;
    for (const step of afterStage ? stages.map((stage) => [stage]) : steps) {
      const [stage] = step;
      if (stage === 'context') runContext(sentences);
      else if (stage === 'model') runModel(sentences, options);
      else if (isRuleStage(stage)) runRules(sentences, step, options);
      afterStage?.(stage);
    }
  }

  return { stages, words, prepare, run };
}
