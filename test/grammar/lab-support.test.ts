import { describe, expect, it } from 'vitest';
import { complete } from '../../src-main/grammar/editor/completion.ts';
import { highlight } from '../../src-main/grammar/editor/highlight.ts';
import { hover } from '../../src-main/grammar/editor/hover.ts';
import { definition, outline } from '../../src-main/grammar/editor/outline.ts';
import { measureRules } from '../../src-main/grammar/rule-costs.ts';
import { stepThrough } from '../../src-main/grammar/stepping.ts';
import { whyNot } from '../../src-main/grammar/why-not.ts';
import { fresh, grammarOf, rulesFile } from './tagged.ts';

const SETS = { name: 'sets.rules', text: 'set Oblique = Dat | Loc.\nset Days = salı.\nset Nominal = (Cat = Noun).' };

/** The arguments for a cursor at the ‸ of a one-line file. */
const cursorIn = (text: string) =>
  [[SETS, rulesFile(text.replace('‸', ''))], 'test.rules', 1, text.indexOf('‸') + 1] as const;

describe('in the editor', () => {
  it('each word is highlighted by its part, also in a half-typed rule', () => {
    const text = 'rule a "b" not Case = Dat | Loc, Has(Root = _R : Output # c';
    expect(
      highlight(text)
        .flatMap(({ kind }) => (kind === 'operator' ? [] : kind))
        .join(' '),
    ).toBe('keyword name string keyword feature value value keyword feature variable action comment');
  });

  it.each([
    ['Case = ‸', ['Dat', '@Oblique'], ['Noun', '@Days', 'Case']],
    ['Case = Dat | A‸', ['Abl'], ['Agr']],
    ['Case = _C; Subcat = ‸', ['_C', 'PCAbl'], []],
    ['Case = _C. Subcat = ‸', [], ['_C']],
    ['Case = Dat, ‸', ['Poss', 'LP', 'Careful', '@Nominal'], ['Dat', 'rule', '@Days']],
    ['Stem.‸C', ['Case'], ['Lex']],
    ['Stem.‸', ['Case'], ['Lex']],
    ['Case : ‸', ['Output', 'Vote'], ['Case']],
    ['stage ‸', ['delete'], ['model']],
    ['‸', ['rule', 'Cat'], []],
    ['# Case = ‸', [], ['Dat', 'Case']],
  ])('completion fits the place: %s', (text, offered, withheld) => {
    const labels = complete(...cursorIn(text)).map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(offered));
    expect(labels.filter((label) => withheld.includes(label))).toEqual([]);
  });

  it('hover explains a value by its feature, in both languages', () => {
    expect(hover(...cursorIn('Poss = 1‸SG'))).toMatchObject({
      en: expect.stringContaining('possessor'),
      tr: expect.stringContaining('iyelik'),
      location: { column: 8 },
    });
    expect(hover(...cursorIn('Agr = 1‸SG'))?.en).toBe('A1sg: first person singular');
    expect(hover(...cursorIn('Root = @Da‸ys'))?.en).toBe('set Days = salı.');
  });

  it('a set leads to its definition in another file', () => {
    expect(definition(...cursorIn('Root = @Da‸ys'))).toMatchObject({ file: 'sets.rules', line: 2, column: 5 });
  });

  it('the outline lists stages, sets and rules in order', () => {
    const entries = outline(rulesFile('set A = x.\nstage delete.\nrule r "why"\nCase : Delete.\nPoss : Delete.'));
    expect(entries.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
      'set A',
      'stage delete',
      'rule r',
      'rule test.rules:5',
    ]);
  });
});

describe('why not', () => {
  const explain = (rules: string, text: string, token: number) => {
    const grammar = grammarOf(rules);
    return whyNot(grammar, grammar.rules[grammar.rules.length - 1], fresh(text), token);
  };
  const RULE = 'Case = _C; Cat = Postp, Subcat = _C : Output.';

  it.each([
    [RULE, 'eve sonra', 'Subcat = _C', '_C is Dat, and "sonra" has Abl'],
    [RULE, 'eski sonra', 'Case = _C', '"eski" has no Case'],
    [RULE, 'eve yaz', 'Cat = Postp', 'no parse of "yaz" has Cat = Postp'],
    [`rule early Cat = Postp : Delete. ${RULE}`, 'evden sonra', 'Cat = Postp', 'but "early" removed it'],
    ['Cat = Noun, SP = END : Output.', 'eve yaz geldi', 'SP = END', 'does not hold for "yaz"'],
    ['Careful, Cat = Noun; Cat = Adj : Output.', 'yaz doğru', 'Cat = Noun', 'yaz+Verb+Pos+Imp+A2sg lacks'],
    ['Cat = Noun : Output; Case.', 'eve yaz', 'Case', 'outside the sentence'],
    [
      'Cat = Noun : Output; LP = 1.., Cat = V, Barrier(Cat = Punc).',
      'eve yaz , geldi',
      'Barrier(Cat = Punc)',
      'barrier ","',
    ],
  ])('names the first condition that failed: %s on “%s”', (rules, text, condition, message) => {
    const explanation = explain(rules, text, 1);
    expect(explanation).toMatchObject({ outcome: 'fails', condition: { text: condition } });
    expect(explanation.message).toContain(message);
  });

  it('tells acting from matching to no effect', () => {
    expect(explain(RULE, 'evden sonra', 1)).toMatchObject({ outcome: 'acts', bindings: [{ _C: 'Abl' }] });
    expect(explain('Cat = Noun : Delete.', 'evin', 0).outcome).toBe('no-effect');
  });
});

describe('a run of two rules', () => {
  const grammar = () =>
    grammarOf('rule a Poss = P2sg : Delete. rule b Case = Gen : Output. rule c Cat = Det : Output.');

  it('can be stepped through', () => {
    const steps = stepThrough(grammar(), fresh('evin'));
    expect(steps.map(({ firing, alive }) => [firing.cause.rule, alive[0]])).toEqual([
      ['a', [1, 2]],
      ['b', [1]],
    ]);
  });

  it('is counted rule by rule', () => {
    const costs = [...measureRules(grammar(), [fresh('evin benim'), fresh('evin')]).values()];
    expect(costs.map(({ matches }) => matches)).toEqual([2, 3, 0]);
  });
});
