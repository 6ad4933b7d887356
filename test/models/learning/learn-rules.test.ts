import { describe, expect, it } from 'vitest';
import { compileGrammar } from '../../../src-main/grammar/grammar.ts';
import { learnedRuleFile, learnRules } from '../../../src-main/models/learning/learn-rules.ts';
import { sentenceOf } from '../../../src-main/morphology/cohort.ts';
import { wordWithCandidates } from '../../../src-main/morphology/word.ts';
import { sentence, survivors, textOf } from './texts.ts';

function compiled(text: string) {
  const grammar = compileGrammar([{ name: 'learned.rules', text }]);
  expect(grammar.diagnostics).toEqual([]);
  return grammar;
}

function tagged(rules: string, text: string) {
  const target = sentence(text);
  compiled(rules).apply(target, 'learned');
  return target;
}

const ADJECTIVES = { 'küçük ev': 60, 'küçük geldi': 20, 'hemen ev': 4, 'hemen geldi': 36, 'yalnız ev': 3 };

describe('learning choose rules', () => {
  it("scores a rule by the paper's formula", () => {
    const { rules } = learnRules(textOf(ADJECTIVES), undefined);
    // incontext(Adj) − count(Adj) / count(Adverb) × incontext(Adverb) = 60 − 80 / 40 × 4
    expect(rules).toMatchObject([{ action: 'choose', parse: 'Adj', score: 52, specificity: 4, tokens: 3 }]);
    expect(rules[0].context).toEqual({ rc: 'Noun+A3sg+Pnon' });
    expect(rules[0].samples[0]).toEqual({ sentence: 120, token: 0, words: 'yalnız ev' });
    expect(rules[0].text).toContain('score 52');
  });

  it('writes rules that hold for other words, other cases and the stem of a derived neighbour', () => {
    const { text } = learnRules(textOf(ADJECTIVES), undefined);
    for (const next of ['okul', 'evde', 'evdi']) {
      expect(survivors(tagged(text, `yalnız ${next}`), 0)).toEqual(['yalnız+Adj']);
    }
    expect(survivors(tagged(text, 'yalnız geldi'), 0)).toHaveLength(2);
  });

  it('prefers the more specific context when the scores are alike', () => {
    const text = textOf({ 'geldi ve küçük ev ve': 50, hemen: 50, 'geldi ve yalnız ev ve': 1 });
    const { rules } = learnRules(text, undefined);
    expect(rules.map((rule) => Object.keys(rule.context))).toEqual([['llc', 'lc', 'rc', 'rrc']]);
  });

  it('stops once the thresholds have fallen to the lower limit', () => {
    expect(learnRules(textOf(ADJECTIVES), undefined, { choose: { lowerLimit: 20 } }).chooseRules).toBe(0);
  });

  it('learns from a context that only an earlier rule made unambiguous', () => {
    const text = textOf({ 'evin kapısı': 90, kapıyı: 9, 'evin camı yalnız': 1, 'kapısı küçük': 40, hemen: 9 });
    const { rules } = learnRules(text, undefined);
    expect(rules.map((rule) => rule.parse)).toEqual(['Noun+A3sg+P3sg+Nom', 'Adj']);
  });

  it("applies the grammar's own rules first", () => {
    const grammar = compiled('Finalcat = Adverb : Delete.');
    expect(learnRules(textOf(ADJECTIVES), grammar).rules).toEqual([]);
  });
});

describe('learning delete rules', () => {
  it('deletes what only the second templates tell apart', () => {
    const { rules, text } = learnRules(textOf({ 'küçük ev': 20, 'küçük Deniz': 2 }), undefined);
    expect(rules).toMatchObject([{ action: 'delete', parse: 'Noun+Prop+A3sg+Pnon+Nom', context: { lc: 'Adj' } }]);
    expect(survivors(tagged(text, 'küçük Deniz'), 1)).toEqual(['deniz+Noun+A3sg+Pnon+Nom']);
  });

  it.each([
    [3, 1],
    [5, 0],
  ])('with a parse at %i twentieths of the best score, gives %i rules', (times, expected) => {
    const text = textOf({ 'evin kapısı': 20, 'evin kapıyı': times, kapıyı: 20 - times, 'evin camı': 1 });
    expect(learnRules(text, undefined, { choose: { mostRules: 0 } }).deleteRules).toBe(expected);
  });
});

describe('the learned rule file', () => {
  it('runs the choose rules until they remove no more', () => {
    const text = textOf({ 'küçük küçük': 60, hemen: 60, 'yalnız küçük': 1 });
    const target = tagged(learnRules(text, undefined).text, 'yalnız yalnız yalnız küçük');
    expect(survivors(target, 0)).toEqual(['yalnız+Adj']);
  });

  it('can be written from the rules that a person kept', () => {
    const { rules } = learnRules(textOf({ ...ADJECTIVES, 'küçük Deniz': 2 }), undefined);
    const kept = rules.filter((rule) => rule.action === 'delete');
    expect(compiled(learnedRuleFile(kept)).rules.map((rule) => rule.name)).toEqual(['learned-delete-1']);
  });

  it('is valid when there was nothing to learn', () => {
    expect(compiled(learnRules([], undefined).text).rules).toEqual([]);
  });

  it('works for tags that Turkish lacks', () => {
    const article = wordWithCandidates('la', ['el+DET+Gender=Fem']);
    const noun = wordWithCandidates('mesa', ['mesa+NOUN+Gender=Fem']);
    const either = wordWithCandidates('casa', ['casa+NOUN+Gender=Fem', 'casar+VERB+Mood=Ind']);
    const { text } = learnRules([...Array(40).fill([article, noun]), [article, either]], undefined);
    const target = sentenceOf([article, either]);
    compiled(text).apply(target, 'learned');
    expect(survivors(target, 1)).toEqual(['casa+NOUN+Gender=Fem']);
  });

  it('reports progress that rises to its total', () => {
    const shares: number[] = [];
    learnRules(textOf(ADJECTIVES), undefined, { progress: (done, total) => shares.push(done / total) });
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it('refuses a damping that would never end', () => {
    expect(() => learnRules([], undefined, { choose: { damping: 1 } })).toThrow(/between 0 and 1/);
  });
});
