import { turkishData } from './data-file.ts';

const VOWEL = /[aeıioöuü]/;
const ROMAN = /^(?=.)M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
const ROMAN_VALUES: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };

let table: Map<string, readonly string[]> | undefined;

/** What follows `key`, of one or two words, on its line of pronunciation.txt. */
function listed(key: string): readonly string[] | undefined {
  table ??= new Map(
    turkishData('pronunciation.txt').map(({ fields }) => {
      const keyLength = fields[0] === 'letter' || fields[0] === 'sign' ? 2 : 1;
      return [fields.slice(0, keyLength).join(' '), fields.slice(keyLength)];
    }),
  );
  return table.get(key);
}

/** The last word of a number read aloud: 1990 ends in "doksan", 3.000 in "bin", 2,5 in "beş". */
export function lastNumberWord(figure: string): string {
  const digits = /\d+$/.exec(figure.slice(-80).replace(/\.(?=\d{3}(?!\d))/g, ''))?.[0] ?? '0';
  const significant = digits.replace(/0+$/, '');
  const zeros = significant ? digits.length - significant.length : 0;
  const last = Number(significant.slice(-1));
  const [name, index] = zeros > 1 ? ['powers', Math.floor(zeros / 3)] : [zeros === 1 ? 'tens' : 'units', last];
  const words = listed(name) ?? [];
  return words[Math.min(index, words.length - 1)];
}

/** The words for 1 to 9, for 10 to 90, and for the powers of ten. */
export function numberWords(): (readonly string[])[] {
  return [listed('units')?.slice(1) ?? [], listed('tens')?.slice(1) ?? [], listed('powers') ?? []];
}

export function romanValue(numeral: string): number | undefined {
  if (!ROMAN.test(numeral)) return undefined;
  const values = [...numeral].map((letter) => ROMAN_VALUES[letter]);
  return values.reduce((sum, value, index) => sum + (value < values[index + 1] ? -value : value), 0);
}

/** The names of the last letter of a case-folded word, for when it is spelled out. */
export function lastLetterNames(word: string): readonly string[] {
  const letter = word.slice(-1);
  return listed(`letter ${letter}`) ?? [VOWEL.test(letter) ? letter : `${letter}e`];
}

export function signName(sign: string): string | undefined {
  return listed(`sign ${sign}`)?.[0];
}

/** The ways in which a case-folded name, acronym or code may be read, the likeliest first. */
export function readingsOf(name: string): readonly string[] {
  const word = name.replace(/\.$/, '');
  if (/\d$/.test(word)) return [lastNumberWord(word)];
  return VOWEL.test(word) && !name.includes('.') ? [word] : lastLetterNames(word);
}

/** A word for each way in which a last syllable can sound. */
export function foreignReadings(): readonly string[] {
  return listed('foreign') ?? [];
}

/** The root that a stem stands for if a vowel has voiced its last consonant. */
export function unvoiced(stem: string): string | undefined {
  const [voiced, plain] = listed('voiced') ?? [];
  return stem.endsWith(voiced) ? stem.slice(0, -1) + plain : undefined;
}
