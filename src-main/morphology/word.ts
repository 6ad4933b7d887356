import { foldCase } from '../text/letter-case.ts';
import { detached, InternTable } from './intern.ts';
import { Noted } from './notes.ts';
import { compareParses, type Parse, parseOf } from './parse.ts';

/**
 * A word type: a form with its candidate parses. Tokens of one type share one `Word`, so a stage can do its work
 * once for the type and keep it in `Notes`.
 */
export interface Word {
  readonly form: string;
  /** `form` under Turkish case folding. */
  readonly folded: string;
  /** Distinct and sorted by text, so their order says nothing about which is right. Empty for an unknown word. */
  readonly parses: readonly Parse[];
  /** The root is not in the lexicon, and the parses come from the unknown-word analyzer. */
  readonly guessed: boolean;
}

class NotedWord extends Noted implements Word {
  readonly form: string;
  readonly folded: string;
  readonly parses: readonly Parse[];
  readonly guessed: boolean;

  constructor(form: string, parses: readonly Parse[], guessed: boolean) {
    super();
    const folded = foldCase(form);
    this.form = form;
    this.folded = folded === form ? form : folded;
    this.parses = parses;
    this.guessed = guessed;
  }
}

/** Up to here, sorting by insertion is quicker than setting up the library's sort. */
const FEW_PARSES = 16;

function distinctInOrder(candidates: readonly Parse[]): Parse[] {
  // A copy has no spare room, where an array that was grown has sixteen places.
  const parses = candidates.slice();
  if (parses.length > FEW_PARSES) parses.sort(compareParses);
  let length = 0;
  for (let next = 0; next < parses.length; next++) {
    const parse = parses[next];
    let at = length;
    let order = 1;
    for (; at > 0; at--) {
      order = compareParses(parse, parses[at - 1]);
      if (order >= 0) break;
    }
    if (order === 0) continue;
    for (let moved = length++; moved > at; moved--) parses[moved] = parses[moved - 1];
    parses[at] = parse;
  }
  return length === parses.length ? parses : parses.slice(0, length);
}

/** The only way to build a `Word`: it is where the order of the candidates is forgotten. */
export function makeWord(form: string, candidates: readonly Parse[], guessed = false): Word {
  return new NotedWord(form, distinctInOrder(candidates), guessed);
}

const givenWords = new InternTable<Word>(40_000);
/** For each form, its latest word, and the list that it came as if that list can never change. */
const latestByForm = new InternTable<{ readonly word: Word; readonly list?: readonly string[] }>(40_000);

function hasJust({ parses }: Word, candidates: readonly string[]): boolean {
  if (parses.length !== candidates.length) return false;
  for (let index = 0; index < parses.length; index++) if (parses[index].text !== candidates[index]) return false;
  return true;
}

/** The word type for candidates that came from a file or another analyzer, in any order. */
export function wordWithCandidates(given: string, candidates: readonly string[]): Word {
  // A form nearly always comes with the same sorted candidates as last time, which spares building a key.
  const latest = latestByForm.get(given);
  if (latest?.list === candidates) return latest.word;
  if (latest && hasJust(latest.word, candidates)) return latest.word;
  const form = detached(given);
  const key = [form, ...[...candidates].sort()].join('\t');
  const word = givenWords.get(key) ?? givenWords.set(key, makeWord(form, candidates.map(parseOf)));
  return latestByForm.set(form, { word, list: Object.isFrozen(candidates) ? candidates : undefined }).word;
}

/** A sentence with its right answers, for training and scoring. No tagger takes one. */
export interface LabelledSentence {
  readonly words: readonly Word[];
  /** For each word; undefined where there is no label. A label need not be among the candidates. */
  readonly gold: readonly (Parse | undefined)[];
  /** Sentences of one document share this number. */
  readonly document: number;
}
