/** Tries rules that are not in the grammar yet on the gold, each alone, at the place where it would be put. */
import { Actor } from '../../grammar/actions.ts';
import type { Grammar, Rule, Tracer } from '../../grammar/grammar.ts';
import { aliveIn } from '../../grammar/units.ts';
import { type Sentence, STAGES, type Stage, sentenceOf } from '../../morphology/cohort.ts';
import type { Task } from '../../project/task.ts';
import { createTagger, type Tagger } from '../../tagging/tagger.ts';
import { InputError } from '../../text/input-error.ts';
import { compileRules } from '../pipeline.ts';
import type { Workspace } from '../workspace.ts';
import { kindOf } from './effect.ts';
import { withFile } from './files.ts';
import type { Sample } from './samples.ts';
import type { ProposalKind, TokenChange } from './views.ts';

/** Accepted rules go to the end of these files. A correction runs early, before a rule can remove what it wants. */
export const HOMES: Readonly<Record<ProposalKind, { file: string; stage: Stage; heading: string }>> = {
  correction: { file: '01-corrections.rules', stage: 'choose', heading: 'Rules drafted from picks.' },
  choose: { file: '90-learned-choose.rules', stage: 'learned', heading: 'Choose rules learned from unlabelled text.' },
  delete: { file: '92-learned-delete.rules', stage: 'learned', heading: 'Delete rules learned from unlabelled text.' },
};

/** The parses of a token that a rule's acting term matches. */
export type Matched = (rule: number, sample: Sample, token: number, parses: readonly number[]) => void;

/** A rule of a grammar that holds only rules on trial. */
export interface Suspect {
  readonly grammar: Grammar;
  readonly rule: Rule;
}

export class Trial {
  readonly #workspace: Workspace;
  readonly #stage: Stage;
  /** The stage's rules that run before the place, and those that run after it. */
  readonly #before: Grammar;
  readonly #after: Grammar;
  readonly #grammar: Grammar;
  /** Context statistics are left out, since they would make each sentence depend on thousands of others. */
  readonly #stages: readonly Stage[];
  readonly #model: Tagger;
  readonly #choices = new WeakMap<Sample, number[][]>();

  constructor(workspace: Workspace, kind: ProposalKind) {
    const { file, stage } = HOMES[kind];
    const { parts } = workspace.pipeline;
    const { grammar, live } = workspace.lab.draft;
    Trial.check(workspace, kind);
    const order = withFile(live.files, { name: file, text: '' }).map(({ name }) => name);
    const early = (rule: Rule): boolean => rule.kind !== 'vote' && order.indexOf(rule.file) <= order.indexOf(file);
    const without = (dropped: (rule: Rule) => boolean): Grammar => {
      const off = [...live.off, ...grammar.rules.filter(dropped).map(({ name }) => name)];
      return compileRules({ files: live.files, off }, parts.analyzer, grammar);
    };
    this.#workspace = workspace;
    this.#stage = stage;
    this.#grammar = grammar;
    this.#before = without((rule) => !early(rule));
    this.#after = without(early);
    this.#stages = STAGES.filter((it) => parts.stages.includes(it) && it !== 'context' && it !== 'model');
    this.#model = createTagger({ ...parts, stages: ['model'] });
  }

  /** Refuses where the rules would never run. */
  static check({ pipeline }: Workspace, kind: ProposalKind): void {
    const { stage } = HOMES[kind];
    if (!pipeline.parts.stages.includes(stage))
      throw new InputError(`the new rules would run in the ${stage} stage; switch it on above the text`);
  }

  /** The rules of these texts, in the same order. Undefined for a text with an error. */
  suspects(texts: readonly string[]): (Suspect | undefined)[] {
    const text = [`stage ${this.#stage}.\n`, ...texts].join('');
    const { analyzer } = this.#workspace.pipeline.parts;
    const grammar = compileRules({ files: [{ name: 'trial', text }], off: [] }, analyzer);
    const byLine = new Map(grammar.rules.map((rule) => [rule.line, { grammar, rule }]));
    let line = 2;
    return texts.map((own) => {
      const suspect = byLine.get(line);
      line += own.split('\n').length - 1;
      return suspect;
    });
  }

  /** The sentence as a rule at the place would find it. */
  arrive({ words }: Sample): Sentence {
    const sentence = sentenceOf(words);
    for (const stage of this.#stages.slice(0, this.#stages.indexOf(this.#stage))) this.#grammar.apply(sentence, stage);
    this.#before.apply(sentence, this.#stage);
    return sentence;
  }

  static act({ grammar, rule }: Suspect, sentence: Sentence, tracer?: Tracer): void {
    grammar.program(rule.stage).sweep(rule, new Actor(grammar.view(sentence), tracer));
  }

  /** Finds where all the rules match in one pass, by making them vote: votes do not see each other. */
  *survey(texts: readonly string[], matched: Matched): Task<void> {
    const voters = this.suspects(texts.map((text) => text.replace(/ : (Output|Delete)(?=[;.]$)/m, ' : Vote = 1')));
    const indexes = new Map(voters.map((voter, at) => [voter?.rule.cause, at]));
    const grammar = voters.find((voter) => voter)?.grammar;
    const { samples } = this.#workspace.lab.bench;
    const { gold } = samples;
    for (const [done, id] of gold.entries()) {
      if (!this.#workspace.outline.has(id)) continue;
      const sample = samples.get(id);
      grammar?.apply(this.arrive(sample), this.#stage, ({ cause, matches }) => {
        const [rule, vote] = [indexes.get(cause), matches.find(({ action }) => action === 'Vote')];
        if (rule !== undefined && vote) matched(rule, sample, vote.token, vote.parses);
      });
      yield done / gold.length;
    }
  }

  /** The parses that each token ends with: the model's choice, or where that may not be scored, what the rules leave. */
  choices(sample: Sample, suspect?: Suspect): number[][] {
    const known = suspect ? undefined : this.#choices.get(sample);
    if (known) return known;
    const sentence = this.arrive(sample);
    if (suspect) Trial.act(suspect, sentence);
    this.#after.apply(sentence, this.#stage);
    for (const stage of this.#stages.slice(this.#stages.indexOf(this.#stage) + 1)) this.#grammar.apply(sentence, stage);
    if (sample.unseen) this.#model.run([sentence]);
    const choices = sentence.cohorts.map(aliveIn);
    if (!suspect) this.#choices.set(sample, choices);
    return choices;
  }

  /** The gold tokens of these sentences that the rule fixes or breaks. */
  *changes(suspect: Suspect, samples: Iterable<Sample>, progress: number): Task<TokenChange[]> {
    const changes: TokenChange[] = [];
    for (const sample of samples) {
      if (!this.#workspace.outline.has(sample.id)) continue;
      const [before, after] = [this.choices(sample), this.choices(sample, suspect)];
      for (const [token, gold] of sample.right.entries()) {
        const kind = gold && kindOf(before[token], after[token], gold);
        if (!gold || !kind || kind === 'changed') continue;
        const text = (at: number): string => sample.words[token].parses[at].text;
        const parses = { before: before[token].map(text), after: after[token].map(text), gold: text(gold[0]) };
        changes.push({ ...this.#workspace.lab.bench.samples.inContext(sample, token), kind, ...parses });
      }
      yield progress;
    }
    return changes;
  }
}
