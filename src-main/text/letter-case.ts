const DOTTED_OR_DOTLESS = /[Iİ]/;
const CIRCUMFLEX = /[âîû]/g;
const PLAIN: Readonly<Record<string, string>> = { â: 'a', î: 'i', û: 'u' };

const SMALL_LETTERS = new Uint8Array(0x160);
for (const letter of 'abcçdefgğhıijklmnoöpqrsştuüvwxyz') SMALL_LETTERS[letter.charCodeAt(0)] = 1;

/** Small letters alone, with no circumflex, as in most words and roots: text that no folding changes. */
export function isPlainWord(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x160 || SMALL_LETTERS[code] === 0) return false;
  }
  return text !== '';
}

// toLowerCase() turns İ into two code points and I into i; both are wrong for Turkish.
export function foldCase(word: string): string {
  if (isPlainWord(word)) return word;
  return (DOTTED_OR_DOTLESS.test(word) ? word.replaceAll('I', 'ı').replaceAll('İ', 'i') : word).toLowerCase();
}

export function upperCase(word: string): string {
  return word.replaceAll('i', 'İ').toUpperCase();
}

/** Folds letter case and drops circumflexes: the spelling under which roots are compared. */
export function foldSpelling(word: string): string {
  return isPlainWord(word) ? word : foldCase(word).replace(CIRCUMFLEX, (letter) => PLAIN[letter]);
}

/** The word with a capital first letter, and the rest as it is. */
export function capitalize(word: string): string {
  return upperCase(word.slice(0, 1)) + word.slice(1);
}
