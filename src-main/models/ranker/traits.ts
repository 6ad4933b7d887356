/** What the ranker's features look at in an inflection, as a record of hashes. */
import type { Inflection, InflectionalGroup } from '../../morphology/parse.ts';
import type { Records } from '../../morphology/records.ts';
import { hashText, mix } from '../hashing.ts';

// Oflazer's tags, and those of Universal Dependencies. Any other tag set still gets the features of whole groups.
const CASE = /^(Nom|Acc|Dat|Loc|Abl|Gen|Ins|Equ|Case=.*)$/;
const POSSESSIVE = /^(P[123](sg|pl)|Pnon|\w+\[psor\]=.*)$/;
const AGREEMENT = /^(A[123](sg|pl)|(Number|Person|Gender)=.*)$/;
const VOICE = /^(Pass|Caus|Voice=.*)$/;
const VERB = /^verb$/i;

/** The offset of a record with the fields of `TRAIT`. */
export type Traits = number;

export const TRAIT = {
  /** The whole inflection. */
  inflection: 0,
  /** The last group. */
  last: 1,
  /** The root's category with its minor category: `Noun+Prop`. */
  rootKind: 2,
  /** The same of the last group: `Adj+PastPart`. */
  kind: 3,
  /** The kinds of all groups: the derivation without the inflection. */
  derivation: 4,
  /** The last group's category and case, and whether it is possessed: what syntax sees of a word from its right. */
  role: 5,
  /** The root's kind, and whether the word is derived or possessed: what syntax sees of it from its left. */
  onset: 6,
  /** The agreement and the possessor of the last group that has a possessor slot, with the last category. */
  concord: 7,
  possessor: 8,
  agreement: 9,
  category: 10,
  /** 0 unless some group is a verb; otherwise its voice. */
  voice: 11,
  /** A sum of the `IS` bits. */
  flags: 12,
  groupCount: 13,
  tagCount: 14,
  /** Each group, and after them each tag of the last group, with that group's category. */
  groups: 15,
} as const;

export const IS = {
  finite: 1,
  genitive: 2,
  accusative: 4,
  possessed: 8,
  /** Nominative and not possessed. */
  bare: 16,
  plural: 32,
  /** An adjective, determiner, numeral or adverb with no verb in it. */
  modifier: 64,
  /** A conjunction or a punctuation mark. */
  joining: 128,
} as const;

const matching = (tags: readonly string[], pattern: RegExp): string =>
  tags.filter((tag) => pattern.test(tag)).join('+');

function kindOf({ category, tags }: InflectionalGroup): number {
  const minor = tags[1] ?? '';
  const inflects = [CASE, POSSESSIVE, AGREEMENT].some((pattern) => pattern.test(minor)) || /^(Pos|Neg)$/.test(minor);
  return hashText(inflects ? category : `${category}+${minor}`);
}

/** What the traits take from one group, which many inflections share. */
interface GroupTraits {
  readonly hash: number;
  readonly tags: readonly number[];
  readonly kind: number;
  readonly category: number;
  readonly possessor: string;
  readonly grammaticalCase: string;
  readonly agreement: string;
  readonly voice: string | undefined;
  /** The `IS` bits of an inflection that has no other group and no possessor. */
  readonly flags: number;
}

const groupsDescribed = new WeakMap<InflectionalGroup, GroupTraits>();

const flagsOf = (category: string, grammaticalCase: string, agreement: string): number =>
  (VERB.test(category) ? IS.finite : 0) |
  (grammaticalCase.endsWith('Gen') ? IS.genitive : 0) |
  (grammaticalCase.endsWith('Acc') ? IS.accusative : 0) |
  (grammaticalCase.endsWith('Nom') ? IS.bare : 0) |
  (/pl|Plur/.test(agreement) ? IS.plural : 0) |
  (/^(adj|det|num|adv)/i.test(category) ? IS.modifier : 0) |
  (/^(Conj|Punc|CCONJ|PUNCT)$/.test(category) ? IS.joining : 0);

function describeGroup(group: InflectionalGroup): GroupTraits {
  const category = hashText(group.category);
  const [grammaticalCase, agreement] = [matching(group.tags, CASE), matching(group.tags, AGREEMENT)];
  const traits = {
    hash: hashText(group.text),
    tags: group.tags.map((tag) => mix(category, hashText(tag))),
    kind: kindOf(group),
    category,
    possessor: matching(group.tags, POSSESSIVE),
    grammaticalCase,
    agreement,
    voice: group.tags.findLast((tag) => VOICE.test(tag)),
    flags: flagsOf(group.category, grammaticalCase, agreement),
  };
  groupsDescribed.set(group, traits);
  return traits;
}

const partOf = (group: InflectionalGroup): GroupTraits => groupsDescribed.get(group) ?? describeGroup(group);

export function addTraits({ text, groups, serial }: Inflection, records: Records): Traits {
  const { category } = groups[groups.length - 1];
  const last = partOf(groups[groups.length - 1]);
  const traits = records.add(serial, TRAIT.groups + groups.length + last.tags.length);
  const { data } = records;
  let possessor = '';
  let voice = 'active';
  let verbal = false;
  for (let at = 0; at < groups.length; at++) {
    const part = partOf(groups[at]);
    possessor = part.possessor || possessor;
    voice = part.voice ?? voice;
    verbal ||= (part.flags & IS.finite) !== 0;
    if (at === 0) data[traits + TRAIT.rootKind] = part.kind;
    data[traits + TRAIT.derivation] = mix(data[traits + TRAIT.derivation], part.kind);
    data[traits + TRAIT.groups + at] = part.hash;
  }
  for (let at = 0; at < last.tags.length; at++) data[traits + TRAIT.groups + groups.length + at] = last.tags[at];
  const possessed = possessor !== '' && possessor !== 'Pnon';
  const head = category === 'Postp' ? last.kind : last.category;
  data[traits + TRAIT.inflection] = hashText(text);
  data[traits + TRAIT.last] = last.hash;
  data[traits + TRAIT.kind] = last.kind;
  data[traits + TRAIT.role] = mix(head, hashText(`${last.grammaticalCase} ${possessed}`));
  data[traits + TRAIT.onset] = mix(data[traits + TRAIT.rootKind], (groups.length > 1 ? 2 : 0) + (possessed ? 1 : 0));
  data[traits + TRAIT.concord] = hashText(`${category} ${last.agreement} ${possessor}`);
  data[traits + TRAIT.possessor] = hashText(possessor);
  data[traits + TRAIT.agreement] = hashText(last.agreement);
  data[traits + TRAIT.category] = last.category;
  data[traits + TRAIT.voice] = verbal ? hashText(voice) : 0;
  const flags = possessed ? (last.flags & ~IS.bare) | IS.possessed : last.flags;
  data[traits + TRAIT.flags] = verbal ? flags & ~IS.modifier : flags;
  data[traits + TRAIT.groupCount] = groups.length;
  data[traits + TRAIT.tagCount] = last.tags.length;
  return traits;
}
