/** Between our parses and the lemma-and-tags readings of other tools. */
import { inflectionFrom, makeParse, type Parse } from '../morphology/parse.ts';

/** The tag that stands for `^DB` where a format has only a flat list. */
const BOUNDARY = 'DB';

export function flatTags(parse: Parse): string[] {
  return parse.inflection.groups.flatMap((group, at) => (at === 0 ? group.tags : [BOUNDARY, ...group.tags]));
}

/** The inverse of `flatTags`. `^DB`, alone or at the end of a tag as `cg-conv` leaves it, is a boundary too. */
function groupsOf(tags: readonly string[]): string[][] {
  const groups: string[][] = [[]];
  for (const tag of tags) {
    const bare = tag === BOUNDARY ? '' : tag.replace(/\^DB$/, '');
    if (bare) groups[groups.length - 1].push(bare);
    if (bare !== tag) groups.push([]);
  }
  return groups;
}

export interface Reading {
  readonly lemma: string;
  readonly tags: readonly string[];
}

/**
 * The text of the parse for a word of one or more parts, such as a verb and its clitics. Each later part is a group
 * of its own, which ends with `Lemma=…`.
 */
export function parseOfParts([first, ...rest]: readonly Reading[]): string {
  const later = rest.map(({ lemma, tags }) => [...tags, `Lemma=${lemma}`]);
  return makeParse(first.lemma, inflectionFrom([...groupsOf(first.tags), ...later])).text;
}

const ANGLE_TAGS = /^(?:\\.|[^<\\])+<[^<>]+>/;

export const hasAngleTags = (analysis: string): boolean => ANGLE_TAGS.test(analysis);

/**
 * Reads `ev<n><gen>+i<cop>`. Text after the tags, as in `take<vblex># out`, belongs to the lemma. Undefined where a
 * tag is not closed or there is no lemma.
 */
export function parseOfAngleTags(analysis: string): string | undefined {
  const parts = [{ lemma: '', tags: [] as string[] }];
  let tag: string | undefined;
  for (let at = 0; at < analysis.length; at++) {
    const part = parts[parts.length - 1];
    const escaped = analysis[at] === '\\';
    const character = escaped ? (analysis[++at] ?? '') : analysis[at];
    if (tag !== undefined) {
      if (!escaped && character === '>') {
        part.tags.push(tag);
        tag = undefined;
      } else tag += character;
    } else if (escaped || part.lemma === '') part.lemma += character;
    else if (character === '<') tag = '';
    else if (part.tags.length > 0 && character === '+') parts.push({ lemma: '', tags: [] });
    else if (part.tags.length === 0 || character !== '#') part.lemma += character;
  }
  return tag === undefined && parts[0].lemma !== '' ? parseOfParts(parts) : undefined;
}
