/** Parses inside one field, where a space, a bar or a comma would end them. `\s` and `\p` are UD's escapes for MISC. */

const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', ' ': '\\s', '|': '\\p', ',': '\\c' };
const UNESCAPES = new Map(Object.entries(ESCAPES).map(([character, pair]) => [pair, character]));

const escaped = (text: string, special: RegExp): string => text.replace(special, (character) => ESCAPES[character]);

export const escapeParse = (parse: string): string => escaped(parse, /[\\ |]/g);

export const unescapeParse = (text: string): string => text.replace(/\\./g, (pair) => UNESCAPES.get(pair) ?? pair);

export function writeParseList(parses: readonly string[], separator: ' ' | ','): string {
  return parses.map((parse) => escaped(parse, separator === ' ' ? /[\\ ]/g : /[\\ |,]/g)).join(separator);
}

export function readParseList(text: string, separator: ' ' | ','): string[] {
  return text
    .split(separator)
    .map((parse) => unescapeParse(parse).trim())
    .filter((parse) => parse !== '');
}
