/** The equations of Hakkani-Tür, Oflazer and Tür (2000), each as the factors of P(parse | the two parses before). */
import type { Parse } from '../../morphology/parse.ts';
import { foldSpelling } from '../../text/letter-case.ts';
import { hashText } from '../hashing.ts';

export const TRIGRAM_VARIANTS = ['baseline', 'model1', 'model2', 'model3', 'bigram'] as const;
export type TrigramVariant = (typeof TRIGRAM_VARIANTS)[number];

/** Which of the two independent models decide: the paper's Table 5 tries each alone. */
export const TRIGRAM_PARTS = ['both', 'roots', 'groups'] as const;
export type TrigramParts = (typeof TRIGRAM_PARTS)[number];

/** A parse as hashes. */
export interface Unit {
  /** With the root's part of speech, as in the paper. */
  readonly root: number;
  readonly groups: readonly number[];
  readonly last: number;
  /** Everything after the root: the baseline's tag. */
  readonly tag: number;
}

export function unitOf({ root, inflection }: Parse): Unit {
  const groups = inflection.groups.map((group) => hashText(group.text));
  const { category, tags } = inflection.groups[0];
  const spelling = `${foldSpelling(root)}+${category}${tags.includes('Prop') ? '+Prop' : ''}`;
  return { root: hashText(spelling), groups, last: groups[groups.length - 1], tag: hashText(inflection.text) };
}

/** What stands before a sentence, and for a word with no parse. */
export const BOUNDARY: Unit = { root: 1, groups: [1], last: 1, tag: 1 };
export const UNANALYSED: Unit = { root: 2, groups: [2], last: 2, tag: 2 };

const DISTRIBUTION = { root: 1, group: 2, morphotactics: 3, tag: 4, word: 5 } as const;
/** The probability of a root, a group and a tag before any data: one over a generous count of each. */
const UNSEEN = { root: 1 / 100_000, group: 1 / 10_000, tag: 1 / 100_000 } as const;
const NO_GROUP = 0;

/** Takes P(event | history) to the power 1, or to the power -1 if it divides. */
export type Factor = (
  distribution: number,
  history: readonly number[],
  event: number,
  unseen: number,
  power: 1 | -1,
) => void;

function groupFactors(variant: TrigramVariant, before: readonly Unit[], { groups }: Unit, factor: Factor): void {
  const finals = before.map((unit) => unit.last);
  groups.forEach((group, at) => {
    const previous = at > 0 ? groups[at - 1] : NO_GROUP;
    factor(DISTRIBUTION.group, variant === 'model2' ? [previous, ...finals] : finals, group, UNSEEN.group, 1);
    if (variant !== 'model3' || at === 0) return;
    factor(DISTRIBUTION.morphotactics, [previous], group, UNSEEN.group, 1);
    factor(DISTRIBUTION.group, [], group, UNSEEN.group, -1);
  });
}

/** `before` holds the parses before `unit`, nearest first: two, or in training as many as are known. */
export function factorsOf(
  variant: TrigramVariant,
  parts: TrigramParts,
  before: readonly Unit[],
  unit: Unit,
  factor: Factor,
): void {
  if (variant === 'baseline') {
    factor(
      DISTRIBUTION.tag,
      before.map(({ tag }) => tag),
      unit.tag,
      UNSEEN.tag,
      1,
    );
    // The tag and the root make the word, so this is P(word | tag).
    factor(DISTRIBUTION.word, [unit.tag], unit.root, UNSEEN.root, 1);
    return;
  }
  const history = variant === 'bigram' ? before.slice(0, 1) : before;
  if (parts !== 'groups')
    factor(
      DISTRIBUTION.root,
      history.map(({ root }) => root),
      unit.root,
      UNSEEN.root,
      1,
    );
  if (parts !== 'roots') groupFactors(variant, history, unit, factor);
}
