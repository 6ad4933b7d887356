import { mix } from '../hashing.ts';
import type { Evidence } from './maxent.ts';
import type { TagChoice } from './tag-choice.ts';
import { agreement, disagreement, type Tag } from './tags.ts';

/** The way that a search goes over the sentence: 1 is from left to right. */
export type Direction = 1 | -1;

/** The pairs that a search has chosen so far, the latest first. */
export interface History {
  readonly tag: Tag;
  /** Hash of the lemma. */
  readonly lemma: number;
  readonly before: History | undefined;
}

/** How many of a coming word's likeliest tags a tag is compared with. */
const TAGS_AHEAD = 4;
/** How far back the latest word of each part of speech is sought, and how many such words count. */
const FAR_REACH = 8;
const FAR_WORDS = 3;

/** The features of the words around a token. They do not depend on the tags chosen. */
export function neighbourEvidence(choices: readonly TagChoice[], position: number): Evidence {
  const at = (offset: number): TagChoice | undefined => choices[position + offset];
  const { cues: word, ambiguity } = choices[position];
  const own = word.seen ? word.hash : word.lastTwo;
  const features = [
    mix(62, mix(at(-1)?.cues.hash ?? 0, own)),
    mix(63, mix(at(1)?.cues.hash ?? 0, own)),
    mix(64, mix(mix(at(-1)?.categories ?? 0, at(1)?.categories ?? 0), ambiguity)),
  ];
  const forWholes = features.length;
  features.push(mix(mix(60, word.pattern), at(-1)?.cues.pattern ?? 0));
  for (const side of [-1, 1]) {
    const [near, far] = [at(side), at(2 * side)];
    const base = 100 + 20 * side;
    features.push(
      mix(base, near?.cues.hash ?? 0),
      mix(base + 1, far?.cues.hash ?? 0),
      mix(base + 2, near?.ambiguity ?? 0),
      mix(base + 3, near?.cues.lastTwo ?? 0),
      mix(base + 4, near?.cues.lastThree ?? 0),
      mix(mix(base + 5, near?.categories ?? 0), far?.categories ?? 0),
      mix(mix(base + 6, ambiguity), near?.cues.hash ?? 0),
      mix(mix(base + 7, own), near?.categories ?? 0),
    );
  }
  features.push(mix(mix(61, word.pattern), at(1)?.cues.pattern ?? 0));
  return { features, forWholes, traits: [] };
}

function bitCount(bits: number): number {
  let count = 0;
  for (let left = bits; left !== 0; left &= left - 1) count++;
  return count;
}

/** The likely tag of a coming word, which is still untagged, that agrees best with `tag`. */
function closestTag(tag: Tag, ahead: TagChoice | undefined): Tag | undefined {
  let closest: Tag | undefined;
  let fewest = 32;
  for (let rank = 0; ahead && rank < Math.min(ahead.tags.length, TAGS_AHEAD) && fewest > 0; rank++) {
    const other = ahead.tags[rank];
    if (other.category !== ahead.tags[0].category) continue;
    const differences = bitCount(disagreement(tag, other));
    if (differences >= fewest) continue;
    closest = other;
    fewest = differences;
  }
  return closest;
}

/** Going back from the last word but one, the first word of each further part of speech: a verb, a preposition. */
function farWords(history: History | undefined): History[] {
  const found: History[] = [];
  let step = history?.before;
  for (let distance = 2; step && distance <= FAR_REACH && found.length < FAR_WORDS; distance++) {
    const { category } = step.tag;
    if (category !== history?.tag.category && !found.some(({ tag }) => tag.category === category)) found.push(step);
    step = step.before;
  }
  return found;
}

/**
 * What a search in one direction knows of a token beyond its words: the pairs chosen so far, as in the paper's Table 1
 * and by their parts, and how each tag agrees with them and with the two words `ahead`.
 */
export function historyEvidence(
  { tags, ambiguity }: TagChoice,
  history: History | undefined,
  ahead: readonly (TagChoice | undefined)[],
  direction: Direction,
): Evidence {
  const base = 200 + 20 * direction;
  const second = history?.before;
  const far = farWords(history);
  const features = [
    mix(base, history?.tag.hash ?? 0),
    mix(mix(base + 1, history?.tag.category ?? 0), second?.tag.category ?? 0),
    mix(base + 2, second?.tag.hash ?? 0),
    mix(base + 3, history?.lemma ?? 0),
    mix(base + 4, second?.lemma ?? 0),
    mix(mix(base + 5, history?.tag.hash ?? 0), ambiguity),
  ];
  if (history) for (const part of history.tag.parts) features.push(mix(mix(base + 6, history.tag.category), part));
  for (const { tag } of far) features.push(mix(base + 7, tag.hash));
  const traits: number[] = [];
  for (const tag of tags) {
    if (history) traits.push(mix(base + 10, agreement(tag, history.tag)));
    if (history && second) traits.push(mix(mix(base + 11, history.tag.category), agreement(tag, second.tag)));
    for (const word of far) traits.push(mix(base + 12, agreement(tag, word.tag)));
    for (let distance = 0; distance < ahead.length; distance++) {
      const closest = closestTag(tag, ahead[distance]);
      traits.push(mix(base + 13 + distance, closest ? agreement(tag, closest) : tag.category));
    }
  }
  return { features, forWholes: features.length, traits };
}

/** The next two words in the direction of the search. */
export const wordsAhead = (
  choices: readonly TagChoice[],
  position: number,
  direction: Direction,
): (TagChoice | undefined)[] => [choices[position + direction], choices[position + 2 * direction]];
