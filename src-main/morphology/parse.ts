import { foldSpelling } from '../text/letter-case.ts';
import { detached, InternTable } from './intern.ts';
import { Noted } from './notes.ts';

/** The tags between two derivation boundaries: `Noun+PastPart+A3sg+P1sg+Loc`. */
export interface InflectionalGroup {
  readonly text: string;
  /** The first tag. */
  readonly category: string;
  /** All tags, the category first. */
  readonly tags: readonly string[];
}

/** Everything after the root. Parses of different roots share one, so work on tags is done once for all of them. */
export interface Inflection {
  /** `Verb+Pos^DB+Adj+PresPart` */
  readonly text: string;
  /** Never empty. */
  readonly groups: readonly InflectionalGroup[];
}

/**
 * A root and its inflectional groups. Two parses are the same when their `text` is.
 *
 * In `text`, a backslash escapes `+`, `^` and itself inside a root or tag. The first character always belongs to
 * the root as it stands, so the parse of a plus sign is `++Punc`.
 */
export interface Parse {
  readonly text: string;
  readonly root: string;
  readonly inflection: Inflection;
}

class NotedInflection extends Noted implements Inflection {
  readonly text: string;
  readonly groups: readonly InflectionalGroup[];

  constructor(text: string, groups: readonly InflectionalGroup[]) {
    super();
    this.text = text;
    this.groups = groups;
  }
}

/** The category of a parse that names none. */
export const NO_CATEGORY = 'Unknown';

const BOUNDARY = '^DB+';
const SPECIAL = /[+^\\]/;

const groupTable = new InternTable<InflectionalGroup>(50_000);
const inflectionTable = new InternTable<Inflection>(50_000);
const parseTable = new InternTable<Parse>(50_000);

const escapePart = (part: string): string => (SPECIAL.test(part) ? part.replace(/[+^\\]/g, '\\$&') : part);
const unescapePart = (part: string): string => (part.includes('\\') ? part.replace(/\\([+^\\])/g, '$1') : part);

function groupOf(given: readonly string[]): InflectionalGroup {
  const named = given.filter((tag) => tag !== '');
  const tags = named.length > 0 ? named : [NO_CATEGORY];
  const text = tags.map(escapePart).join('+');
  return groupTable.get(text) ?? groupTable.set(text, { text, category: tags[0], tags });
}

/** The inflection with these tags, a list for each group. */
export function inflectionFrom(tagLists: readonly (readonly string[])[]): Inflection {
  const groups = (tagLists.length > 0 ? tagLists : [[]]).map(groupOf);
  const text = groups.map((group) => group.text).join(BOUNDARY);
  return inflectionTable.get(text) ?? inflectionTable.set(text, new NotedInflection(text, groups));
}

function splitUnescaped(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text.startsWith(separator, at)) {
      parts.push(text.slice(start, at));
      start = at + separator.length;
      at = start - 1;
    }
  }
  parts.push(text.slice(start));
  return parts;
}

/** Reads `Verb+Pos^DB+Adj+PresPart`. */
export function inflectionOf(text: string): Inflection {
  return (
    inflectionTable.get(text) ??
    inflectionFrom(splitUnescaped(text, BOUNDARY).map((group) => splitUnescaped(group, '+').map(unescapePart)))
  );
}

/** Joins a root, which must not be empty, to an inflection. */
export function makeParse(root: string, inflection: Inflection): Parse {
  const written = SPECIAL.test(root) ? root[0] + escapePart(root.slice(1)) : root;
  // Joined, the text is one flat string; with `+` it would be a tree, walked again for each token that is written.
  return { text: [written, inflection.text].join('+'), root, inflection };
}

/** Reads Oflazer's notation. Any text that is not empty is a parse; whether its tags exist is the tag set's to say. */
export function parseOf(given: string): Parse {
  const known = parseTable.get(given);
  if (known) return known;
  const text = detached(given);
  let end = 1;
  while (end < text.length && (text[end] !== '+' || text[end + 1] === '+')) end += text[end] === '\\' ? 2 : 1;
  const root = text.slice(0, 1) + unescapePart(text.slice(1, end));
  const parse = makeParse(root, inflectionOf(text.slice(end + 1)));
  return parseTable.set(text, parse.text === text ? { ...parse, text } : parse);
}

export function lastGroup(parse: Parse): InflectionalGroup {
  const { groups } = parse.inflection;
  return groups[groups.length - 1];
}

/** The test for "is this the gold parse": equal tags, and equal roots but for letter case and circumflexes. */
export function sameParse(a: Parse, b: Parse): boolean {
  return (
    a.inflection.text === b.inflection.text && (a.root === b.root || foldSpelling(a.root) === foldSpelling(b.root))
  );
}
