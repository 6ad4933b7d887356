import { detached } from '../text/detached.ts';
import { foldSpelling, isPlainWord } from '../text/letter-case.ts';
import { InternTable } from './intern.ts';
import { nextSerial } from './records.ts';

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
  /** Its key in `Records`. */
  readonly serial: number;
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

class NumberedInflection implements Inflection {
  readonly text: string;
  readonly groups: readonly InflectionalGroup[];
  readonly #serial = nextSerial();

  constructor(text: string, groups: readonly InflectionalGroup[]) {
    this.text = text;
    this.groups = groups;
  }

  get serial(): number {
    return this.#serial;
  }
}

/** Most of the analyzer's parses are never shown or written, so the text is joined only when it is asked for. */
class JoinedParse implements Parse {
  readonly root: string;
  readonly inflection: Inflection;
  #text: string | undefined;

  constructor(root: string, inflection: Inflection) {
    this.root = root;
    this.inflection = inflection;
  }

  get text(): string {
    // Joined, the text is one flat string; with `+` it would be a tree, walked again for each token that is written.
    this.#text ??= [writtenRoot(this.root), this.inflection.text].join('+');
    return this.#text;
  }
}

/** The category of a parse that names none. */
export const NO_CATEGORY = 'Unknown';

const BOUNDARY = '^DB+';
const SPECIAL = /[+^\\]/;
const [PLUS, BACKSLASH] = [43, 92];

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
  return inflectionOfGroups((tagLists.length > 0 ? tagLists : [[]]).map(groupOf));
}

/** `groups` must not be empty. */
export function inflectionOfGroups(groups: readonly InflectionalGroup[]): Inflection {
  const text = groups.map((group) => group.text).join(BOUNDARY);
  return inflectionTable.get(text) ?? inflectionTable.set(text, new NumberedInflection(text, groups));
}

function splitUnescaped(text: string, separator: string): string[] {
  if (!text.includes('\\')) return text.split(separator);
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
  return inflectionTable.get(text) ?? inflectionOfGroups(splitUnescaped(detached(text), BOUNDARY).map(readGroup));
}

function readGroup(text: string): InflectionalGroup {
  return groupTable.get(text) ?? groupOf(splitUnescaped(text, '+').map(unescapePart));
}

/** A root as the text of its parse has it. */
export function writtenRoot(root: string): string {
  return !isPlainWord(root) && SPECIAL.test(root) ? root[0] + escapePart(root.slice(1)) : root;
}

/** Joins a root, which must not be empty, to an inflection. */
export function makeParse(root: string, inflection: Inflection): Parse {
  return new JoinedParse(root, inflection);
}

const compareTexts = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);

/** The order of their texts, which it seldom has to join. */
export function compareParses(a: Parse, b: Parse): number {
  if (a.root === b.root) return compareTexts(a.inflection.text, b.inflection.text);
  return isPlainWord(a.root) && isPlainWord(b.root) ? compareTexts(a.root, b.root) : compareTexts(a.text, b.text);
}

/** Reads Oflazer's notation. Any text that is not empty is a parse; whether its tags exist is the tag set's to say. */
export function readParse(text: string): Parse {
  let end = 1;
  while (end < text.length) {
    const code = text.charCodeAt(end);
    if (code === PLUS && (end + 1 === text.length || text.charCodeAt(end + 1) !== PLUS)) break;
    end += code === BACKSLASH ? 2 : 1;
  }
  const written = text.slice(0, end);
  const root = written.includes('\\') ? written[0] + unescapePart(written.slice(1)) : written;
  return makeParse(root, inflectionOf(text.slice(end + 1)));
}

/** The same for a text that is likely to come again, or that was cut from a large input. */
export function parseOf(given: string): Parse {
  const known = parseTable.get(given);
  if (known) return known;
  const text = detached(given);
  return parseTable.set(text, readParse(text));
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
