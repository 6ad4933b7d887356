import { turkishTagset } from '../morphology/tagset.ts';
import { foldCase } from '../text/letter-case.ts';
import { Feature, type Reading } from './feature.ts';

const CURLY = /[‘’ʼ“”„]/;
/** Bounds the work for `Beginning` and `Ending`; a longer value is an error. */
export const LONGEST_AFFIX = 24;

/** Curly and straight quotes are the same to a rule. */
export const straighten = (text: string): string =>
  CURLY.test(text) ? text.replace(/[‘’ʼ]/g, "'").replace(/[“”„]/g, '"') : text;

export const foldWord = (text: string): string => straighten(foldCase(text));

/** Under Turkish folding, and in a parse of another language also with I as the capital of i. */
function spellings(text: string, folded: string, { parse }: Reading): string[] {
  const { category } = parse.inflection.groups[0];
  const foreign = text.includes('I') && turkishTagset().find(category)?.tag !== category;
  return foreign ? [folded, straighten(text.toLowerCase())] : [folded];
}

function affixes({ word }: Reading, cut: (form: string, length: number) => string): string[] {
  const form = straighten(word.folded);
  const found: string[] = [];
  for (let length = Math.min(form.length, LONGEST_AFFIX); length > 0; length--) found.push(cut(form, length));
  return found;
}

const SHAPES: readonly (readonly [string, (reading: Reading) => boolean])[] = [
  ['Capitalized', ({ word }) => word.form !== word.folded && /^\p{Lu}/u.test(word.form)],
  ['Upper', ({ word }) => word.form !== word.folded && /^\p{Lu}[^\p{Ll}'’]*\p{Lu}\P{L}*(?:['’]|$)/u.test(word.form)],
  ['Lower', ({ word }) => /^\p{Ll}/u.test(word.form)],
  ['Digit', ({ word }) => /\d/.test(word.form)],
  ['Apostrophe', ({ word }) => /.['‘’ʼ]./.test(word.form)],
  ['Guessed', ({ word }) => word.guessed],
  ['Composed', ({ composed }) => composed],
];

function openFeature(name: string, ofWord: (reading: Reading) => string[]): Feature {
  return Object.assign(new Feature(name), { fold: foldWord, ofWord });
}

/** The features that come from the written word and the root. */
export function wordFeatures(): Feature[] {
  const shape = new Feature('Shape');
  for (const [tag] of SHAPES) shape.add({ key: tag, tag });
  shape.ofWord = (reading) => SHAPES.filter(([, has]) => has(reading)).map(([tag]) => tag);
  return [
    openFeature('Lex', (reading) => spellings(reading.word.form, straighten(reading.word.folded), reading)),
    openFeature('Root', (reading) => spellings(reading.parse.root, foldWord(reading.parse.root), reading)),
    openFeature('Parse', ({ parse }) => [foldWord(parse.text)]),
    openFeature('Beginning', (reading) => affixes(reading, (form, length) => form.slice(0, length))),
    openFeature('Ending', (reading) => affixes(reading, (form, length) => form.slice(-length))),
    shape,
  ];
}
