import { shippedModel } from '../../models/model-file.ts';
import { compileStatistics, statisticsRows } from '../../models/statistics.ts';
import { parseOf } from '../../morphology/parse.ts';
import type { LabelledSentence } from '../../morphology/word.ts';
import type { Task } from '../../project/task.ts';
import { Scorer } from '../../tagging/score.ts';
import type { Params } from '../api.ts';
import { sumOf } from '../reading.ts';
import type { Frequency, Statistics, Tally } from '../views.ts';
import type { Workspace } from '../workspace.ts';
import type { Handlers } from './handlers.ts';

const FREQUENCIES_LISTED = 100;

class Counter {
  readonly #counts = new Map<string, { count: number; gold: number }>();

  add(item: string, gold: boolean): void {
    const entry = this.#counts.get(item) ?? { count: 0, gold: 0 };
    entry.count++;
    if (gold) entry.gold++;
    this.#counts.set(item, entry);
  }

  commonest(): Frequency[] {
    return [...this.#counts]
      .sort(([, a], [, b]) => b.count - a.count)
      .slice(0, FREQUENCIES_LISTED)
      .map(([item, counts]) => ({ item, ...counts }));
  }
}

/** Blind to the picks, by the model as it was before it learned from them, and never on its own training data. */
function* scoreAgainstGold(
  workspace: Workspace,
  ids: readonly number[],
): Task<Pick<Statistics, 'scores' | 'trainedOn'>> {
  const { pipeline } = workspace;
  const { stages, model = shippedModel() } = pipeline.parts;
  const scorers = new Map((['analysis', ...stages] as const).map((stage) => [stage, new Scorer()]));
  const wanted = new Set(ids);
  let trainedOn = 0;
  for (const [done, batch] of [...new Set(ids.map((id) => workspace.batchOf(id)))].entries()) {
    const stored = batch.map((id) => workspace.sentence(id));
    const sentences = stored.map((sentence) => pipeline.blind(sentence));
    const labels = stored.map(({ id, tokens }) =>
      tokens.map(({ decision }) => (wanted.has(id) && decision ? parseOf(decision.parses[0]) : undefined)),
    );
    const seen = stored.map(({ tokens }) => model.trainedOn?.(tokens.map(({ form }) => form)) ?? false);
    const score = (stage: (typeof stages)[number]): void => {
      for (const [at, sentence] of sentences.entries()) {
        // A model that makes the candidates has a hand in every stage's figures.
        const spoiled = seen[at] && (stage === 'model' || model.candidates !== undefined);
        if (!spoiled) scorers.get(stage)?.add(sentence, labels[at]);
        else if (stage === 'model') trainedOn += labels[at].filter(Boolean).length;
      }
    };
    score('analysis');
    pipeline.blindTagger.run(sentences, { afterStage: (stage) => stage !== 'analysis' && score(stage) });
    yield done / ids.length;
  }
  const scores = [...scorers].map(([stage, scorer]) => ({ stage, ...scorer.score() }));
  return { scores: scores.filter(({ tokens }) => tokens > 0), trainedOn };
}

function* statistics(workspace: Workspace, { document, sentence }: Params<'statistics'>): Task<Statistics> {
  const [roots, forms] = [new Counter(), new Counter()];
  const tallies: Tally[] = [];
  const withGold: number[] = [];
  yield* workspace.scan(
    sentence === undefined ? workspace.outline.sentencesOf(document) : [sentence],
    ({ id, tokens, tally }) => {
      tallies.push(tally);
      if (tally.settled.user > 0) withGold.push(id);
      for (const { word, parse, decision } of tokens) {
        if (!/[\p{L}\p{N}]/u.test(word.form)) continue;
        forms.add(word.folded, decision !== undefined);
        if (parse) roots.add(`${parse.root}+${parse.inflection.groups[0].category}`, decision !== undefined);
      }
    },
  );
  return {
    tally: sumOf(tallies),
    roots: roots.commonest(),
    forms: forms.commonest(),
    ...(yield* scoreAgainstGold(workspace, withGold)),
  };
}

/** The root and word-form statistics of the project's decisions. */
export function* frequencyRows(workspace: Workspace, document: number | undefined): Task<(string | number)[][]> {
  const labelled: LabelledSentence[] = [];
  yield* workspace.scan(workspace.outline.sentencesOf(document), ({ tokens }) => {
    const gold = tokens.map(({ decision, parse }) => decision && parse);
    labelled.push({ words: tokens.map(({ word }) => word), gold, document: 0 });
  });
  return statisticsRows(compileStatistics(labelled));
}

export const statisticsMethods: Handlers<'statistics'> = {
  statistics: (params, { workspace }) => workspace.scheduler.run('statistics', statistics(workspace, params)),
};
