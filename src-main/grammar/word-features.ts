import { turkishTagset } from '../morphology/tagset.ts';
import type { Word } from '../morphology/word.ts';
import { foldCase, isPlainWord } from '../text/letter-case.ts';
import { Feature, type Reading } from './feature.ts';
import { hashOf } from './parse-test.ts';

const CURLY = /[‘’ʼ“”„]/;
/** Bounds the work for `Beginning` and `Ending`; a longer value is an error. */
export const LONGEST_AFFIX = 24;

/** Curly and straight quotes are the same to a rule. */
const straighten = (text: string): string =>
  !isPlainWord(text) && CURLY.test(text) ? text.replace(/[‘’ʼ]/g, "'").replace(/[“”„]/g, '"') : text;

export const foldWord = (text: string): string => (isPlainWord(text) ? text : straighten(foldCase(text)));

/** The `foldWord` of its form. */
export const foldedForm = (word: Word): string => (word.plain ? word.form : straighten(word.folded));

/** In 30 bits. A folded form is most often one word, but that of a unit is several. */
export const hashOfLastWord = (folded: string): number =>
  hashOf(isPlainWord(folded) ? folded : folded.slice(folded.lastIndexOf(' ') + 1)) >>> 2;

/** Its small letters depend on whether the parse is a Turkish one. */
export const foldsByLanguage = (text: string): boolean => text.includes('I');

/** Under Turkish folding, and in a parse of another language also with I as the capital of i. */
function spellings(text: string, folded: string, { parse }: Reading): string[] {
  if (text === folded || !foldsByLanguage(text)) return [folded];
  const { category } = parse.inflection.groups[0];
  const foreign = turkishTagset().find(category)?.tag !== category;
  return foreign ? [folded, straighten(text.toLowerCase())] : [folded];
}

const [DOTLESS_I, DOTTED_I, DOT_ABOVE] = [0x131, 0x69, 0x307];

/** The hash of a folded text, blind to all in which its `spellings` can differ. */
export function looseHash(folded: string): number {
  let hash = 0;
  for (let at = 0; at < folded.length; at++) {
    const code = folded.charCodeAt(at);
    if (code !== DOT_ABOVE) hash = (hash << 7) ^ (hash >>> 25) ^ (code === DOTLESS_I ? DOTTED_I : code);
  }
  return Math.imul(hash ^ (hash >>> 15), 0x21f0aaad);
}

type Reader = (reading: Reading, longest: number) => readonly string[];

function affixes(cut: (form: string, length: number) => string): Reader {
  return ({ word }, longest) => {
    const form = foldedForm(word);
    const found: string[] = [];
    for (let length = Math.min(form.length, longest, LONGEST_AFFIX); length > 0; length--)
      found.push(cut(form, length));
    return found;
  };
}

const SHAPES: Readonly<Record<string, (reading: Reading) => boolean>> = {
  Capitalized: ({ word }) => word.form !== word.folded && /^\p{Lu}/u.test(word.form),
  Upper: ({ word }) => word.form !== word.folded && /^\p{Lu}[^\p{Ll}'’]*\p{Lu}\P{L}*(?:['’]|$)/u.test(word.form),
  Lower: ({ word }) => /^\p{Ll}/u.test(word.form),
  Digit: ({ word }) => /\d/.test(word.form),
  Apostrophe: ({ word }) => /.['‘’ʼ]./.test(word.form),
  Guessed: ({ word }) => word.guessed,
  Composed: ({ composed }) => composed,
};

const SHAPE_TESTS = Object.entries(SHAPES).map(([tag, holds]) => ({ tag, holds }));
const USUAL_SHAPE = ['Lower'];

function shapesOf(reading: Reading): readonly string[] {
  if (reading.word.plain && !reading.word.guessed && !reading.composed) return USUAL_SHAPE;
  const shapes: string[] = [];
  for (const { tag, holds } of SHAPE_TESTS) if (holds(reading)) shapes.push(tag);
  return shapes;
}

function openFeature(name: string, ofWord: Reader, rest: Partial<Feature> = {}): Feature {
  return Object.assign(new Feature(name), { fold: foldWord, ofWord }, rest);
}

/** The features that come from the written word and the root. */
export function wordFeatures(): Feature[] {
  const shape = Object.assign(new Feature('Shape'), { ofWord: shapesOf, ofFormAlone: true });
  for (const tag of Object.keys(SHAPES)) shape.add({ key: tag, tag });
  const lex: Reader = (reading) => spellings(reading.word.form, foldedForm(reading.word), reading);
  return [
    openFeature('Lex', lex, { ofFormAlone: true }),
    openFeature('Root', (reading) => spellings(reading.parse.root, foldWord(reading.parse.root), reading)),
    openFeature('Parse', ({ parse }) => [foldWord(parse.text)], { ofWholeParse: true }),
    openFeature(
      'Beginning',
      affixes((form, length) => form.slice(0, length)),
      { ofFormAlone: true, hasAffix: (form, value) => form.startsWith(value) },
    ),
    openFeature(
      'Ending',
      affixes((form, length) => form.slice(-length)),
      { ofFormAlone: true, hasAffix: (form, value) => form.endsWith(value) },
    ),
    shape,
  ];
}
