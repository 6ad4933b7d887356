/** Which sentences an edit of the grammar can affect. */
import type { Grammar, Rule } from '../../grammar/grammar.ts';
import { passes } from '../../grammar/parse-test.ts';
import { parsesSeen } from '../../grammar/profile.ts';
import { acts, type Term } from '../../grammar/rule.ts';
import { isNeeded, isPlain } from '../../grammar/triggers.ts';
import { foldedForm, foldWord } from '../../grammar/word-features.ts';
import type { Parse } from '../../morphology/parse.ts';
import type { Word } from '../../morphology/word.ts';

/** A sentence as a row of positions, each a token or a multi-word unit. */
export interface Layout {
  readonly words: readonly Word[];
  readonly units: ReadonlySet<Word>;
}

/** What a sentence went through under one grammar. */
export interface Course {
  /** The keys of the rules that fired. */
  readonly fired: readonly string[];
  /** As it began, and after each unit was composed. */
  readonly layouts: readonly Layout[];
}

/** Equal for rules that do the same. A learned rule also depends on the block that it is repeated with. */
export const keyOf = ({ stage, name, cause, file, block }: Rule): string =>
  `${stage} ${name} ${cause.signature} ${stage === 'learned' ? `${file} ${block}` : ''}`;

const [NONE, SOME, ALL] = [0, 1, 2];

/** Says of a term whether none, some or all of a word's candidates meet it, working once for each word type. */
function gauge({ mask, phrase }: Term): (word: Word, composed: boolean) => number {
  const known = new Map<Word, number>();
  return (word, composed) => {
    let share = known.get(word);
    if (share === undefined) {
      const parses = parsesSeen(word);
      const ends = ({ root }: Parse): boolean =>
        phrase?.lists.some((list) => list.byForm.has(foldedForm(word)) || list.byRoot.has(foldWord(root))) ?? true;
      const passing = parses.filter((parse) => ends(parse) && passes(mask.test, { word, parse, composed })).length;
      share = passing === 0 ? NONE : passing < parses.length ? SOME : ALL;
      known.set(word, share);
    }
    return share;
  };
}

/** False only where the rule cannot fire, whatever other rules have removed. */
function reach(rule: Rule): (layout: Layout) => boolean {
  const needed = rule.terms.filter(isNeeded).map((term) => ({ term, shareAt: gauge(term) }));
  const acting = needed.filter(({ term }) => acts(term));
  const mustNarrow = rule.kind !== 'compose' && rule.terms.filter(acts).every(isNeeded);
  return ({ words, units }) => {
    const share = ({ term, shareAt }: (typeof needed)[number], anchor: number): number => {
      const word = words[anchor + term.from];
      return word ? shareAt(word, units.has(word)) : NONE;
    };
    const narrows = (it: (typeof needed)[number], anchor: number): boolean =>
      words[anchor + it.term.from]?.parses.length > 1 &&
      (rule.kind === 'vote' || !isPlain(it.term) || share(it, anchor) === SOME);
    for (let anchor = 0; anchor < words.length; anchor++) {
      if (mustNarrow && !acting.some((it) => narrows(it, anchor))) continue;
      if (needed.every((it) => share(it, anchor) !== NONE)) return true;
    }
    return false;
  };
}

/** With more new rules than this, asking each about each sentence costs more than tagging it. */
const MOST_ADDED = 12;

/**
 * Two grammars tag a sentence alike up to the first firing of a rule that only one of them has. So it is unaffected
 * if no rule that went fired in it, and no rule that came can fire in any of its layouts.
 * Undefined where every sentence must be tagged again.
 */
export function affectedBy(before: Grammar, after: Grammar): ((course: Course) => boolean) | undefined {
  const [old, now] = [before, after].map(({ rules }) => rules.filter((rule) => !rule.disabled));
  const [oldKeys, newKeys] = [old, now].map((rules) => rules.map(keyOf));
  const [oldSet, newSet] = [new Set(oldKeys), new Set(newKeys)];
  if (oldSet.size < old.length || newSet.size < now.length) return undefined;
  // A rule that has moved among the others counts as one that went and one that came.
  const inNewOrder = newKeys.filter((key) => oldSet.has(key));
  const kept = new Set(oldKeys.filter((key) => newSet.has(key)).filter((key, at) => key === inNewOrder[at]));
  const [gone, added] = [old, now].map((rules) => rules.filter((rule) => !kept.has(keyOf(rule))));
  const changed = [...gone, ...added];
  // A learned rule that composes ends a block of repeated rules.
  if (added.length > MOST_ADDED || changed.some(({ stage, kind }) => stage === 'learned' && kind === 'compose'))
    return undefined;
  // A tally is known to the model by all the voters of its stage.
  const voters = changed.some(({ kind }) => kind === 'vote') ? old.filter(({ kind }) => kind === 'vote') : [];
  const spoiling = new Set([...gone, ...voters].map(keyOf));
  const reaches = added.map(reach);
  return ({ fired, layouts }) => fired.some((key) => spoiling.has(key)) || reaches.some((it) => layouts.some(it));
}
