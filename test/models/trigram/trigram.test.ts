import { describe, expect, it } from 'vitest';
import { compileGrammar } from '../../../src-main/grammar/grammar.ts';
import { Ngrams } from '../../../src-main/models/trigram/ngrams.ts';
import { TRIGRAM_VARIANTS, trainTrigram } from '../../../src-main/models/trigram/trigram.ts';
import { BOUNDARY, factorsOf, unitOf } from '../../../src-main/models/trigram/variants.ts';
import { parseOf } from '../../../src-main/morphology/parse.ts';
import { makeWord } from '../../../src-main/morphology/word.ts';
import { accusative, CORPUS, possessed, probabilities, survivors, tagged, wordsOf } from '../small-corpus.ts';

const raw = (words) => ({ words, gold: words.map(() => undefined), document: 0 });

it.each(TRIGRAM_VARIANTS)('%s tells an object from a possession by its neighbours', (variant) => {
  const model = trainTrigram(CORPUS, { variant });
  expect(survivors(tagged(model, 'yine saati aradık .'), 1)).toEqual([accusative('saat')]);
  expect(survivors(tagged(model, 'öğrencinin saati uzun .'), 1)).toEqual([possessed('saat')]);
});

describe('without labels', () => {
  const withMiddle = (text, form, parse) => raw(wordsOf(text).with(1, makeWord(form, [parseOf(parse)])));
  const text = CORPUS.map(({ words }) => raw(words));

  it('learns from words whose spelling is unambiguous', () => {
    const model = trainTrigram([
      withMiddle('dün _ gördüm .', 'arabayı', accusative('araba')),
      withMiddle('komşunun _ güzel .', 'arabası', possessed('araba')),
    ]);
    expect(survivors(tagged(model, 'dün evi gördüm .'), 1)).toEqual([accusative('ev')]);
    expect(survivors(tagged(model, 'komşunun evi güzel .'), 1)).toEqual([possessed('ev')]);
  });

  it('learns nothing of a word that stays ambiguous, and no label reaches it', () => {
    const model = trainTrigram(CORPUS, { source: 'unambiguous' });
    expect(probabilities(tagged(model, 'dün evi gördüm .'))[1]).toEqual([0.5, 0.5]);
  });

  it('learns from what the rules settle', () => {
    const grammar = compileGrammar([{ name: 'test.rules', text: 'Case = Acc : Output; Cat = Verb.' }]);
    expect(probabilities(tagged(trainTrigram(text, { grammar }), 'dün saati gördüm .'))[1][1]).toBeGreaterThan(0.9);
  });

  it('refuses to train on gold alone', () => {
    expect(() => trainTrigram(text, { source: 'gold' })).toThrow(/no token has a label/);
  });
});

it('the root model alone cannot tell two inflections of one root apart', () => {
  const model = trainTrigram(CORPUS, { parts: 'roots' });
  expect(probabilities(tagged(model, 'dün evi gördüm .'))[1]).toEqual([0.5, 0.5]);
});

describe("the paper's equations, for a word of two groups", () => {
  const before = [unitOf(parseOf('ev+Noun+A3sg+Pnon+Dat')), BOUNDARY];
  const unit = unitOf(parseOf('gel+Verb+Pos^DB+Adj+PresPart'));
  const [verb, participle] = unit.groups;
  const finals = before.map(({ last }) => last);
  const factors = (variant) => {
    const found = [];
    factorsOf(variant, 'groups', before, unit, (_, history, event, __, power) => {
      if (event === participle) found.push([history, power]);
    });
    return found;
  };

  it('Model 1 conditions a group on the final groups of the two words before', () => {
    expect(factors('model1')).toEqual([[finals, 1]]);
  });

  it('the bigram variant looks one word back', () => {
    expect(factors('bigram')).toEqual([[finals.slice(0, 1), 1]]);
  });

  it("Model 2 adds the word's own previous group", () => {
    expect(factors('model2')).toEqual([[[verb, ...finals], 1]]);
  });

  it('Model 3 takes the two as independent, and divides by the unigram', () => {
    expect(factors('model3')).toEqual([
      [finals, 1],
      [[verb], 1],
      [[], -1],
    ]);
  });
});

it('smoothing leaves a distribution that sums to 1 and rules nothing out, after any history', () => {
  const ngrams = new Ngrams();
  const events = [10, 11, 12, 13, 14];
  for (const [far, near, event] of [
    [10, 11, 12],
    [10, 11, 12],
    [10, 11, 13],
    [12, 11, 10],
    [11, 10, 10],
  ]) {
    ngrams.observe(1, [near, far], event);
  }
  for (const history of [[11, 10], [11, 14], [14, 14], []]) {
    const shares = events.map((event) => ngrams.probability(1, history, event, 1 / events.length));
    expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
    expect(Math.min(...shares)).toBeGreaterThan(0);
  }
});
