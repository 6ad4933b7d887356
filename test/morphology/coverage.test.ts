import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseOf, sameParse } from '../../src-main/morphology/parse.ts';
import { segment } from '../../src-main/text/segment.ts';
import { analyzer } from './parses-of.ts';

const read = (path) => readFileSync(resolve('../shared', path), 'utf8');
const table = (path) =>
  read(path)
    .split('\n')
    .filter((line) => line.includes('\t') && !line.startsWith('<'))
    .map((line) => line.split('\t'));
const offers = (form, parse) => analyzer.analyze(form).parses.some((own) => sameParse(own, parseOf(parse)));

describe.skipIf(!existsSync(resolve('../shared')))('the analyzer on the shared data', () => {
  it('passes the cases', () => {
    for (const [form, parse] of table('cases/analysis.tsv')) {
      expect(offers(form, parse.replace(/^!/, '')), `${form} ${parse}`).toBe(!parse.startsWith('!'));
    }
  });

  it('offers the gold parse for 98% of tokens that gave it no roots, at no more than 2.3 parses a token', () => {
    const tokens = table('data/turkish/dev.trmor');
    const parses = tokens.reduce((sum, [form]) => sum + analyzer.analyze(form).parses.length, 0);
    expect(tokens.filter(([form, gold]) => offers(form, gold)).length / tokens.length).toBeGreaterThan(0.98);
    expect(parses / tokens.length).toBeLessThan(2.3);
  });

  it('leaves no token of ordinary paragraphs without a parse, and guesses at under 7% of them', () => {
    const words = [...segment(read('data/turkish/paragraphs.txt'))].flatMap(({ tokens }) =>
      tokens.map(({ form }) => analyzer.analyze(form)),
    );
    expect(words.filter(({ parses }) => parses.length === 0)).toEqual([]);
    expect(words.filter(({ guessed }) => guessed).length / words.length).toBeLessThan(0.07);
  });
});
