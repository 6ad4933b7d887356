import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadModel, shippedModel } from '../../src-main/models/model-file.ts';
import { ruleIdentity } from '../../src-main/models/ranker/verdicts.ts';
import { trainModel } from '../../src-main/models/train.ts';
import { sentenceOf } from '../../src-main/morphology/cohort.ts';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { createTagger } from '../../src-main/tagging/tagger.ts';
import { segment } from '../../src-main/text/segment.ts';

const wordsOf = (text: string) => createTagger().words(text.split(' ').map((form) => ({ form })));

function parseIn(model, text: string, form: string, stages?) {
  const sentence = sentenceOf(wordsOf(text));
  createTagger({ model, stages }).run([sentence]);
  return sentence.cohorts[text.split(' ').indexOf(form)].survivors().map((parse) => parse.text);
}

const READINGS = [
  ['Komşunun evi çok büyük .', 'evi', 'ev+Noun+A3sg+P3sg+Nom'],
  ['Dün bu evi gezdik .', 'evi', 'ev+Noun+A3sg+Pnon+Acc'],
  ['Toplantıya yüz kişi katıldı .', 'yüz', 'yüz+Num+Card'],
  ['Dün okuduğu kitap masada duruyor .', 'okuduğu', 'oku+Verb+Pos^DB+Adj+PastPart+P3sg'],
  ['Yemekten sonra yürüyüşe çıktık .', 'sonra', 'sonra+Postp+PCAbl'],
];

describe.each(['ranker.model', 'ranker-adapted.model'])('rules/turkish/%s', (name) => {
  const bytes = readFileSync(`rules/turkish/${name}`);
  const model = loadModel(bytes, name);

  it('is within 10 MB', () => {
    expect(bytes.length).toBeLessThan(10e6);
  });

  it('has weighed nearly all of the shipped rules that settle the sample text', () => {
    const tagger = createTagger({ stages: ['analysis', 'multiword', 'choose', 'delete'] });
    const sample = [...segment(readFileSync('fixtures/sample.txt', 'utf8'))];
    const sentences = sample.map(({ tokens }) => sentenceOf(tagger.words(tokens)));
    tagger.run(sentences);
    const causes = sentences.flatMap(({ cohorts }) => cohorts.flatMap((cohort) => cohort.narrowedBy ?? []));
    expect(causes.length).toBeGreaterThan(100);
    // A few rules are too rare to have fired in training.
    const unknown = causes.filter((cause) => !model.parts.knownRules.has(ruleIdentity(cause)));
    expect(unknown.length / causes.length).toBeLessThan(0.02);
  });

  it.each(READINGS)('reads "%s", with the rules and without', (text, form, parse) => {
    expect(parseIn(model, text, form)).toEqual([parse]);
    expect(parseIn(model, text, form, ['analysis', 'model'])).toEqual([parse]);
  });
});

it('the adapted ranker finds a plural possessor, which the automatic labels miss', () => {
  const model = loadModel(readFileSync('rules/turkish/ranker-adapted.model'), 'ranker-adapted.model');
  expect(parseIn(model, 'Çiftçiler ürünlerini pazarda sattılar .', 'ürünlerini')).toEqual(['ürün+Noun+A3pl+P3pl+Acc']);
});

it("a few picks teach the shipped ranker an annotator's own convention", () => {
  const habit = 'ile+Conj';
  const texts = ['Annesi ile konuştu .', 'Kalem ile yazdı .', 'Tren ile geldik .', 'Müdür ile görüştüm .'];
  const picks = texts.map((text) => {
    const words = wordsOf(text);
    return { words, gold: words.map(({ form }) => (form === 'ile' ? parseOf(habit) : undefined)), document: 0 };
  });
  const taught = trainModel('ranker', picks, { from: shippedModel() });
  expect(parseIn(shippedModel(), 'Otobüs ile döndük .', 'ile')).toEqual(['ile+Postp+PCNom']);
  expect(parseIn(taught, 'Otobüs ile döndük .', 'ile')).toEqual([habit]);
});
