/**
 * How well the mapping to Universal Dependencies agrees with a UD Turkish treebank.
 *
 *     node scripts/ud-agreement.ts TREEBANK.conllu [--differences]
 *
 * A treebank has no parses in our notation, so its words are analysed and tagged. "Closest candidate" measures the
 * mapping, with the analyzer's coverage; "tagger's choice" is what an export of unchecked text gives.
 */
import { parseArgs } from 'node:util';
import type { CorpusSentence } from '../src-main/formats/corpus.ts';
import { readInputFile } from '../src-main/formats/files.ts';
import { readCorpus } from '../src-main/formats/read.ts';
import { universalColumns } from '../src-main/formats/ud-mapping.ts';
import { sentenceOf } from '../src-main/morphology/cohort.ts';
import type { TreebankColumns } from '../src-main/morphology/treebank-parse.ts';
import { outcomeOf } from '../src-main/tagging/outcome.ts';
import { createTagger } from '../src-main/tagging/tagger.ts';
import { foldSpelling } from '../src-main/text/letter-case.ts';

interface SurfaceToken {
  readonly form: string;
  /** Undefined for a token that the treebank splits into several words. */
  readonly gold?: TreebankColumns;
}

function surfaceTokens({ source }: CorpusSentence): SurfaceToken[] {
  const tokens: SurfaceToken[] = [];
  let covered = 0;
  for (const line of source?.raw.split('\n') ?? []) {
    const [id, form, lemma, upos, xpos, feats] = line.split('\t');
    if (/^\d+-\d+$/.test(id)) {
      covered = Number(id.split('-')[1]);
      tokens.push({ form });
    } else if (/^\d+$/.test(id) && Number(id) > covered) tokens.push({ form, gold: { lemma, upos, xpos, feats } });
  }
  return tokens;
}

const MEASURES = ['Lemma', 'UPOS', 'XPOS', 'FEATS', 'Lemma, UPOS and FEATS'];

function agreements(gold: TreebankColumns, ours: TreebankColumns | undefined): boolean[] {
  const lemma = foldSpelling(gold.lemma) === foldSpelling(ours?.lemma ?? '');
  const upos = gold.upos === ours?.upos;
  const feats = gold.feats === ours?.feats;
  return [lemma, upos, gold.xpos === ours?.xpos, feats, lemma && upos && feats];
}

function difference(gold: TreebankColumns, ours: TreebankColumns | undefined): string {
  const [wanted, given] = [gold, ours].map((side) => (side ? [side.upos, ...side.feats.split('|')] : []));
  const only = (some: string[], others: string[]): string => some.filter((item) => !others.includes(item)).join(' ');
  return `${gold.upos}: treebank has [${only(wanted, given)}], mapping has [${only(given, wanted)}]`;
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { differences: { type: 'boolean' } } });
const [file] = positionals;
if (!file) throw new Error('usage: node scripts/ud-agreement.ts TREEBANK.conllu [--differences]');

const tagger = createTagger();
const totals = { 'Closest candidate': MEASURES.map(() => 0), "Tagger's choice": MEASURES.map(() => 0) };
const differences = new Map<string, string[]>();
let scored = 0;
let split = 0;

for (const tokens of readCorpus(readInputFile(file), { file, format: 'conllu' }).sentences.map(surfaceTokens)) {
  const sentence = sentenceOf(tagger.words(tokens.map(({ form }) => ({ form }))));
  tagger.run([sentence]);
  for (const [at, { form, gold }] of tokens.entries()) {
    if (!gold) {
      split++;
      continue;
    }
    scored++;
    const cohort = sentence.cohorts[at];
    const score = (columns: TreebankColumns): number => agreements(gold, columns).filter(Boolean).length;
    const [closest] = cohort.parses.map(universalColumns).sort((a, b) => score(b) - score(a));
    const { parse } = outcomeOf(cohort);
    for (const [measure, agrees] of agreements(gold, closest).entries())
      totals['Closest candidate'][measure] += +agrees;
    for (const [measure, agrees] of agreements(gold, parse && universalColumns(parse)).entries()) {
      totals["Tagger's choice"][measure] += +agrees;
    }
    if (closest?.upos !== gold.upos || closest.feats !== gold.feats) {
      const kind = difference(gold, closest);
      differences.set(kind, [...(differences.get(kind) ?? []), form]);
    }
  }
}

console.log(`${scored} tokens scored; ${split} that the treebank splits into several words are left out\n`);
console.log(`| Parse | ${MEASURES.join(' | ')} |\n|${'---|'.repeat(MEASURES.length + 1)}`);
for (const [name, counts] of Object.entries(totals)) {
  console.log(`| ${name} | ${counts.map((count) => `${((100 * count) / scored).toFixed(1)}%`).join(' | ')} |`);
}
if (values.differences) {
  const commonest = [...differences].sort(([, a], [, b]) => b.length - a.length).slice(0, 50);
  for (const [kind, forms] of commonest) console.log(forms.length, kind, [...new Set(forms)].slice(0, 6).join(' '));
}
