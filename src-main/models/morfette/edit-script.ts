import { diffArrays } from 'diff';
import type { Spelling } from './spelling.ts';

/** Deletes `remove` and inserts `insert`, `fromEnd` characters before the end of the form. */
export interface Edit {
  readonly fromEnd: number;
  readonly remove: string;
  readonly insert: string;
}

/** A lemma class: how to get from a form to its lemma. */
export interface EditScript {
  /** Equal for equal scripts. From its line break on, it names the edits alone. */
  readonly key: string;
  /** `lower` and `capital` edit the lower-cased form, and `capital` then raises its first letter. */
  readonly letterCase: 'lower' | 'capital' | 'kept';
  /** What is taken off the front before the edits, and what is put there after them. */
  readonly removePrefix: string;
  readonly insertPrefix: string;
  /** Nearest the end first. */
  readonly edits: readonly Edit[];
}

const LONGEST_PREFIX = 5;
const SHORTEST_STEM = 3;
/** Past this many insertions and deletions two strings count as unrelated, which bounds the time for a long token. */
const LONGEST_SCRIPT = 40;

function sharedLength(a: string, fromA: number, b: string, fromB: number): number {
  let length = 0;
  while (fromA + length < a.length && a[fromA + length] === b[fromB + length]) length++;
  return length;
}

/** Where the stem starts in the form and in the lemma: at 0 in both, unless a longer stem lies behind a prefix. */
function stemStarts(form: string, lemma: string): [number, number] {
  let best: [number, number] = [0, 0];
  let longest = Math.max(sharedLength(form, 0, lemma, 0), SHORTEST_STEM - 1);
  for (let skip = 1; skip <= LONGEST_PREFIX; skip++) {
    for (const starts of [[skip, 0] as [number, number], [0, skip] as [number, number]]) {
      const length = sharedLength(form, starts[0], lemma, starts[1]);
      if (length > longest) [best, longest] = [starts, length];
    }
  }
  return best;
}

/** The shortest edit script (Myers 1986) between the reversed strings, so positions count from the word's end. */
function shortestEdits(form: string, lemma: string): Edit[] {
  // Matching the shared start first keeps the script shortest, and keeps a stem's letters from matching an ending's.
  const shared = sharedLength(form, 0, lemma, 0);
  const [from, to] = [form.slice(shared), lemma.slice(shared)];
  if (from === '' && to === '') return [];
  const changes =
    from === '' || to === ''
      ? undefined
      : diffArrays(from.split('').reverse(), to.split('').reverse(), { maxEditLength: LONGEST_SCRIPT });
  if (!changes) return [{ fromEnd: 0, remove: from, insert: to }];
  const edits: { fromEnd: number; remove: string; insert: string }[] = [];
  let position = 0;
  for (const { value, added, removed } of changes) {
    if (added || removed) {
      const last = edits.at(-1);
      if (!last || last.fromEnd + last.remove.length < position) {
        edits.push({ fromEnd: position, remove: '', insert: '' });
      }
      const edit = edits[edits.length - 1];
      const side = added ? 'insert' : 'remove';
      edit[side] = [...value].reverse().join('') + edit[side];
    }
    if (!added) position += value.length;
  }
  return edits;
}

export function editScript(form: string, lemma: string, spelling: Spelling): EditScript {
  const lowered = spelling.lower(lemma);
  const letterCase = lemma === lowered ? 'lower' : lemma === spelling.capitalized(lowered) ? 'capital' : 'kept';
  const [from, to] = letterCase === 'kept' ? [form, lemma] : [spelling.lower(form), lowered];
  const [inForm, inLemma] = stemStarts(from, to);
  const [removePrefix, insertPrefix] = [from.slice(0, inForm), to.slice(0, inLemma)];
  const edits = shortestEdits(from.slice(inForm), to.slice(inLemma));
  const steps = edits.map(({ fromEnd, remove, insert }) => `${fromEnd}\t${remove}\t${insert}`);
  return {
    key: `${letterCase}\t${removePrefix}\t${insertPrefix}\n${steps.join('\t')}`,
    letterCase,
    removePrefix,
    insertPrefix,
    edits,
  };
}

/** The lemma, or undefined if the form lacks what the script deletes. `lower` is the form in lower case. */
export function applyScript(script: EditScript, form: string, lower: string, spelling: Spelling): string | undefined {
  const source = script.letterCase === 'kept' ? form : lower;
  if (!source.startsWith(script.removePrefix)) return undefined;
  let tail = '';
  let end = source.length;
  for (const { fromEnd, remove, insert } of script.edits) {
    const start = source.length - fromEnd - remove.length;
    if (start < script.removePrefix.length || !source.startsWith(remove, start)) return undefined;
    tail = insert + source.slice(start + remove.length, end) + tail;
    end = start;
  }
  const lemma = script.insertPrefix + source.slice(script.removePrefix.length, end) + tail;
  if (lemma === '') return undefined;
  return script.letterCase === 'capital' ? spelling.capitalized(lemma) : lemma;
}

/** How many letters the script deletes from the very end of a form. */
export function removedLength({ edits: [first] }: EditScript): number {
  return first?.fromEnd === 0 ? first.remove.length : 0;
}
