/** Figures as tables for a terminal. */
import { tsvTable } from '../../formats/tsv.ts';
import type { Confusion, Mistake } from '../../tagging/evaluation.ts';
import { type Score, share } from '../../tagging/score.ts';
import { SETTLERS, type Settler, type TextStatistics } from '../../tagging/statistics.ts';
import type { UnknownWord } from '../../tagging/unknown-words.ts';
import { percent, table } from './table.ts';

/** A row with no score is a stage that was switched off. */
export type ScoreRow = readonly [name: string, score: Score | undefined];

const SETTLER_NAMES: Readonly<Record<Settler, string>> = {
  unambiguous: 'one parse to begin with',
  multiword: 'settled by multi-word rules',
  constraints: 'settled by constraints',
  statistics: 'settled by statistics',
  user: 'settled by the user',
  open: 'still ambiguous',
  unknown: 'no parse',
};

const CONTEXT_WORDS = 3;

export function statisticsTables({ tokens, settled, spread }: TextStatistics): string {
  const row = (name: string, count: number): (string | number)[] => [name, count, percent(share(count, tokens))];
  const settlers = SETTLERS.filter((settler) => settler !== 'user' || settled.user > 0);
  return [
    table([
      ['Outcome', 'tokens', 'share'],
      ...settlers.map((settler) => row(SETTLER_NAMES[settler], settled[settler])),
    ]),
    table([
      ['Candidates', 'tokens', 'share'],
      ...spread.map((count, parses) => row(parses === spread.length - 1 ? `${parses}+` : `${parses}`, count)),
    ]),
  ].join('\n');
}

export function unknownWordTable(words: readonly UnknownWord[]): string {
  const rows = words.map(({ count, form, roots }) => [count, form, roots.join(' ')]);
  return tsvTable([['count', 'word', 'guessed roots'], ...rows]);
}

export function stageTable(rows: readonly ScoreRow[]): string {
  const figures = (score: Score): string[] => [
    score.ambiguity.toFixed(3),
    ...[
      score.recall,
      score.precision,
      score.accuracy,
      score.ambiguousAccuracy,
      score.rootAccuracy,
      score.categoryAccuracy,
      score.rootAndCategoryAccuracy,
    ].map(percent),
  ];
  return table([
    ['Stage', 'ambiguity', 'recall', 'precision', 'accuracy', 'on ambiguous', 'root', 'category', 'root+category'],
    ...rows.map(([name, score]) => [name, ...(score ? figures(score) : ['off'])]),
  ]);
}

export function sentenceTable(rows: readonly ScoreRow[]): string {
  const figures = ({ sentences: { total, unambiguousCorrect, ambiguousCorrect, wrong } }: Score): string[] =>
    [unambiguousCorrect, ambiguousCorrect, unambiguousCorrect + ambiguousCorrect, ...wrong].map(
      (count) => `${count} (${percent(share(count, total))})`,
    );
  return table([
    ['Sentences', 'right, one parse', 'right, ambiguous', 'right in all', '1 wrong', '2 wrong', '3 wrong', '>3 wrong'],
    ...rows.flatMap(([name, score]) => (score ? [[name, ...figures(score)]] : [])),
  ]);
}

export function confusionTable(confusions: readonly Confusion[]): string {
  return table([
    ['Confusions', 'gold', 'chosen', 'example'],
    ...confusions.map(({ count, gold, chosen, example }) => [count, gold, chosen, example]),
  ]);
}

/** A mistake as plain data. */
export interface ListedMistake {
  readonly form: string;
  readonly gold: string;
  readonly chosen: string | null;
  readonly kind: Mistake['kind'];
  /** What removed the gold parse. */
  readonly stage?: string;
  readonly rule?: string;
  readonly context: string;
}

export function listMistake({ sentence: { words }, position, gold, chosen, kind, cause }: Mistake): ListedMistake {
  const { form } = words[position];
  const before = words.slice(Math.max(0, position - CONTEXT_WORDS), position).map((word) => word.form);
  const after = words.slice(position + 1, position + 1 + CONTEXT_WORDS).map((word) => word.form);
  const context = [...before, `[${form}]`, ...after].join(' ');
  return { form, gold: gold.text, chosen: chosen?.text ?? null, kind, stage: cause?.stage, rule: cause?.rule, context };
}

/** The causes by how many tokens they cost, then each cause's tokens. */
export function mistakeTables(mistakes: readonly ListedMistake[]): string {
  const byCause = new Map<string, ListedMistake[]>();
  for (const mistake of mistakes) {
    const { kind, stage, rule } = mistake;
    const cause = { missing: 'not among the candidates', open: 'still open', removed: `${stage}: ${rule}` }[kind];
    const group = byCause.get(cause) ?? [];
    group.push(mistake);
    byCause.set(cause, group);
  }
  const causes = [...byCause].sort(([, a], [, b]) => b.length - a.length);
  const lines = ({ context, gold, chosen }: ListedMistake): string =>
    `  ${context}\n      gold    ${gold}\n      chosen  ${chosen ?? '(no parse)'}\n`;
  return [
    table([['Errors', 'what became of the gold parse'], ...causes.map(([cause, group]) => [group.length, cause])]),
    ...causes.map(([cause, group]) => `${cause}\n${group.map(lines).join('')}`),
  ].join('\n');
}
