import { describe, expect, it } from 'vitest';
import { compileGrammar } from '../../../src-main/grammar/grammar.ts';
import { continueTraining, trainRanker } from '../../../src-main/models/ranker/training.ts';
import { Cohort } from '../../../src-main/morphology/cohort.ts';
import { parseOf } from '../../../src-main/morphology/parse.ts';
import { makeWord } from '../../../src-main/morphology/word.ts';
import { accusative, CORPUS, labelled, possessed, probabilities, survivors, tagged } from '../small-corpus.ts';

const rules = (text: string) => compileGrammar([{ name: 'test.rules', text }]);
const under = (grammar) => (sentence) => grammar.apply(sentence, 'choose');
const times = (count, sentences) => Array.from({ length: count }, () => sentences).flat();

describe('training', () => {
  it('is repeatable under one seed, and differs under another', () => {
    const [first, again, other] = [4, 4, 5].map((seed) => Buffer.from(trainRanker(CORPUS, { seed }).save()));
    expect(first.equals(again)).toBe(true);
    expect(first.equals(other)).toBe(false);
  });

  it('averages the weights of several runs', () => {
    const [one, two, both] = [{ seed: 1 }, { seed: 2 }, { seed: 1, runs: 2 }].map(
      (options) => trainRanker(CORPUS, { ...options, calibrate: false }).parts.weights,
    );
    expect(one.some((weight, slot) => Math.abs(weight - two[slot]) > 2)).toBe(true);
    expect(both.every((weight, slot) => Math.abs(weight - (one[slot] + two[slot]) / 2) <= 1)).toBe(true);
  });

  it('calibrates: a reading that is right 7 times in 10 gets about 0.7', () => {
    const mixed = [
      ...times(7, [labelled('yine evi .', accusative('ev'))]),
      ...times(3, [labelled('yine evi .', possessed('ev'))]),
    ];
    const [, [, asObject]] = probabilities(tagged(trainRanker(times(80, mixed)), 'yine evi .'));
    expect(asObject).toBeGreaterThan(0.62);
    expect(asObject).toBeLessThan(0.78);
  });

  it("learns each sentence under a second analyzer's candidates too", () => {
    const rival = 'ev+Interj';
    const analyze = (form) => makeWord(form, form === 'evi' ? [rival, accusative('ev')].map(parseOf) : []);
    const corpus = times(10, [labelled('dün evi gördüm .', accusative('ev'))]);
    const share = (ranker) => {
      const sentence = tagged(ranker, 'dün evi gördüm .', ({ cohorts }) => {
        cohorts[1] = new Cohort(makeWord('evi', [rival, possessed('ev')].map(parseOf)));
      });
      return sentence.cohorts[1].probabilities[0];
    };
    expect(share(trainRanker(corpus, { analyze }))).toBeLessThan(share(trainRanker(corpus)));
  });
});

describe("the rules' verdicts", () => {
  const NO_OBJECT = 'rule no-object "Wrong half of the time."\n  Case = Acc : Delete.';
  const ranker = trainRanker(times(5, CORPUS), { grammar: rules(NO_OBJECT) });
  const object = (model, grammar) => survivors(tagged(model, 'dün evi gördüm .', under(grammar)), 1);

  it('are overruled where a rule that the ranker has weighed is wrong', () => {
    expect(object(ranker, rules(NO_OBJECT))).toEqual([accusative('ev')]);
  });

  it('are still weighed after the rule is moved or its reason reworded', () => {
    expect(object(ranker, rules(`\n\n${NO_OBJECT.replace('half', 'much')}`))).toEqual([accusative('ev')]);
  });

  it('are obeyed once the rule is edited', () => {
    expect(object(ranker, rules(NO_OBJECT.replace('Acc', 'Acc, Cat = Noun')))).toEqual([possessed('ev')]);
  });

  it("are obeyed from a user's own rule, even after further training under it", () => {
    const own = rules(NO_OBJECT.replace('no-object', 'my-rule'));
    expect(object(ranker, own)).toEqual([possessed('ev')]);
    expect(object(continueTraining(ranker, CORPUS, { grammar: own }), own)).toEqual([possessed('ev')]);
  });

  it('weigh more under more trust', () => {
    const trusting = trainRanker(times(5, CORPUS), { grammar: rules(NO_OBJECT), trust: 30 });
    expect(object(trusting, rules(NO_OBJECT))).toEqual([possessed('ev')]);
  });

  it('leave the credit with the rule where the ranker agrees', () => {
    const { cohorts } = tagged(ranker, 'komşunun evi güzel .', under(rules(NO_OBJECT)));
    expect(cohorts[1].narrowedBy.rule).toBe('no-object');
  });

  it('are not needed: the ranker works with the stage off', () => {
    expect(survivors(tagged(ranker, 'komşunun evi güzel .'), 1)).toEqual([possessed('ev')]);
  });

  it('count as evidence where the rule proved right', () => {
    const grammar = rules('rule after-genitive "A possessor."\n  Case = Gen;\n  Case = Acc : Delete.');
    const trusting = trainRanker(times(5, CORPUS), { grammar });
    const share = (prepare) => probabilities(tagged(trusting, 'komşunun saati .', prepare))[1][0];
    expect(share(under(grammar))).toBeGreaterThan(share(undefined));
  });
});

describe('picks', () => {
  it('are context for their neighbours', () => {
    const pair = (label) => ({
      ...labelled('evi yolu .'),
      gold: [parseOf(label('ev')), parseOf(label('yol')), undefined],
    });
    const ranker = trainRanker(times(20, [pair(accusative), pair(possessed)]));
    const beside = (pick) =>
      survivors(
        tagged(ranker, 'evi yolu .', ({ cohorts }) => cohorts[0].fix([pick])),
        1,
      );
    expect(beside(0)).toEqual([possessed('yol')]);
    expect(beside(1)).toEqual([accusative('yol')]);
  });

  describe('in further training', () => {
    const before = trainRanker(CORPUS);
    const text = 'yüz saati aradık .';
    const partly = (pick) => ({ ...labelled(text), gold: [parseOf(pick), undefined, undefined, undefined] });

    it.each(['yüz+Num+Card', 'yüz+Verb+Pos+Imp+A2sg'])('teach %s from a partly labelled sentence', (pick) => {
      expect(survivors(tagged(continueTraining(before, [partly(pick)]), text), 0)).toEqual([pick]);
    });

    it('leave the earlier ranker as it was, and keep what it knew', () => {
      const saved = before.save();
      const after = continueTraining(before, [partly('yüz+Num+Card')]);
      expect(Buffer.from(before.save()).equals(saved)).toBe(true);
      expect(survivors(tagged(after, 'komşunun evi güzel .'), 1)).toEqual([possessed('ev')]);
      expect([before, after].map((ranker) => ranker.trainedOn(text.split(' ')))).toEqual([false, true]);
    });

    it('move the ranker less under a smaller lean', () => {
      const [none, half, whole] = [0, 0.5, 1].map((lean) => {
        return probabilities(tagged(continueTraining(before, [partly('yüz+Num+Card')], { lean }), text))[0];
      });
      expect(none).toEqual(probabilities(tagged(before, text))[0]);
      expect(half[1]).toBeGreaterThan(none[1]);
      expect(whole[1]).toBeGreaterThan(half[1]);
    });
  });
});
