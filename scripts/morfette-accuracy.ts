/**
 * Morfette beside a memory-based baseline, on all words and on those that training never saw, as Markdown.
 *
 *     node scripts/morfette-accuracy.ts TRAIN TEST [TRAIN TEST]…
 *
 * The files are CoNLL-U or trmor. Only the forms of TEST reach a tagger. Tags and lemmas must match exactly.
 */
import { basename } from 'node:path';
import { readInputFile } from '../src-main/formats/files.ts';
import { readCorpus } from '../src-main/formats/read.ts';
import { labelledSentences } from '../src-main/formats/tagged.ts';
import { trainMorfette } from '../src-main/models/morfette/morfette.ts';
import { sentenceOf } from '../src-main/morphology/cohort.ts';
import type { Parse } from '../src-main/morphology/parse.ts';
import { type LabelledSentence, makeWord } from '../src-main/morphology/word.ts';
import { memoryBasedTagger } from './memory-based-tagger.ts';

interface Outcome {
  readonly gold: Parse;
  readonly chosen: Parse;
  readonly offered: readonly Parse[];
  readonly unseen: boolean;
}

const files = process.argv.slice(2);
if (files.length === 0 || files.length % 2 === 1) {
  console.error('usage: node scripts/morfette-accuracy.ts TRAIN TEST [TRAIN TEST]…');
  process.exit(2);
}

const read = (file: string): LabelledSentence[] =>
  labelledSentences(readCorpus(readInputFile(file), { file }).sentences, (tokens) =>
    tokens.map(({ form }) => makeWord(form, [])),
  );
const formsOf = ({ words }: LabelledSentence): string[] => words.map(({ form }) => form);
const percent = (outcomes: readonly Outcome[], holds: (outcome: Outcome) => boolean): string =>
  ((100 * outcomes.filter(holds).length) / outcomes.length).toFixed(2);

const accuracies = (outcomes: readonly Outcome[]): string[] => [
  percent(outcomes, ({ gold, chosen }) => gold.inflection.text === chosen.inflection.text),
  percent(outcomes, ({ gold, chosen }) => gold.root === chosen.root),
  percent(outcomes, ({ gold, chosen }) => gold.text === chosen.text),
];

const COLUMNS = ['Test file', 'Tagger', 'Tag', 'Lemma', 'Joint', 'Unseen: tag', 'Lemma', 'Joint', 'Among candidates'];
const row = (columns: readonly string[]): void => console.log(`| ${columns.join(' | ')} |`);
row(COLUMNS);
row(COLUMNS.map(() => '---'));

for (let pair = 0; pair < files.length; pair += 2) {
  const [train, test] = [read(files[pair]), read(files[pair + 1])];
  const seen = new Set(train.flatMap(formsOf));
  const outcomes = (tag: (forms: string[]) => Pick<Outcome, 'chosen' | 'offered'>[]): Outcome[] =>
    test.flatMap((sentence) =>
      tag(formsOf(sentence)).flatMap((result, at) => {
        const gold = sentence.gold[at];
        return gold ? { ...result, gold, unseen: !seen.has(sentence.words[at].form) } : [];
      }),
    );
  const bothWays = (all: Outcome[]): string[] => [
    ...accuracies(all),
    ...accuracies(all.filter(({ unseen }) => unseen)),
  ];

  const model = trainMorfette(train);
  const morfette = outcomes((forms) => {
    const sentence = sentenceOf(model.candidates?.(forms) ?? []);
    model.apply(sentence);
    return sentence.cohorts.map((cohort) => ({ chosen: cohort.survivors()[0], offered: cohort.parses }));
  });
  const name = `${basename(files[pair + 1])}, ${Math.round(Number(percent(morfette, ({ unseen }) => unseen)))}% unseen`;
  const among = percent(morfette, ({ gold, offered }) => offered.some(({ text }) => text === gold.text));
  const candidates = morfette.reduce((sum, { offered }) => sum + offered.length, 0) / morfette.length;
  row([name, 'Morfette', ...bothWays(morfette), `${among} in ${candidates.toFixed(1)}`]);

  const baseline = memoryBasedTagger(train);
  row([
    '',
    'Baseline',
    ...bothWays(outcomes((forms) => baseline(forms).map((chosen) => ({ chosen, offered: [] })))),
    '',
  ]);
}
