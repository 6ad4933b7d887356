import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runExamples } from '../../src-main/grammar/examples.ts';
import { compileGrammar } from '../../src-main/grammar/grammar.ts';
import { exampleText, quote, ruleText } from '../../src-main/grammar/rule-text.ts';
import { wordWithCandidates } from '../../src-main/morphology/word.ts';
import { grammarOf, problemsOf, rulesFile, wordsOf } from './tagged.ts';

describe('an error', () => {
  it.each([
    ['Case = Dative : Output.', '1:8: unknown case "Dative"; did you mean "Dat"?'],
    ['Cse = Dat : Output.', '1:1: unknown feature "Cse"; did you mean "Case"?'],
    ['Case = Dat : Outptu.', '1:14: unknown action "Outptu"; did you mean "Output"?'],
    ['Case = P3sg : Output.', '1:8: unknown case "P3sg"; it is a value of Poss'],
    ['stage chose.', '1:7: unknown stage "chose"; did you mean "choose"?'],
    ['set Days = salı.\nRoot = @Day : Output.', '2:8: unknown set "Day"; did you mean "Days"?'],
    ['SP = ENDE : Output.', '1:6: unknown sentence position "ENDE"; did you mean "END"?'],
    ['Case = Dat : Output', '1:14: expected ";" or "." after this, but the text ends'],
    ['Lex = "ev : Output.', '1:7: this quote is not closed on its line'],
    ['Case != _C : Output.', '1:1: _C has no value yet'],
    ['Lex = _W1 : Compose = "_W2".', '1:1: the template\'s _W2 has no value; did you mean "_W1"?'],
    ['Case : Compose = "+Advrb".', '1:18: unknown tag "Advrb"; did you mean "Adverb"?'],
    ['None, Case : Delete.', '1:14: a None term matches no parse'],
    ['Case : Vote = 1; Case : Delete.', '1:18: a rule that votes cannot also Delete'],
    ['LP = -1..1, Case : Output.', '1:1: a scan goes one way'],
    ['Has(SP = END) : Output.', '1:5: SP is about the token'],
    ['version 2.', '1:9: this file needs version 2 of the rule language'],
  ])('names its place, cause and way out: %s', (text, expected) => {
    expect(problemsOf(text)).toEqual([expect.stringContaining(`test.rules:${expected}`)]);
  });

  it('does not hide the next one, nor stop the sound rules', () => {
    const text = 'Cat = Nuon, Case = Dta : Output.\nCase = = : Delete.\nrule a Case : Output\nrule b Poss : Delete.';
    const { diagnostics, rules } = compileGrammar([rulesFile(text)]);
    expect(diagnostics.map(({ line, column }) => `${line}:${column}`)).toEqual(['1:7', '1:20', '2:8', '3:15']);
    expect(rules.map(({ name }) => name)).toEqual(['b']);
  });

  it('in a set is reported once, and drops every rule that uses the set', () => {
    const { diagnostics, rules } = compileGrammar([
      rulesFile('set S = Dat Lok.\nCase = @S : Output.\nCase = @S : Delete.'),
    ]);
    expect(diagnostics).toMatchObject([{ line: 1, column: 13 }]);
    expect(rules).toEqual([]);
  });

  it('about a foreign tag goes away when the data has the tag, or may have it', () => {
    const text = 'Cat = vblex, Variant = Short : Output.';
    expect(problemsOf(text)).toHaveLength(2);
    expect(problemsOf(text, { extraTags: ['vblex', 'Variant=Short'] })).toEqual([]);
    expect(grammarOf(text, { openTags: true }).rules).toHaveLength(1);
  });
});

describe('a warning', () => {
  it.each([
    ['Case = _C : Output; Subcat = _D.', 'variable _C is used only once'],
    ['Case = Dat, Case = Abl : Output.', 'cannot match: no parse has both Case = Dat and Case = Abl'],
    ['Case = Dat, Case != Dat | Loc : Output.', 'cannot match'],
    ['Finalcat = Adverb, Poss = P1sg : Output.', 'cannot match'],
    ['Cat = Noun, SP = END : Output; Cat = Verb.', 'no word comes after SP = END'],
    ['Case = Dat : Output; LP = 0, None, Case.', 'a None term forbids'],
    ['Case = Dat.', 'does nothing'],
    ['rule a Mood = Imp : Delete.\nMood = Imp : Delete; Cat = Noun.', 'shadowed by "a" (test.rules:1)'],
    ['Case = _C : Output; Subcat = _C.\nCase = _X : Output; Subcat = _X.', 'shadowed by the rule at test.rules:1'],
    ['rule a Case : Delete.\nrule a Poss : Output.', 'is called "a"'],
  ])('is given for %s', (text, expected) => {
    expect(problemsOf(text)[0]).toContain(': warning: ');
    expect(problemsOf(text)[0]).toContain(expected);
  });

  it.each([
    'Tense = Narr, Tense = Past : Output.',
    'Cat = Verb, Finalcat = Adj, Poss = P1sg : Output.',
    'SP = END, Cat = Verb : Output; Cat = Punc.',
    'Cat = Noun : Output.\nCat = Noun, Case = Nom : Output.',
    'Mood = Imp : Delete; Cat = Noun.\nMood = Imp : Delete.',
    'Cat = Noun : Output; Unambiguous.\nCat = Noun : Output; Unambiguous.',
  ])('is not given for %s', (text) => {
    expect(problemsOf(text)).toEqual([]);
  });
});

describe('an example', () => {
  const messages = (text: string) => runExamples(grammarOf(text), wordsOf).map(({ message }) => message);

  it.each([
    ['yaz[Noun] geldi', ''],
    ['yaz[!Verb+Imp][?yaz+Noun]', ''],
    ['x{x+Verb+Imp x+Adj}[x+Adj]', ''],
    ['yaz[Verb]', 'yaz[Verb]: only yaz+Noun+A3sg+Pnon+Nom is left'],
    ['yaza[Noun]', 'yaza[Noun]: yaz+Verb+Pos+Opt+A3sg survives too'],
    ['yaz[!Vreb]', 'no candidate fits the mark'],
    ['eve[Noun]', 'the marks are met before the rule runs'],
    ['yaz geldi', 'the example expects nothing'],
    ['yaz[Noun', '"[" has no partner'],
    ['yaz[unit]', 'no unit ends here'],
  ])('is judged: %s', (example, expected) => {
    const [message] = messages(`rule a\nexample ${example}\nMood = Imp : Delete.`);
    expect(expected === '' ? message === '' : message.includes(expected), message).toBe(true);
  });

  it('may lean on the rules before it for context, but not to do its work', () => {
    const first = 'Mood = Opt : Delete.\n';
    expect(messages(`${first}example yaza doğru[Postp]\nCareful, Case = Dat; Cat = Postp : Output.`)).toEqual(['']);
    expect(messages(`${first}example yaza[Noun]\nCase = Abl : Output.`)).not.toEqual(['']);
  });

  it('can be written from any sentence, whatever its characters, in a rule that reads back', () => {
    const words = [
      wordWithCandidates('[a b]', ['{a\\\\ b}+X']),
      wordWithCandidates('!', ['!+Punc', '!+SYM']),
      wordWithCandidates('"', ['"+Punc']),
    ];
    const text = ruleText({
      name: 'an odd one',
      reason: 'It has "quotes".',
      score: 2.5,
      examples: [exampleText(words, [{ token: 1, parse: words[1].parses[0] }])],
      terms: [
        { conditions: ['Cat = Punc'], action: 'Output' },
        { position: 1, conditions: [`Lex = ${quote('"')}`] },
      ],
    });
    expect(grammarOf(text).rules).toMatchObject([{ name: 'an-odd-one', reason: 'It has "quotes".', score: 2.5 }]);
    expect(messages(text)).toEqual(['']);
  });
});

it('every rule in the manual compiles with no warning', () => {
  const blocks = [...readFileSync('docs/rule-language.md', 'utf8').matchAll(/```rules\n(.*?)```/gs)];
  expect(blocks.length).toBeGreaterThan(5);
  for (const [, text] of blocks) expect(problemsOf(text)).toEqual([]);
});
