import { readFileSync } from 'node:fs';
import type { Place } from '../text/input-error.ts';
import { resourcePath } from '../text/resources.ts';

/** A line of one of the analyzer's data files, split at white space. */
export interface DataLine {
  readonly fields: readonly string[];
  readonly place: Place;
}

/** The lines that say something: `#` opens a comment at the start of a line or after a space. */
export function dataLines(text: string, file: string): DataLine[] {
  return text.split('\n').flatMap((line, index) => {
    const fields = line.replace(/(?:^|\s)#.*/, '').match(/\S+/g);
    return fields ? [{ fields, place: { file, line: index + 1 } }] : [];
  });
}

/** Reads a file of rules/turkish. */
export function turkishData(name: string): DataLine[] {
  return dataLines(readFileSync(resourcePath('rules', 'turkish', name), 'utf8'), `rules/turkish/${name}`);
}
