import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readCorpus } from '../../src-main/formats/read.ts';
import { labelledSentences } from '../../src-main/formats/tagged.ts';
import { runExamples } from '../../src-main/grammar/examples.ts';
import { compileGrammar, formatDiagnostic, shippedRuleFiles } from '../../src-main/grammar/grammar.ts';
import { turkishAnalyzer } from '../../src-main/morphology/analyzer.ts';
import { sentenceOf } from '../../src-main/morphology/cohort.ts';
import { lastGroup } from '../../src-main/morphology/parse.ts';
import { Evaluation } from '../../src-main/tagging/evaluation.ts';
import { createTagger } from '../../src-main/tagging/tagger.ts';
import { segment } from '../../src-main/text/segment.ts';

const analyzer = turkishAnalyzer();
const compile = (files) => compileGrammar(files, { markers: (parse) => analyzer.markers(parse) });
const grammar = compile(shippedRuleFiles().filter(({ name }) => !name.includes('learned')));
const tagger = createTagger({ analyzer, grammar, stages: ['analysis', 'multiword', 'choose', 'delete'] });
const wordsOf = (text) => [...segment(text)].flatMap(({ tokens }) => tagger.words(tokens));

function tag(text) {
  const sentence = sentenceOf(wordsOf(text));
  tagger.run([sentence]);
  return sentence;
}

const texts = (cohort) => cohort.survivors().map((parse) => parse.text);
const parsesOf = (sentence, form) => texts(sentence.cohorts.find(({ word }) => word.form === form));
const unitsOf = (sentence) => sentence.spans.flatMap(({ unit }) => texts(unit));
const failures = (rules) =>
  runExamples(rules, wordsOf)
    .filter(({ passed }) => !passed)
    .map(({ rule, message }) => `${rule.name}: ${message}`);

describe('the hand-written Turkish rules', () => {
  it('compile with no error and no warning', () => {
    expect(grammar.diagnostics.map(formatDiagnostic)).toEqual([]);
  });

  it('each have a name, a reason and an example', () => {
    const lacking = grammar.rules.filter(
      ({ name, reason, examples }) => name.includes(':') || !reason || examples.length === 0,
    );
    expect(lacking.map(({ name }) => name)).toEqual([]);
  });

  it('do what their examples say', () => {
    expect(failures(grammar)).toEqual([]);
  });
});

describe('the sentence of the 1994 paper', () => {
  const sentence = tag('İşten döner dönmez evimizin yakınında bulunan derin gölde yüzerek gevşemek en büyük zevkimdi.');

  it('has "döner dönmez" as its one construct, a temporal adverb', () => {
    expect(unitsOf(sentence)).toEqual(['döner dönmez (dön)+Adverb+Temp']);
  });

  it.each([
    ['İşten', 'iş+Noun+A3sg+Pnon+Abl'],
    ['döner', 'dön+Verb+Pos+Aor+A3sg'],
    ['dönmez', 'dön+Verb+Neg+Aor+A3sg'],
    ['evimizin', 'ev+Noun+A3sg+P1pl+Gen'],
    ['yakınında', 'yakın+Noun+A3sg+P3sg+Loc'],
    ['bulunan', 'bulun+Verb+Pos^DB+Adj+PresPart'],
    ['derin', 'derin+Adj'],
    ['gölde', 'göl+Noun+A3sg+Pnon+Loc'],
    ['yüzerek', 'yüz+Verb+Pos^DB+Adverb+ByDoingSo'],
    ['gevşemek', 'gevşe+Verb+Pos^DB+Noun+Inf1+A3sg+Pnon+Nom'],
    ['en', 'en+Adverb'],
    ['büyük', 'büyük+Adj'],
    ['zevkimdi', 'zevk+Noun+A3sg+P1sg+Nom^DB+Verb+Zero+Past+A3sg'],
  ])('leaves %s as %s alone', (form, parse) => {
    expect(parsesOf(sentence, form)).toEqual([parse]);
  });

  it('is tagged by rules that work on another sentence of its shape', () => {
    const other = tag('Okuldan çıkar çıkmaz köyümüzün dışında bulunan serin ormanda yürümek en güzel huyumdu.');
    expect(unitsOf(other)).toEqual(['çıkar çıkmaz (çık)+Adverb+Temp']);
    expect(parsesOf(other, 'dışında')).toEqual(['dış+Noun+A3sg+P3sg+Loc']);
    expect(parsesOf(other, 'serin')).toEqual(['serin+Adj']);
  });
});

describe('genitive and possessive', () => {
  it('read evin as "your house" after senin, and as "of the house" before a possessed noun', () => {
    expect(parsesOf(tag('Senin evin güzel.'), 'evin')).toEqual(['ev+Noun+A3sg+P2sg+Nom']);
    expect(parsesOf(tag('Dün evin kapısı kırıldı.'), 'evin')).toEqual(['ev+Noun+A3sg+Pnon+Gen']);
  });

  it('agree across a run of modifiers', () => {
    const sentence = tag('Köyün en eski ve en büyük evi herkesi şaşırttı.');
    expect(parsesOf(sentence, 'evi')).toEqual(['ev+Noun+A3sg+P3sg+Nom']);
  });

  it('do not agree past the noun that answers the genitive', () => {
    expect(parsesOf(tag('Köyün muhtarı eski evi sattı.'), 'evi')).toContain('ev+Noun+A3sg+Pnon+Acc');
  });
});

describe('multi-word constructs', () => {
  it.each([
    ['a verbal duplication', 'Çocuk ağlaya ağlaya uyudu.', 'ağlaya ağlaya+Adverb'],
    ['an emphatic adjective', 'Soğuk mu soğuk bir geceydi.', 'Soğuk mu soğuk+Adj'],
    ['an adverbial duplication', 'Köyü sokak sokak gezdik.', 'sokak sokak+Adverb'],
    ['an idiom', 'Bunu er geç öğrenecek.', 'er geç+Adverb'],
    ['a name, with the case of its last word', "Dün Jimmy Carter'a yazdım.", 'Jimmy Carter+Noun+Prop+A3sg+Pnon+Dat'],
    ['a compound verb, with the inflection of its verb', 'Onu ziyaret etmedik.', 'ziyaret et+Verb+Neg+Past+A1pl'],
  ])('compose %s', (_, text, unit) => {
    expect(unitsOf(tag(text)).map((parse) => parse.toLowerCase())).toEqual([unit.toLowerCase()]);
  });

  it('leave a question with an adjective that is not repeated alone', () => {
    expect(tag('Soğuk mu sıcak mı?').spans).toEqual([]);
  });

  it('are shown in the sample text as adverbs, adjectives, a postposition, names and verbs', () => {
    const sample = readFileSync(resolve('fixtures/sample.txt'), 'utf8');
    const units = [...segment(sample)].flatMap(({ start, end }) => tag(sample.slice(start, end)).spans);
    const categories = new Set(units.map(({ unit }) => lastGroup(unit.survivors()[0]).category));
    expect([...categories].sort()).toEqual(['Adj', 'Adverb', 'Noun', 'Postp', 'Verb']);
  });
});

describe('the voting grammar', () => {
  const text = readFileSync(resolve('rules/turkish/voting.rules'), 'utf8');
  const voting = compile([{ name: 'voting.rules', text }]);

  it('compiles, and does what its examples say', () => {
    expect(voting.diagnostics.map(formatDiagnostic)).toEqual([]);
    expect(failures(voting)).toEqual([]);
  });

  it('tags the sample alike with its rules in reverse order', () => {
    const [head, ...rules] = text.split(/^(?=rule )/m);
    const reversed = compile([{ name: 'reversed.rules', text: [head, ...rules.reverse()].join('\n') }]);
    const words = wordsOf(readFileSync(resolve('fixtures/sample.txt'), 'utf8'));
    const [forward, backward] = [voting, reversed].map((rules) => {
      const sentence = sentenceOf(words);
      rules.apply(sentence, 'delete');
      return sentence.cohorts.map(texts);
    });
    expect(forward.flat().length).toBeLessThan(words.flatMap(({ parses }) => parses).length);
    expect(backward).toEqual(forward);
  });
});

const DEV = resolve('../shared/data/turkish/dev.trmor');

describe.skipIf(!existsSync(DEV))('on text labelled by people', () => {
  function scores(tagging) {
    const { sentences } = readCorpus(readFileSync(DEV), { file: DEV, format: 'trmor' });
    const { stages } = new Evaluation().add(tagging, labelledSentences(sentences, tagging.words)).report();
    return Object.fromEntries(stages.map((score) => [score.stage, score]));
  }

  it('the choose rules keep 99.2% at 1.35 parses a token, and the delete rules 98% at 1.15', () => {
    const { choose, delete: deleted } = scores(tagger);
    expect(choose.recall).toBeGreaterThan(0.992);
    expect(choose.ambiguity).toBeLessThan(1.35);
    expect(deleted.recall).toBeGreaterThan(0.98);
    expect(deleted.ambiguity).toBeLessThan(1.15);
  });
});
