import { lastNumberWord, romanValue } from './pronunciation.ts';

/** A number written in figures, as a root that the lexicon need not list. */
export interface Figure {
  readonly root: string;
  /** Its class in the morphotactics. */
  readonly category: string;
  /** The last word of its reading, with which suffixes harmonize, in lexical spelling. */
  readonly sound: string;
}

const NUMBER = String.raw`\d+(?:[.,]\d+)*`;

/** Each way to read a figure: its class, and its shape with the root as the first group. */
const SHAPES: readonly (readonly [string, RegExp])[] = [
  ['Figure', /^([-+]?(?:\d+|\d{1,3}(?:\.\d{3})+|\d{1,3}(?:,\d{3}){2,}))$/],
  ['Real', /^([-+]?(?:\d+[.,]\d+|\d{1,3}(?:\.\d{3})+,\d+|\d{1,3}(?:,\d{3})+\.\d+)|\d*[¼-¾⅐-⅞])$/],
  ['Ordinal', /^(\d+(?:[-–]\d+)?)\.$/],
  ['Percent', new RegExp(`^[%‰](${NUMBER}(?:[-–]%?${NUMBER})?)$`)],
  ['Percent', new RegExp(`^(${NUMBER}(?:[-–]${NUMBER})?)%$`)],
  ['Time', /^((?:[01]?\d|2[0-4])(?::[0-5]\d){1,2}|(?:[01]?\d|2[0-4])\.[0-5]\d)$/],
  ['Time', /^(\d{1,2}([./-])\d{1,2}\2(?:\d\d){1,2}|\d{4}([./-])\d\d\3\d\d)$/],
  ['Range', /^(\d+(?:[.,:]\d+)*[-–]\d+(?:[.,:]\d+)*)$/],
  ['Ratio', new RegExp(`^(${NUMBER}[/:]${NUMBER})$`)],
];

/** A full hour is read without its minutes, and a fraction from either half: 14.00'te, 2/3'ü, 2/3'si. */
function soundsOf(root: string, category: string): string[] {
  if (category === 'Time') return [lastNumberWord(root.replace(/(?:[.:]00)+$/, ''))];
  if (category === 'Ordinal') return [`${lastNumberWord(root)}+HncH`];
  if (category === 'Ratio') return [lastNumberWord(root), lastNumberWord(root.split(/[/:]/)[0])];
  return [lastNumberWord(root)];
}

/** The readings of a token, or of its part before the suffixes, as a number. Empty if it is none. */
export function figuresOf(text: string): Figure[] {
  const figures: Figure[] = [];
  for (const [category, shape] of SHAPES) {
    const root = shape.exec(text)?.[1];
    if (root === undefined || (category === 'Ratio' && figures.length > 0)) continue;
    for (const sound of soundsOf(root, category)) figures.push({ root, category, sound });
  }
  // Section and version numbers, telephone numbers.
  if (figures.length === 0 && /^\d+(?:[-–.,:/]\d+)+\.?$/.test(text)) {
    figures.push({ root: text, category: 'Figure', sound: lastNumberWord(text.replace(/\.$/, '')) });
  }
  return figures;
}

/** The reading of `XIV` or `II.` as a number. */
export function romanFigures(text: string): Figure[] {
  const root = text.replace(/\.$/, '');
  const value = romanValue(root);
  if (value === undefined || (root.length < 3 && /[LCDM]/.test(root))) return [];
  const category = root === text ? 'Figure' : 'Ordinal';
  return soundsOf(`${value}`, category).map((sound) => ({ root, category, sound }));
}
