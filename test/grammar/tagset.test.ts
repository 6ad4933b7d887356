import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { checkParse, turkishTagset } from '../../src-main/morphology/tagset.ts';

const corpus = resolve('../shared/data/turkish');

describe('the tag set', () => {
  it('explains every tag in both languages, and the manual lists it', () => {
    const manual = readFileSync('docs/tagset.md', 'utf8').replace(/ +/g, ' ');
    const { tags, markers } = turkishTagset();
    const lacking = [...tags, ...markers].filter(
      ({ tag, en, tr }) => !tr || !manual.includes(`| \`${tag}\` | ${en} |`),
    );
    expect(lacking).toEqual([]);
  });

  it.skipIf(!existsSync(corpus))('has every tag of the corpora', () => {
    const parses = ['dev', 'train', 'extra']
      .flatMap((name) => readFileSync(`${corpus}/${name}.trmor`, 'utf8').split('\n'))
      .flatMap((line) => (line.startsWith('<') ? [] : line.trim().split('\t').slice(1)));
    const tags = new Set(
      [...new Set(parses)].flatMap((text) => parseOf(text).inflection.groups.flatMap((g) => g.tags)),
    );
    expect([...tags].filter((tag) => !turkishTagset().find(tag))).toEqual([]);
  });

  it.each([
    'gel+Verb+Pos^DB+Noun+PastPart+A3sg+P1sg+Loc^DB+Adj+Rel',
    'o+Pron+PersP+A3sg+Pnon+Nom',
    'mi+Ques+Pres+A3sg',
    'çocuk+Noun^DB+Adj+Almost',
  ])('accepts %s', (text) => expect(checkParse(parseOf(text))).toBeUndefined());

  it.each([
    ['ev+Nuon+A3sg+Pnon+Nom', 'unknown category "Nuon"; did you mean "Noun"?'],
    ['ev+Noun+A3sg+Pnon+Dative', 'unknown tag "Dative"; did you mean "Dat"?'],
    ['ev+Noun+A3sg+Pnon+Dat+Abl', '"Dat" and "Abl" are both values of Case'],
    ['ev+Noun+A3sg+Pnon', 'has no Case'],
    ['iyi+Adj+Past', '"Past" cannot follow Adj'],
    ['iyi+Adj^DB+Adverb', 'names no suffix'],
  ])('says what is wrong with %s', (text, reason) => expect(checkParse(parseOf(text))).toContain(reason));
});
