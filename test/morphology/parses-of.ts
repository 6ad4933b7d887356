import { turkishAnalyzer } from '../../src-main/morphology/analyzer.ts';

export const analyzer = turkishAnalyzer();

export const parsesOf = (form, by = analyzer) => by.analyze(form).parses.map((parse) => parse.text);

/** Rows of a word and a parse, from lines that hold the two. `N0` is short for the bare singular. */
export const rows = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.trim().replaceAll('N0', 'A3sg+Pnon+Nom').split(/\s+/));
