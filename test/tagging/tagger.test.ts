import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileGrammar, shippedRuleFiles } from '../../src-main/grammar/grammar.ts';
import { shippedModel } from '../../src-main/models/model-file.ts';
import { Cohort, type Stage, sentenceOf } from '../../src-main/morphology/cohort.ts';
import { markersOf } from '../../src-main/morphology/markers.ts';
import { wordWithCandidates } from '../../src-main/morphology/word.ts';
import { BATCH_TOKENS, batchesOf } from '../../src-main/tagging/batches.ts';
import { outcomeOf } from '../../src-main/tagging/outcome.ts';
import { createTagger, type Tagger, type TokenInput } from '../../src-main/tagging/tagger.ts';

const bare = (text: string) => text.split(' ').map((form) => ({ form }));
const grammarOf = (text: string) => compileGrammar([{ name: 'test.rules', text }]);

function outcomes(tagger: Tagger, tokens: TokenInput[]) {
  const sentence = sentenceOf(tagger.words(tokens));
  tagger.run([sentence]);
  return sentence.cohorts.map(outcomeOf);
}

describe('the tagger', () => {
  it('runs the stages in their fixed order, whatever the order given', () => {
    const passed: Stage[] = [];
    const tagger = createTagger({ stages: ['model', 'context', 'choose', 'analysis'] });
    tagger.run([sentenceOf(tagger.words(bare('eve geldi')))], { afterStage: (stage) => passed.push(stage) });
    expect(passed).toEqual(['analysis', 'choose', 'context', 'model']);
  });

  it('gives sentences the same outcomes in one batch as one by one', () => {
    const texts = ["Ankara'dan gelen 3 konuk yardım etti", 'Işık yüzü geldi', 'vızgortaklar yüzü sık sık gördü'];
    const together = createTagger();
    const batch = texts.map((text) => sentenceOf(together.words(bare(text))));
    together.run(batch);
    const [grammar, model] = [compileGrammar(shippedRuleFiles(), { markers: markersOf }), shippedModel()];
    const alone = texts.map((text) => sentenceOf(createTagger().words(bare(text))));
    for (const sentence of alone) {
      grammar.applyAll(sentence, ['multiword', 'choose', 'delete', 'learned']);
      model.apply(sentence);
    }
    const [got, expected] = [batch, alone].map((all) => all.map(({ cohorts }) => cohorts.map(outcomeOf)));
    expect(got).toEqual(expected);
  });

  it('does not run the rules of a stage that is off', () => {
    const grammar = grammarOf('stage delete. Cat = Verb : Delete.');
    const tokens = [{ form: 'yaz', candidates: ['yaz+Noun', 'yaz+Verb'] }];
    expect(outcomes(createTagger({ grammar, stages: ['choose'] }), tokens)[0].decidedBy).toBe('open');
    expect(outcomes(createTagger({ grammar, stages: ['delete'] }), tokens)[0].decidedBy).toBe('delete');
  });

  it("takes a token's own candidates in place of analysis, and with analysis off has no others", () => {
    const tokens = [{ form: 'ev', candidates: ['ev+Interj'] }, { form: 'ev' }];
    const texts = (stages: Stage[]) =>
      createTagger({ stages })
        .words(tokens)
        .map(({ parses }) => parses.map(({ text }) => text));
    expect(texts(['analysis'])).toEqual([['ev+Interj'], expect.arrayContaining(['ev+Noun+A3sg+Pnon+Nom'])]);
    expect(texts([])).toEqual([['ev+Interj'], []]);
  });

  it("holds the model to a user's rule, however unlikely its parse", () => {
    const tagger = createTagger({ grammar: grammarOf('rule odd "A test."\n Lex = "için", Cat = Verb : Output.') });
    const [, için] = outcomes(tagger, bare('senin için geldim .'));
    expect([için.parse?.text, için.decidedBy, için.rule]).toEqual(['iç+Verb+Pos+Imp+A2pl', 'choose', 'odd']);
  });

  it('gives the same result however the candidates are shuffled', () => {
    const tagger = createTagger();
    const words = tagger.words(bare('Bu yaz onların yeni evini gören bir çocuk yüzme dersi için kayıt oldu .'));
    const tokens = words.map(({ form, parses }) => ({ form, candidates: parses.map(({ text }) => text) }));
    const shuffles = tokens.map(({ candidates }) => fc.shuffledSubarray(candidates, { minLength: candidates.length }));
    const expected = outcomes(tagger, tokens);
    const property = fc.property(fc.tuple(...shuffles), (orders) => {
      const shuffled = orders.map((candidates, at) => ({ form: tokens[at].form, candidates }));
      expect(outcomes(tagger, shuffled)).toEqual(expected);
    });
    fc.assert(property, { seed: 1994, numRuns: 25 });
  });
});

describe('the outcome of a token that is still open', () => {
  const open = (...candidates: string[]) => new Cohort(wordWithCandidates('x', candidates));

  it('prefers fewer derivations, then the longer root, and claims no confidence', () => {
    expect(outcomeOf(open('göz+Noun^DB+Noun+Ness', 'gözlük+Noun')).parse?.root).toBe('gözlük');
    const { parse, decidedBy, confidence } = outcomeOf(open('koy+Noun+Gen', 'koyun+Noun+Nom'));
    expect([parse?.root, decidedBy, confidence]).toEqual(['koyun', 'open', undefined]);
  });

  it('follows the votes before the shape', () => {
    const cohort = open('koy+Noun+Gen', 'koyun+Noun+Nom');
    cohort.votes = [2, 0];
    expect(outcomeOf(cohort).parse?.root).toBe('koy');
  });
});

describe('batches', () => {
  it('cut a document in the same places alone and after another', () => {
    const document = (id: number, length: number) => Array.from({ length }, () => id);
    const sizes = (sentences: number[]) =>
      [
        ...batchesOf(
          sentences,
          () => BATCH_TOKENS / 4,
          (id) => id,
        ),
      ].map(({ length }) => length);
    expect(sizes(document(2, 9))).toEqual([4, 4, 1]);
    expect(sizes([...document(1, 3), ...document(2, 9)])).toEqual([3, 4, 4, 1]);
  });
});
