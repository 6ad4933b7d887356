/** Blind tagging with one grammar, which does again only what an edit can have changed. */
import { declarationsOf } from '../../grammar/compilation.ts';
import type { Grammar, RuleFile } from '../../grammar/grammar.ts';
import { parseRuleFile } from '../../grammar/parser.ts';
import { type Cause, type Sentence, sentenceOf } from '../../morphology/cohort.ts';
import type { Word } from '../../morphology/word.ts';
import { preferredIndex } from '../../tagging/outcome.ts';
import { createTagger, type Tagger } from '../../tagging/tagger.ts';
import type { PipelineParts } from '../pipeline.ts';
import { affectedBy, type Course, keyOf, type Layout } from './grammar-change.ts';
import type { Sample } from './samples.ts';

/** What tagging made of a sentence. */
export interface Verdict {
  /** For each parse of each token in turn, what had removed it before the model ran. */
  readonly removedBy: readonly (Cause | undefined)[];
  /** The units and the votes, which are all else that a model can see of the rules. */
  readonly rest: string;
  /** The model's choice for each token. Undefined where it may not be scored. */
  readonly chosen: readonly number[] | undefined;
}

/** Each sentence's latest verdicts under any grammar. Where rules leave it as before, the model need not run. */
export type Precedents = WeakMap<readonly Word[], Verdict[]>;

const PRECEDENTS_KEPT = 3;
/** Tagging a sentence costs about as much as asking of this many whether an edit can have affected them. */
const WORTH_OF_A_CASE = 5;
/** An edit that affects nearly every sentence is not worth asking about for long. */
const MOST_FRUITLESS = 100;

const sameCause = (a: Cause | undefined, b: Cause | undefined): boolean =>
  a === b || (a?.signature === b?.signature && a?.rule === b?.rule && a?.stage === b?.stage);

function removalsOf({ cohorts }: Sentence): (Cause | undefined)[] {
  const causes = new Array<Cause | undefined>(cohorts.reduce((sum, { parses }) => sum + parses.length, 0));
  let next = 0;
  for (const cohort of cohorts) for (let at = 0; at < cohort.parses.length; at++) causes[next++] = cohort.removedBy(at);
  return causes;
}

function restOf({ cohorts, spans }: Sentence): string {
  let rest = '';
  for (const { start, end, unit } of spans) {
    const parses = unit.parses.map(({ text }, at) => `${text} ${unit.isAlive(at)}`);
    rest += `${start}-${end} ${parses} ${unit.votes}\n`;
  }
  for (let at = 0; at < cohorts.length; at++) if (cohorts[at].votes) rest += `${at} ${cohorts[at].votes}\n`;
  return rest;
}

const NO_UNITS: ReadonlySet<Word> = new Set();

function layoutOf({ cohorts, spans }: Sentence): Layout {
  const words = cohorts.map(({ word }) => word);
  for (const { start, end, unit } of [...spans].reverse()) words.splice(start, end - start, unit.word);
  return { words, units: new Set(spans.map(({ unit }) => unit.word)) };
}

interface Case extends Course {
  readonly verdict: Verdict;
}

export class Judge {
  readonly grammar: Grammar;
  readonly #declarations: string;
  readonly #keys: ReadonlyMap<Cause, string>;
  readonly #rules: Tagger;
  readonly #model: Tagger;
  readonly #precedents: Precedents;
  readonly #cases = new Map<readonly Word[], Case>();
  /** The cases of an earlier grammar, and which of them do not hold for this one. */
  #earlier: { readonly cases: Map<readonly Word[], Case>; affected(course: Course): boolean } | undefined;

  /** What asking about earlier cases has cost, less what it has saved, counted in questions. */
  #fruitless = 0;

  /** `files` are those of the grammar in `parts`. */
  constructor(parts: PipelineParts, files: readonly RuleFile[], precedents: Precedents, earlier?: Judge) {
    const { grammar, stages } = parts;
    this.grammar = grammar;
    this.#declarations = declarationsOf(files.map(parseRuleFile));
    this.#keys = new Map(grammar.rules.map((rule) => [rule.cause, keyOf(rule)]));
    this.#rules = createTagger({ ...parts, stages: stages.filter((stage) => stage !== 'model') });
    this.#model = createTagger({ ...parts, stages: ['model'] });
    this.#precedents = precedents;
    // Context statistics carry a change in one sentence to the others.
    if (!earlier || earlier.#declarations !== this.#declarations || stages.includes('context')) return;
    const affected = affectedBy(earlier.grammar, grammar);
    this.#earlier = affected && { cases: earlier.#cases, affected };
  }

  verdictsOf(batch: readonly Sample[]): Verdict[] {
    const known = batch.map(({ words }) => (this.#cases.get(words) ?? this.#inherit(words))?.verdict);
    if (known.every((verdict) => verdict !== undefined)) return known;
    const sentences = batch.map(({ words }) => sentenceOf(words));
    const courses = batch.map(({ words }) => ({ fired: [] as string[], layouts: [{ words, units: NO_UNITS }] }));
    this.#rules.run(sentences, {
      brief: true,
      tracer: (at, { cause, matches }) => {
        courses[at].fired.push(this.#keys.get(cause) ?? '');
        if (matches.some(({ action }) => action === 'Compose')) courses[at].layouts.push(layoutOf(sentences[at]));
      },
    });
    return batch.map((sample, at) => {
      const verdict = this.#conclude(sample, sentences[at]);
      this.#cases.set(sample.words, { ...courses[at], verdict });
      return verdict;
    });
  }

  #inherit(words: readonly Word[]): Case | undefined {
    const old = this.#earlier?.cases.get(words);
    if (!old || this.#fruitless >= MOST_FRUITLESS) return undefined;
    const affected = this.#earlier?.affected(old);
    this.#fruitless += affected ? 1 : -WORTH_OF_A_CASE;
    if (affected) return undefined;
    this.#cases.set(words, old);
    return old;
  }

  #conclude({ words, unseen }: Sample, sentence: Sentence): Verdict {
    const [removedBy, rest] = [removalsOf(sentence), restOf(sentence)];
    const precedents = this.#precedents.get(words) ?? [];
    let verdict = precedents.find(
      (old) => old.rest === rest && old.removedBy.every((cause, at) => sameCause(cause, removedBy[at])),
    );
    if (!verdict) {
      if (unseen) this.#model.run([sentence]);
      verdict = { removedBy, rest, chosen: unseen ? sentence.cohorts.map(preferredIndex) : undefined };
      this.#precedents.set(words, [verdict, ...precedents].slice(0, PRECEDENTS_KEPT));
    }
    return verdict;
  }
}
