/** Edits to where tokens, sentences and multi-word units begin and end. The text itself never changes. */
import { InputError } from '../text/input-error.ts';
import { LIMITS } from '../text/limits.ts';
import { cleanForm } from '../text/segment.ts';
import { tokenAt } from './annotation.ts';
import type { StoredSentence, StoredToken, Unit } from './records.ts';

/** A file's own lines no longer fit a sentence whose tokens have changed, so `source` is dropped. */
function spliceTokens(sentence: StoredSentence, from: number, to: number, made: StoredToken[]): StoredSentence {
  const shift = made.length - (to - from);
  return {
    ...sentence,
    source: undefined,
    tokens: [...sentence.tokens.slice(0, from), ...made, ...sentence.tokens.slice(to)],
    units: sentence.units.flatMap((unit) => (unit.end <= from ? [unit] : unit.start >= to ? [moved(unit, shift)] : [])),
    apart: sentence.apart.flatMap((at) => (at < from ? [at] : at >= to ? [at + shift] : [])),
  };
}

const moved = (unit: Unit, by: number): Unit => ({ ...unit, start: unit.start + by, end: unit.end + by });

/** A new token over `start` to `end` of the text, without the spaces at its edges. It inherits flags and notes. */
function tokenOver(text: string, from: number, to: number, heirOf: readonly StoredToken[]): StoredToken {
  const raw = text.slice(from, to);
  const start = from + raw.length - raw.trimStart().length;
  const form = cleanForm(raw.trim()).replace(/\s+/g, ' ');
  if (form === '') throw new InputError('that would leave an empty token');
  if (form.length > LIMITS.tokenLength) throw new InputError(`a token has at most ${LIMITS.tokenLength} characters`);
  const note = heirOf.flatMap((token) => token.note ?? []).join('\n') || undefined;
  return { start, end: start + raw.trim().length, form, note, flagged: heirOf.some((token) => token.flagged) };
}

function checkLength(tokens: number): void {
  if (tokens > LIMITS.sentenceTokens) throw new InputError(`a sentence has at most ${LIMITS.sentenceTokens} tokens`);
}

/** `at` counts the characters of the token's text that stay in the first part. */
export function splitToken(sentence: StoredSentence, index: number, at: number): StoredSentence {
  const token = tokenAt(sentence, index);
  const cut = token.start + at;
  if (at < 1 || cut >= token.end || /^[\p{M}\udc00-\udfff]/u.test(sentence.text[cut])) {
    throw new InputError(`"${token.form}" cannot be split there; choose a place between two of its letters`);
  }
  checkLength(sentence.tokens.length + 1);
  const parts = [tokenOver(sentence.text, token.start, cut, [token]), tokenOver(sentence.text, cut, token.end, [])];
  return spliceTokens(sentence, index, index + 1, parts);
}

/** Joins the tokens from `from` up to but not including `to`. */
export function mergeTokens(sentence: StoredSentence, from: number, to: number): StoredSentence {
  const parts = sentence.tokens.slice(from, to);
  if (parts.length < 2) throw new InputError('no token follows in this sentence; merge the sentences first');
  return spliceTokens(sentence, from, to, [
    tokenOver(sentence.text, parts[0].start, parts[parts.length - 1].end, parts),
  ]);
}

const shifted = (token: StoredToken, by: number): StoredToken => ({
  ...token,
  start: token.start + by,
  end: token.end + by,
});

/** The token at `index` starts a new sentence, which gets the id `freshId`. */
export function splitSentence(sentence: StoredSentence, index: number, freshId: number): StoredSentence[] {
  const cut = tokenAt(sentence, index).start;
  if (index === 0) throw new InputError('a sentence already starts at this token');
  const { tokens, text, units, apart } = sentence;
  const first: StoredSentence = {
    ...spliceTokens(sentence, index, tokens.length, []),
    text: text.slice(0, tokens[index - 1].end),
  };
  const second: StoredSentence = {
    id: freshId,
    document: sentence.document,
    offset: sentence.offset + cut,
    text: text.slice(cut),
    tokens: tokens.slice(index).map((token) => shifted(token, -cut)),
    units: units.filter((unit) => unit.start >= index).map((unit) => moved(unit, -index)),
    apart: apart.filter((at) => at >= index).map((at) => at - index),
  };
  return [first, second];
}

/** `gap` is the document's text between the two. */
export function mergeSentences(first: StoredSentence, second: StoredSentence, gap: string): StoredSentence {
  const count = first.tokens.length;
  checkLength(count + second.tokens.length);
  return {
    ...first,
    source: undefined,
    text: first.text + gap + second.text,
    tokens: [...first.tokens, ...second.tokens.map((token) => shifted(token, first.text.length + gap.length))],
    units: [...first.units, ...second.units.map((unit) => moved(unit, count))],
    apart: [...first.apart, ...second.apart.map((at) => at + count)],
  };
}

const outside = (start: number, end: number) => (unit: Unit) => unit.end <= start || unit.start >= end;

/** The new unit takes the place of any that it overlaps. */
export function makeUnit(sentence: StoredSentence, unit: Unit): StoredSentence {
  const { start, end } = unit;
  if (end - start < 2 || end > sentence.tokens.length) {
    throw new InputError('a multi-word unit needs two or more tokens of one sentence');
  }
  return {
    ...sentence,
    units: [...sentence.units.filter(outside(start, end)), unit].sort((a, b) => a.start - b.start),
    apart: sentence.apart.filter((at) => at < start || at >= end),
  };
}

export function dissolveUnit(sentence: StoredSentence, start: number, end: number): StoredSentence {
  const barred = sentence.tokens
    .map((_, at) => at)
    .filter((at) => (at >= start && at < end) || sentence.apart.includes(at));
  return { ...sentence, units: sentence.units.filter(outside(start, end)), apart: barred };
}
