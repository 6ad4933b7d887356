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
  if (text === folded || !text.includes('I')) return [folded];
  const { category } = parse.inflection.groups[0];
  const foreign = turkishTagset().find(category)?.tag !== category;
  return foreign ? [folded, straighten(text.toLowerCase())] : [folded];
}

const isSmall = (letter: string): boolean => (letter >= 'a' && letter <= 'z') || 'çğıöşü'.includes(letter);

/** False only where no folding can make the two the same. */
export function maySpellAlike(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at] && isSmall(a[at]) && isSmall(b[at])) return false;
  return true;
}

type Reader = (reading: Reading, longest: number) => string[];

/** The parses of a word are read in a row, so remembering the last answer does the work once for the word. */
function oncePerWord(read: Reader): Reader {
  let last: Reading | undefined;
  let lastLongest = 0;
  let answer: string[] = [];
  return (reading, longest) => {
    const same = reading.word === last?.word && reading.composed === last.composed && longest === lastLongest;
    if (!same) answer = read(reading, longest);
    last = reading;
    lastLongest = longest;
    return answer;
  };
}

function affixes(cut: (form: string, length: number) => string): Reader {
  return oncePerWord(({ word }, longest) => {
    const form = straighten(word.folded);
    const found: string[] = [];
    for (let length = Math.min(form.length, longest, LONGEST_AFFIX); length > 0; length--)
      found.push(cut(form, length));
    return found;
  });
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

function openFeature(name: string, ofWord: Reader): Feature {
  return Object.assign(new Feature(name), { fold: foldWord, ofWord });
}

/** The features that come from the written word and the root. */
export function wordFeatures(): Feature[] {
  const shape = new Feature('Shape');
  const shapes = Object.keys(SHAPES);
  for (const tag of shapes) shape.add({ key: tag, tag });
  shape.ofWord = oncePerWord((reading) => shapes.filter((tag) => SHAPES[tag](reading)));
  return [
    openFeature('Lex', (reading) => spellings(reading.word.form, straighten(reading.word.folded), reading)),
    openFeature('Root', (reading) => spellings(reading.parse.root, foldWord(reading.parse.root), reading)),
    openFeature('Parse', ({ parse }) => [foldWord(parse.text)]),
    openFeature(
      'Beginning',
      affixes((form, length) => form.slice(0, length)),
    ),
    openFeature(
      'Ending',
      affixes((form, length) => form.slice(-length)),
    ),
    shape,
  ];
}
