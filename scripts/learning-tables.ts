/**
 * Tables 2 to 6 of Oflazer and Tür (1996) on our data, as Markdown.
 *
 *     node scripts/learning-tables.ts GOLD.trmor TRAIN.trmor [--raw TEXT] [--paper]
 *
 * The scored texts are GOLD and the last sentences of TRAIN. Rules are learned from the other sentences of TRAIN, whose
 * labels go unseen, and from TEXT, a sentence a line, less any scored sentence. `--paper` turns our guards off.
 */
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { readInputFile } from '../src-main/formats/files.ts';
import { readCorpus } from '../src-main/formats/read.ts';
import { labelledSentences } from '../src-main/formats/tagged.ts';
import { compileGrammar, shippedRuleFiles } from '../src-main/grammar/grammar.ts';
import { constrained } from '../src-main/models/constrained.ts';
import { Fingerprints } from '../src-main/models/fingerprints.ts';
import { applyContextStatistics } from '../src-main/models/learning/context-statistics.ts';
import { learnedRuleFile, learnRules, PAPER_SETTINGS } from '../src-main/models/learning/learn-rules.ts';
import { turkishAnalyzer } from '../src-main/morphology/analyzer.ts';
import { type Sentence, sentenceOf } from '../src-main/morphology/cohort.ts';
import type { LabelledSentence } from '../src-main/morphology/word.ts';
import { Scorer } from '../src-main/tagging/score.ts';
import { createTagger } from '../src-main/tagging/tagger.ts';

const HELD_ASIDE = 1000;
const PORTIONS = [500, 1000, 2000];

const { values, positionals } = parseArgs({
  options: { raw: { type: 'string' }, paper: { type: 'boolean' } },
  allowPositionals: true,
});
if (positionals.length !== 2) {
  console.error('usage: node scripts/learning-tables.ts GOLD.trmor TRAIN.trmor [--raw TEXT] [--paper]');
  process.exit(2);
}

const analyzer = turkishAnalyzer();
const grammar = compileGrammar(shippedRuleFiles(), { markers: (parse) => analyzer.markers(parse) });
const tagger = createTagger({ analyzer, grammar });
const read = (file: string): LabelledSentence[] =>
  labelledSentences(readCorpus(readInputFile(file), { file, sentencePerLine: true }).sentences, tagger.words);
const [gold, train] = positionals.map(read);
const scored = [gold, train.slice(-HELD_ASIDE)];
const statistics = (sentences: readonly Sentence[]): void =>
  applyContextStatistics(sentences, values.paper ? { evidence: 0, plainCounts: false } : {});

/** Ambiguity, recall and precision, for each scored text. */
function cells(texts: readonly (readonly Sentence[])[]): string[] {
  return texts.map((sentences, text) => {
    const scorer = new Scorer();
    for (const [index, sentence] of sentences.entries()) scorer.add(sentence, scored[text][index].gold);
    const { ambiguity, recall, precision } = scorer.score();
    return `${ambiguity.toFixed(3)} / ${(100 * recall).toFixed(2)} / ${(100 * precision).toFixed(2)}`;
  });
}

const row = (...columns: (string | number)[]): void => console.log(`| ${columns.join(' | ')} |`);
function header(...columns: string[]): void {
  console.log('');
  row(...columns);
  row(...columns.map(() => '---'));
}

const names = [basename(positionals[0]), `End of ${basename(positionals[1])}`];
header('Stage', ...names);
const texts = scored.map((text) => text.map(({ words }) => sentenceOf(words)));
row('Base', ...cells(texts));
for (const stage of ['multiword', 'choose', 'delete'] as const) {
  for (const sentence of texts.flat()) grammar.apply(sentence, stage);
  if (stage !== 'multiword') row(`Initial ${stage}`, ...cells(texts));
}
texts.forEach(statistics);
row('Context statistics', ...cells(texts));

const scoredSentences = new Fingerprints().with(scored.flat());
const unscored = (sentences: readonly LabelledSentence[]): LabelledSentence['words'][] =>
  sentences.map(({ words }) => words).filter((words) => !scoredSentences.has(words.map(({ form }) => form)));
const rest = unscored(train);
const sources = [...PORTIONS, rest.length].map((size) => ({ name: `${size} sentences`, words: rest.slice(0, size) }));
if (values.raw) sources.push({ name: basename(values.raw), words: unscored(read(values.raw)) });

header('Learned from', 'Tokens', 'Stage', 'Rules', ...names);
for (const { name, words } of sources) {
  const { rules, tokens } = learnRules(words, grammar, values.paper ? PAPER_SETTINGS : {});
  const narrowed = scored.map((text) => text.map((sentence) => constrained(sentence.words, grammar)));
  narrowed.forEach(statistics);
  for (const action of ['choose', 'delete']) {
    const own = rules.filter((rule) => rule.action === action);
    const learned = compileGrammar([{ name: 'learned', text: learnedRuleFile(own) }]);
    for (const sentence of narrowed.flat()) learned.apply(sentence, 'learned');
    const source = action === 'choose' ? [name, tokens.toLocaleString('en')] : ['', ''];
    row(...source, `Learned ${action}`, own.length, ...cells(narrowed));
  }
}
