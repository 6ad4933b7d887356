import { InputError } from './input-error.ts';

/** The encodings on offer. Any other label of the WHATWG Encoding standard is accepted too. */
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1254',
  'iso-8859-9',
  'windows-1252',
  'windows-1250',
  'iso-8859-2',
] as const;

const ALIASES: Readonly<Record<string, string>> = { 'utf-8-sig': 'utf-8', 'utf-8-bom': 'utf-8', latin5: 'iso-8859-9' };

/** The standard name for what a user typed: `UTF8`, `cp1254`, `latin-5`. */
export function encodingNamed(given: string, file: string): string {
  const label = given
    .trim()
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/^utf-?(8|16)-?(le|be)?$/, 'utf-$1$2')
    .replace(/^(?:windows|win|cp)-?(125\d)$/, 'windows-$1')
    .replace(/^latin-/, 'latin');
  const name = Object.hasOwn(ALIASES, label) ? ALIASES[label] : label;
  try {
    const standard = new TextDecoder(name).encoding;
    return ENCODINGS.find((offered) => offered === name) ?? standard;
  } catch {
    throw new InputError(`unknown encoding "${given}"; choose one of ${ENCODINGS.join(', ')}`, { file });
  }
}

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, at) => bytes[at] === character.charCodeAt(0));

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 'PK\x03\x04');

const NOT_TEXT: readonly (readonly [signature: string, reason: string])[] = [
  ['%PDF-', 'this is a PDF file, not text; copy its text into a text file'],
  ['\xd0\xcf\x11\xe0', 'this is an old or password-protected Office file, not text; save it as .docx or plain text'],
  ['{\\rtf', 'this is an RTF file, not plain text; save it as .docx or plain text'],
  ['SQLite format 3\0', 'this is a database or a Tezgah project, not text; open it, or export it first'],
  ['\x1f\x8b', 'this is a compressed binary file (gzip), not text; unpack it first'],
  ['PK\x03\x04', 'this is a binary file (a zip archive), not text; unpack it first'],
  ['\xff\xfe\0\0', 'this is UTF-32, which is not supported; save it as UTF-8'],
  ['\0\0\xfe\xff', 'this is UTF-32, which is not supported; save it as UTF-8'],
];

/** Why a file that starts so cannot be read as text, if its signature tells. */
export function refusalOf(head: Uint8Array): string | undefined {
  return NOT_TEXT.find(([signature]) => startsWith(head, signature))?.[1];
}

export function encodingOfMark(head: Uint8Array): string | undefined {
  if (startsWith(head, '\xef\xbb\xbf')) return 'utf-8';
  if (startsWith(head, '\xff\xfe')) return 'utf-16le';
  return startsWith(head, '\xfe\xff') ? 'utf-16be' : undefined;
}

/** Latin text in UTF-16 has 0 or 1 in nearly every high byte, and hardly ever 0 in a low one. */
export function unmarkedUtf16(head: Uint8Array): string | undefined {
  const pairs = Math.min(head.length >> 1, 2048);
  const fits = (high: number): boolean => {
    let latin = 0;
    for (let pair = 0; pair < pairs; pair++) if (head[2 * pair + high] < 2 && head[2 * pair + 1 - high] > 8) latin++;
    return latin > 0.7 * pairs;
  };
  return fits(1) ? 'utf-16le' : fits(0) ? 'utf-16be' : undefined;
}

/**
 * Tells UTF-8, damaged or not, from a code page. In a code page, bytes above 127 form a valid UTF-8 sequence only by
 * rare accident. The last bytes may be the start of a sequence, unless they are the `last` of the file.
 */
export function looksLikeUtf8(bytes: Uint8Array, last: boolean): boolean {
  const text = new TextDecoder().decode(bytes.subarray(0, 1 << 16), { stream: !last || bytes.length > 1 << 16 });
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}
