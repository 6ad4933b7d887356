/** What each rule does in the project's text, blind to the picks. */
import type { Grammar, Rule } from '../../grammar/grammar.ts';
import { measureRules } from '../../grammar/rule-costs.ts';
import { sentenceOf } from '../../morphology/cohort.ts';
import type { Word } from '../../morphology/word.ts';
import type { Task } from '../../project/task.ts';
import { createTagger } from '../../tagging/tagger.ts';
import { HitList } from '../hits.ts';
import type { PipelineParts } from '../pipeline.ts';
import type { Hits } from '../views.ts';
import type { Workspace } from '../workspace.ts';
import type { Sample } from './samples.ts';
import type { RuleHit, RuleScores } from './views.ts';

/** All the gold is scored, and then other sentences up to this many tokens in all. */
const SCORED_TOKENS = 100_000;
const SENTENCES_AT_ONCE = 24;

/** One match of a rule, with the parses that it removed at each token that it acted on. */
interface Deed {
  readonly rule: Rule;
  readonly acts: readonly { readonly token: number; readonly removed: readonly number[] }[];
}

/** The deeds of one grammar. They do not depend on the gold, so a pick costs no new run. */
export class Ledger {
  readonly grammar: Grammar;
  readonly milliseconds = new Map<Rule, number>();
  readonly #parts: PipelineParts;
  readonly #deeds = new WeakMap<readonly Word[], Deed[]>();

  constructor(parts: PipelineParts, grammar: Grammar) {
    this.#parts = parts;
    this.grammar = grammar;
  }

  deedsOf(batch: readonly Sample[]): Deed[][] {
    const { stages } = this.#parts;
    const unknown = batch.filter(({ words }) => !this.#deeds.has(words));
    if (unknown.length > 0) this.#measure(stages.includes('context') ? batch : unknown);
    return batch.map(({ words }) => this.#deeds.get(words) ?? []);
  }

  #measure(batch: readonly Sample[]): void {
    const { stages } = this.#parts;
    const rules = new Map(this.grammar.rules.map((rule) => [rule.cause, rule]));
    const sentences = batch.map(({ words }) => sentenceOf(words));
    const deeds = batch.map((): Deed[] => []);
    const measure = (some: typeof stages): void => {
      const costs = measureRules(this.grammar, sentences, {
        stages: some,
        tracer(at, { cause, matches }) {
          const rule = rules.get(cause);
          const acting = matches.filter(({ action, removed }) => removed.length > 0 || /Compose|Vote/.test(action));
          if (rule) deeds[at].push({ rule, acts: acting.map(({ token, removed }) => ({ token, removed })) });
        },
      });
      for (const [rule, cost] of costs)
        this.milliseconds.set(rule, (this.milliseconds.get(rule) ?? 0) + cost.milliseconds);
    };
    const context = stages.indexOf('context');
    measure(context < 0 ? stages : stages.slice(0, context));
    if (context >= 0) {
      createTagger({ ...this.#parts, stages: ['context'] }).run(sentences);
      measure(stages.slice(context));
    }
    for (const [at, { words }] of batch.entries()) this.#deeds.set(words, deeds[at]);
  }
}

function scoredSentences({ outline, lab }: Workspace): number[] {
  const ids = new Set(lab.bench.samples.gold);
  let tokens = [...ids].reduce((sum, id) => sum + outline.position(id).size, 0);
  for (const id of outline.order) {
    if (tokens >= SCORED_TOKENS) break;
    if (!ids.has(id)) tokens += outline.position(id).size;
    ids.add(id);
  }
  return outline.order.filter((id) => ids.has(id));
}

function* survey(workspace: Workspace, visit: (sample: Sample, deeds: readonly Deed[]) => void): Task<Ledger> {
  const { bench, draft } = workspace.lab;
  const ledger = bench.ledger(draft.grammar);
  let waiting: Sample[] = [];
  const flush = (): void => {
    for (const [at, deeds] of ledger.deedsOf(waiting).entries()) visit(waiting[at], deeds);
    waiting = [];
  };
  for (const { batch, done } of bench.samples.batches(scoredSentences(workspace))) {
    waiting.push(...batch);
    if (waiting.length < SENTENCES_AT_ONCE && !workspace.pipeline.batched) continue;
    flush();
    yield done;
  }
  flush();
  return ledger;
}

export function* scores(workspace: Workspace): Task<RuleScores> {
  const { grammar, stamp } = workspace.lab.draft;
  const { stages } = workspace.pipeline.parts;
  const counts = new Map(grammar.rules.map((rule) => [rule, { matches: 0, removed: 0, judged: 0, goldRemoved: 0 }]));
  let tokens = 0;
  const ledger = yield* survey(workspace, ({ words, right }, deeds) => {
    tokens += words.length;
    for (const { rule, acts } of deeds) {
      const count = counts.get(rule);
      if (!count) continue;
      count.matches++;
      for (const { token, removed } of acts) {
        count.removed += removed.length;
        if (right[token]) count.judged += removed.length;
        count.goldRemoved += removed.filter((at) => right[token]?.includes(at)).length;
      }
    }
  });
  const rules = [...counts].map(([rule, { judged, ...count }]) => ({
    name: rule.name,
    file: rule.file,
    line: rule.line,
    state: rule.disabled ? ('off' as const) : stages.includes(rule.stage) ? ('on' as const) : ('stageOff' as const),
    ...count,
    precision: judged > 0 ? 1 - count.goldRemoved / judged : undefined,
    milliseconds: ledger.milliseconds.get(rule) ?? 0,
  }));
  return { stamp, tokens, rules };
}

/** The tokens that a rule acts on, those where it removes the gold first. */
export function* hitsOfRule(workspace: Workspace, name: string): Task<Hits<RuleHit>> {
  const { samples } = workspace.lab.bench;
  const [harmful, others] = [new HitList<RuleHit>(), new HitList<RuleHit>()];
  yield* survey(workspace, (sample, deeds) => {
    for (const { token, removed } of deeds.flatMap(({ rule, acts }) => (rule.name === name ? acts : []))) {
      const lost = removed.filter((at) => sample.right[token]?.includes(at));
      (lost.length > 0 ? harmful : others).add(() => ({
        ...samples.inContext(sample, token),
        removed: (lost.length > 0 ? lost : removed).map((at) => sample.words[token].parses[at].text),
        harmful: lost.length > 0,
      }));
    }
  });
  return { hits: [...harmful.hits, ...others.hits], total: harmful.total + others.total };
}
