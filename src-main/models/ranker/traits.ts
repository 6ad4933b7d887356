/** What the ranker's features look at in a parse, as hashes, worked out once for each inflection. */
import { Notes } from '../../morphology/notes.ts';
import type { Inflection, InflectionalGroup, Parse } from '../../morphology/parse.ts';
import { foldSpelling } from '../../text/letter-case.ts';
import { hashText, mix } from '../hashing.ts';

// Oflazer's tags, and those of Universal Dependencies. Any other tag set still gets the features of whole groups.
const CASE = /^(Nom|Acc|Dat|Loc|Abl|Gen|Ins|Equ|Case=.*)$/;
const POSSESSIVE = /^(P[123](sg|pl)|Pnon|\w+\[psor\]=.*)$/;
const AGREEMENT = /^(A[123](sg|pl)|(Number|Person|Gender)=.*)$/;
const VOICE = /^(Pass|Caus|Voice=.*)$/;
const VERB = /^verb$/i;

export interface Traits {
  /** The whole inflection. */
  readonly inflection: number;
  readonly groups: readonly number[];
  readonly last: number;
  /** Each tag of the last group, with that group's category. */
  readonly tags: readonly number[];
  /** The root's category with its minor category: `Noun+Prop`. */
  readonly rootKind: number;
  /** The same of the last group: `Adj+PastPart`. */
  readonly kind: number;
  readonly category: number;
  /** The kinds of all groups: the derivation without the inflection. */
  readonly derivation: number;
  /** The last group's category and case, and whether it is possessed: what syntax sees of a word from its right. */
  readonly role: number;
  /** The root's kind, and whether the word is derived or possessed: what syntax sees of it from its left. */
  readonly onset: number;
  /** The agreement and the possessor of the last group that has a possessor slot, with the last category. */
  readonly concord: number;
  readonly agreement: number;
  readonly possessor: number;
  /** 0 unless some group is a verb; otherwise its voice. */
  readonly voice: number;
  readonly finite: boolean;
  readonly genitive: boolean;
  readonly accusative: boolean;
  readonly possessed: boolean;
  /** Nominative and not possessed. */
  readonly bare: boolean;
  readonly plural: boolean;
  /** An adjective, determiner, numeral or adverb with no verb in it. */
  readonly modifies: boolean;
  /** A conjunction or a punctuation mark. */
  readonly joins: boolean;
}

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
  readonly verbal: boolean;
}

const groupsDescribed = new WeakMap<InflectionalGroup, GroupTraits>();

function describeGroup(group: InflectionalGroup): GroupTraits {
  const known = groupsDescribed.get(group);
  if (known) return known;
  const category = hashText(group.category);
  const traits = {
    hash: hashText(group.text),
    tags: group.tags.map((tag) => mix(category, hashText(tag))),
    kind: kindOf(group),
    category,
    possessor: matching(group.tags, POSSESSIVE),
    grammaticalCase: matching(group.tags, CASE),
    agreement: matching(group.tags, AGREEMENT),
    voice: group.tags.findLast((tag) => VOICE.test(tag)),
    verbal: VERB.test(group.category),
  };
  groupsDescribed.set(group, traits);
  return traits;
}

function describe({ text, groups }: Inflection): Traits {
  const last = groups[groups.length - 1];
  const parts = groups.map(describeGroup);
  const { hash, tags, kind, category, grammaticalCase, agreement, verbal: finite } = parts[parts.length - 1];
  const possessor = parts.findLast((part) => part.possessor)?.possessor ?? '';
  const possessed = possessor !== '' && possessor !== 'Pnon';
  const kinds = parts.map((part) => part.kind);
  const verbal = parts.some((part) => part.verbal);
  const governs = last.category === 'Postp';
  return {
    inflection: hashText(text),
    groups: parts.map((part) => part.hash),
    last: hash,
    tags,
    rootKind: kinds[0],
    kind,
    category,
    derivation: kinds.reduce(mix, 0),
    role: mix(governs ? kind : category, hashText(`${grammaticalCase} ${possessed}`)),
    onset: mix(kinds[0], (groups.length > 1 ? 2 : 0) + (possessed ? 1 : 0)),
    concord: hashText(`${last.category} ${agreement} ${possessor}`),
    agreement: hashText(agreement),
    possessor: hashText(possessor),
    voice: verbal ? hashText(parts.findLast((part) => part.voice)?.voice ?? 'active') : 0,
    finite,
    genitive: grammaticalCase.endsWith('Gen'),
    accusative: grammaticalCase.endsWith('Acc'),
    possessed,
    bare: grammaticalCase.endsWith('Nom') && !possessed,
    plural: /pl|Plur/.test(agreement),
    modifies: !verbal && /^(adj|det|num|adv)/i.test(last.category),
    joins: /^(Conj|Punc|CCONJ|PUNCT)$/.test(last.category),
  };
}

const described = new Notes<Inflection, Traits>('model');

/** One candidate of a word type. */
export interface Reading {
  readonly traits: Traits;
  /** The root, whatever its letter case. */
  readonly root: number;
  /** The root with its kind. */
  readonly lexeme: number;
  /** The root with the whole inflection. */
  readonly whole: number;
  /** The summed weights of its features that need no context. */
  prior: number;
}

const DIGITS = /\d/g;

/** Numbers are alike but for their length. */
export const hashSpelling = (text: string): number =>
  hashText(text.charCodeAt(0) <= 57 ? text.replace(DIGITS, '0') : foldSpelling(text));

export function readingOf(parse: Parse): Reading {
  const traits = described.get(parse.inflection) ?? described.set(parse.inflection, describe(parse.inflection));
  const root = hashSpelling(parse.root);
  return { traits, root, lexeme: mix(root, traits.rootKind), whole: mix(root, traits.inflection), prior: 0 };
}
