import { describe, expect, it } from 'vitest';
import { analyze, generate, InputError, Tezgah, tag, tagTokens } from '../src-main/index.ts';

describe('the package API', () => {
  it('analyses a word into its parses and morphemes, and generates it back', () => {
    expect(analyze('evimizin')).toContainEqual({
      parse: 'ev+Noun+A3sg+P1pl+Gen',
      root: 'ev',
      groups: [['Noun', 'A3sg', 'P1pl', 'Gen']],
      morphemes: ['ev', 'imiz', 'in'],
      guessed: false,
    });
    expect(generate('kitap+Noun+A3sg+Pnon+Dat')).toEqual(['kitaba']);
  });

  it('tags raw text, with offsets into it', () => {
    const text = 'Kedi uyudu.  Senin için geldim.';
    const [, { tokens }] = tag(text);
    expect(tokens.map(({ start, end }) => text.slice(start, end))).toEqual(['Senin', 'için', 'geldim', '.']);
    expect(tokens[2]).toMatchObject({ parse: 'gel+Verb+Pos+Past+A1sg', root: 'gel', alternatives: [] });
  });

  it('tags tokens, with or without candidates', () => {
    const [{ tokens }] = tagTokens([['okula', { form: 'gitti', candidates: ['git+Verb+Pos+Past+A3sg'] }]]);
    expect(tokens.map(({ parse }) => parse)).toEqual(['okul+Noun+A3sg+Pnon+Dat', 'git+Verb+Pos+Past+A3sg']);
  });

  it("takes the caller's roots and rules, and names the place of a faulty rule", () => {
    const own = new Tezgah({ lexicon: [{ root: 'vızgortak', category: 'Noun', flags: ['Voicing'] }] });
    expect(own.analyze('vızgortağa')).toMatchObject([{ parse: 'vızgortak+Noun+A3sg+Pnon+Dat', guessed: false }]);
    const faulty = () => new Tezgah({ rules: [{ name: 'my.rules', text: '\nCase = Datt : Output.' }] });
    expect(faulty).toThrow(InputError);
    expect(faulty).toThrow(/^my\.rules:2:8: /);
  });
});
