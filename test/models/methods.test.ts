import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadModel } from '../../src-main/models/model-file.ts';
import { seededRandom, shuffled } from '../../src-main/models/random.ts';
import { trainModel } from '../../src-main/models/train.ts';
import { Cohort, PICKED, sentenceOf } from '../../src-main/morphology/cohort.ts';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { makeWord } from '../../src-main/morphology/word.ts';
import { InputError } from '../../src-main/text/input-error.ts';
import { LIMITS } from '../../src-main/text/limits.ts';
import { accusative, CORPUS, possessed, probabilities, survivors, tagged, wordsOf } from './small-corpus.ts';

const FORMS = ['dün', 'evi', 'saati', 'yüz', 'komşunun', 'gördüm', 'güzel', 'zxqw', '.'];
const anyText = fc.array(fc.constantFrom(...FORMS), { minLength: 1, maxLength: 12 }).map((forms) => forms.join(' '));
const reordered = (words, random) => words.map((word) => makeWord(word.form, shuffled(word.parses, random)));

describe.each(['ranker', 'trigram', 'frequency'] as const)('a %s model', (method) => {
  const model = trainModel(method, CORPUS);

  it('leaves each known word one parse, with probabilities that sum to 1', () => {
    const law = fc.property(anyText, (text) => {
      for (const cohort of tagged(model, text).cohorts.filter(({ parses }) => parses.length > 0)) {
        expect(cohort.open).toBe(1);
        expect(Array.from(cohort.probabilities).reduce((sum, share) => sum + share)).toBeCloseTo(1, 9);
      }
    });
    fc.assert(law, { seed: 1 });
  });

  it('gives the same result however the candidates are shuffled, in training and in tagging', () => {
    const random = seededRandom(7);
    const retrained = trainModel(
      method,
      CORPUS.map((sentence) => ({ ...sentence, words: reordered(sentence.words, random) })),
    );
    expect(retrained.save()).toEqual(model.save());
    const law = fc.property(anyText, (text) => {
      const sentence = sentenceOf(reordered(wordsOf(text), random));
      model.apply(sentence);
      const plain = tagged(model, text);
      expect(probabilities(sentence)).toEqual(probabilities(plain));
      expect(sentence.cohorts.map((cohort) => cohort.survivors())).toEqual(plain.cohorts.map((c) => c.survivors()));
    });
    fc.assert(law, { seed: 2 });
  });

  it('tags exactly as before once saved and loaded', () => {
    const loaded = loadModel(model.save(), 'small.model');
    const law = fc.property(anyText, (text) => {
      expect(probabilities(tagged(loaded, text))).toEqual(probabilities(tagged(model, text)));
    });
    fc.assert(law, { seed: 3 });
  });

  it.each([0, 1])('keeps a pick of candidate %i', (pick) => {
    const sentence = tagged(model, 'dün evi gördüm .', ({ cohorts }) => cohorts[1].fix([pick]));
    expect(survivors(sentence, 1)).toEqual([sentence.cohorts[1].parses[pick].text]);
  });

  it('names itself as what removed the other parses', () => {
    expect(tagged(model, 'dün evi gördüm .').cohorts[1].narrowedBy).toMatchObject({ stage: 'model' });
  });

  it('settles a multi-word unit on the parse that goes with its last token', () => {
    const unit = new Cohort(makeWord('dün evi', [accusative('dün ev'), possessed('dün ev')].map(parseOf)));
    tagged(model, 'dün evi gördüm .', ({ cohorts, spans }) => {
      cohorts[1].fix([1]);
      spans.push({ start: 0, end: 2, unit, cause: PICKED });
    });
    expect(unit.survivors().map((parse) => parse.text)).toEqual([accusative('dün ev')]);
  });

  it('knows the sentences that it trained on, whatever their letter case and punctuation', () => {
    const loaded = loadModel(model.save(), 'small.model');
    expect(loaded.trainedOn(['Dün', 'evi', 'gördüm'])).toBe(true);
    expect(loaded.trainedOn(['dün', 'saati', 'gördüm', '.'])).toBe(false);
  });

  it('takes an empty sentence, the longest sentence and the most ambiguous words', () => {
    const parses = Array.from({ length: LIMITS.parsesPerToken }, (_, at) => parseOf(`x+Noun+Tag${at}`));
    const long = wordsOf('evi '.repeat(LIMITS.sentenceTokens).trim());
    for (const words of [[], long, Array(20).fill(makeWord('x', parses))]) {
      const sentence = sentenceOf(words);
      model.apply(sentence);
      expect(sentence.cohorts.map((cohort) => cohort.open)).toEqual(words.map(() => 1));
      expect(probabilities(sentence).flat().every(Number.isFinite)).toBe(true);
    }
  });

  it('refuses to train on nothing, and says what to give it', () => {
    expect(() => trainModel(method, [])).toThrow(InputError);
    expect(() => trainModel(method, [])).toThrow(/gold corpus/);
  });
});

describe.each(['ranker', 'trigram'] as const)('in context, a %s model', (method) => {
  const model = trainModel(method, CORPUS);

  it('reads a new noun as the object before a verb, and as possessed after a genitive', () => {
    expect(survivors(tagged(model, 'dün saati gördüm .'), 1)).toEqual([accusative('saat')]);
    expect(survivors(tagged(model, 'komşunun saati güzel .'), 1)).toEqual([possessed('saat')]);
  });

  it('reports progress up to its total', () => {
    const reports: number[] = [];
    trainModel(method, CORPUS, { progress: (done, total) => reports.push(done / total) });
    expect(reports.at(-1)).toBe(1);
  });
});

it('goes on training only from a ranker to a ranker', () => {
  const from = trainModel('trigram', CORPUS);
  expect(() => trainModel('ranker', CORPUS, { from })).toThrow(/cannot go on from a trigram model/);
});
