import { compileGrammar, type Grammar } from '../grammar/grammar.ts';
import type { Model } from '../models/model.ts';
import { loadModel } from '../models/model-file.ts';
import { type Analyzer, turkishAnalyzer } from '../morphology/analyzer.ts';
import { type Cause, Cohort, type Sentence, STAGES, type Stage, sentenceOf } from '../morphology/cohort.ts';
import { type Parse, parseOf, sameParse } from '../morphology/parse.ts';
import { makeWord, type Word } from '../morphology/word.ts';
import type { Project } from '../project/project.ts';
import type { StoredSentence } from '../project/records.ts';
import { type RuleSet, readDraft } from '../project/rule-sets.ts';
import { createTagger, DEFAULT_STAGES, type Tagger } from '../tagging/tagger.ts';
import type { Outline } from './outline.ts';

/** The name under which a project keeps the model that went on training from its gold. */
export const ADAPTED_MODEL = '';

export const MADE_BY_USER: Cause = { stage: 'user', rule: 'unit' };

export interface PipelineParts {
  readonly analyzer: Analyzer;
  readonly grammar: Grammar;
  readonly stages: readonly Stage[];
  /** The model that the project chose. Undefined for the shipped one. */
  readonly model: Model | undefined;
  /** That model after it has learned from the project's gold, so never the one to score. */
  readonly adapted: Model | undefined;
}

/** The index of the candidate that a person's parse stands for, or -1. */
export function indexOfParse(parses: readonly Parse[], text: string): number {
  const exact = parses.findIndex((parse) => parse.text === text);
  return exact >= 0 ? exact : parses.findIndex((parse) => sameParse(parse, parseOf(text)));
}

/** A cohort fixed to a person's parses, which need not be among the word's candidates. */
export function fixedCohort(word: Word, parses: readonly string[]): Cohort {
  const missing = parses.filter((text) => indexOfParse(word.parses, text) < 0).map(parseOf);
  const cohort = new Cohort(
    missing.length > 0 ? makeWord(word.form, [...word.parses, ...missing], word.guessed) : word,
  );
  cohort.fix(parses.map((text) => indexOfParse(cohort.parses, text)));
  return cohort;
}

export function compileRules({ files, off }: RuleSet, analyzer: Analyzer, earlier?: Grammar): Grammar {
  return compileGrammar(files, { markers: analyzer.markers, disabled: new Set(off), earlier });
}

export function storedModels(project: Project): Pick<PipelineParts, 'model' | 'adapted'> {
  const load = (name: unknown): Model | undefined => {
    const bytes = typeof name === 'string' ? project.modelBytes(name) : undefined;
    return bytes && loadModel(bytes, `${project.path} (its model "${name}")`);
  };
  return { model: load(project.setting('model')), adapted: load(ADAPTED_MODEL) };
}

/** How a project's sentences are tagged. It never changes: `with` gives another. */
export class Pipeline {
  readonly parts: PipelineParts;
  /** For annotating. */
  readonly tagger: Tagger;
  /** For scoring against gold: its model has not seen the project's picks. */
  readonly blindTagger: Tagger;

  constructor(parts: PipelineParts) {
    this.parts = parts;
    this.blindTagger = createTagger(parts);
    this.tagger = parts.adapted ? createTagger({ ...parts, model: parts.adapted }) : this.blindTagger;
  }

  static of(project: Project): Pipeline {
    const analyzer = turkishAnalyzer(project.lexicon());
    const chosen = project.setting('stages');
    const stages = Array.isArray(chosen) ? STAGES.filter((stage) => chosen.includes(stage)) : DEFAULT_STAGES;
    return new Pipeline({
      analyzer,
      grammar: compileRules(readDraft(project).live, analyzer),
      stages,
      ...storedModels(project),
    });
  }

  with(parts: Partial<PipelineParts>): Pipeline {
    return new Pipeline({ ...this.parts, ...parts });
  }

  /** Whether a sentence's tags depend on the others of its batch. */
  get batched(): boolean {
    return this.parts.stages.includes('context');
  }

  /** The sentences that must be tagged together with this one, itself among them. */
  batchOf(sentence: number, outline: Outline): readonly number[] {
    const { batch } = outline.position(sentence);
    return this.batched ? batch : [sentence];
  }

  /** The candidates. Nothing that a person or the file said about a token goes into them. */
  words({ tokens }: StoredSentence): Word[] {
    return this.blindTagger.words(tokens.map(({ form, candidates }) => ({ form, candidates })));
  }

  /** Ready for `tagger.run`, with the picks and the units that people made as fixed context. */
  withPicks(stored: StoredSentence, words: readonly Word[] = this.words(stored)): Sentence {
    const { tokens, units, apart } = stored;
    const cohorts = words.map((word, at) => {
      const { decision } = tokens[at];
      return decision ? fixedCohort(word, decision.parses) : new Cohort(word);
    });
    const spans = units.map(({ start, end, parse }) => {
      const form = tokens
        .slice(start, end)
        .map((token) => token.form)
        .join(' ');
      return { start, end, unit: fixedCohort(makeWord(form, []), [parse]), cause: MADE_BY_USER };
    });
    return { cohorts, spans, apart: apart.length > 0 ? new Set(apart) : undefined };
  }

  /** Ready for `blindTagger.run`. */
  blind(stored: StoredSentence): Sentence {
    return sentenceOf(this.words(stored));
  }
}
