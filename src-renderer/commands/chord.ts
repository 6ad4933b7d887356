type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/**
 * A keystroke as commands name it: `Mod+Shift+S`, `Enter`, `?`. Letters go by what the key types, since Turkish F
 * moves nearly all of them, and both ı and i are I. Digits go by the key's place, since Shift turns them into marks
 * that differ from layout to layout. With Alt, or AltGr, which Turkish layouts need for many marks, there is none.
 */
export function chordOf({
  key,
  code,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
}: Keystroke): { chord: string; digit?: number } | undefined {
  if (altKey) return undefined;
  const modifier = ctrlKey || metaKey ? 'Mod+' : '';
  const prefix = modifier + (shiftKey ? 'Shift+' : '');
  const digit = /^Digit(\d)$/.exec(code)?.[1] ?? (code.startsWith('Numpad') && /^\d$/.test(key) ? key : undefined);
  if (digit !== undefined) return { chord: `${prefix}Digit`, digit: Number(digit) };
  if (key.length > 1) return { chord: prefix + key };
  if (!/\p{L}/u.test(key)) return { chord: modifier + key };
  const latin = /\p{Script=Latin}/u.test(key) ? key.toUpperCase().replace('İ', 'I') : code.replace('Key', '');
  return { chord: prefix + latin };
}

const SIGNS: Readonly<Record<string, string>> = {
  ArrowRight: '→',
  ArrowLeft: '←',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Digit: '1–9',
  Escape: 'Esc',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
};

/** The caps of a chord's keys. */
export function capsOf(chord: string, mac: boolean): string[] {
  return chord.split('+').map((part) => (part === 'Mod' ? (mac ? '⌘' : 'Ctrl') : (SIGNS[part] ?? part)));
}
