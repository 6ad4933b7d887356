const DOTTED_OR_DOTLESS = /[Iİ]/;
const CIRCUMFLEX = /[âîû]/g;
const PLAIN: Readonly<Record<string, string>> = { â: 'a', î: 'i', û: 'u' };

// toLowerCase() turns İ into two code points and I into i; both are wrong for Turkish.
export function foldCase(word: string): string {
  return (DOTTED_OR_DOTLESS.test(word) ? word.replaceAll('I', 'ı').replaceAll('İ', 'i') : word).toLowerCase();
}

export function upperCase(word: string): string {
  return word.replaceAll('i', 'İ').toUpperCase();
}

/** Folds letter case and drops circumflexes: the spelling under which roots are compared. */
export function foldSpelling(word: string): string {
  return foldCase(word).replace(CIRCUMFLEX, (letter) => PLAIN[letter]);
}

/** The word with a capital first letter, and the rest as it is. */
export function capitalize(word: string): string {
  return upperCase(word.slice(0, 1)) + word.slice(1);
}
