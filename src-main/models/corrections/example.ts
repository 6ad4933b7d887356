/** Turns what a rule did in a sentence into the text of an example. */
import { escapeForExample, fits, type WordsOfText } from '../../grammar/example-text.ts';
import type { Firing } from '../../grammar/grammar.ts';
import { aliveIn } from '../../grammar/units.ts';
import type { Sentence } from '../../morphology/cohort.ts';
import { lastGroup, type Parse } from '../../morphology/parse.ts';
import type { Word } from '../../morphology/word.ts';

/** A token that a rule matched, as the rule left it. */
interface Touched {
  readonly survivors: readonly Parse[];
  readonly removed: readonly Parse[];
  readonly endsUnit: boolean;
}

/** By token. */
export type Sighting = Map<number, Touched>;

/** Call it from a tracer, while the sentence is as the firing left it. */
export function sight({ cohorts }: Sentence, { matches }: Firing, sighting: Sighting = new Map()): Sighting {
  for (const { token, action, removed } of matches) {
    const { parses } = cohorts[token];
    const known = sighting.get(token);
    sighting.set(token, {
      survivors: aliveIn(cohorts[token]).map((index) => parses[index]),
      removed: [...(known?.removed ?? []), ...removed.map((index) => parses[index])],
      endsUnit: action === 'Compose' || known?.endsUnit === true,
    });
  }
  return sighting;
}

/** The shortest mark that fits this parse and no other of the word. */
function markFor(parse: Parse, { parses }: Word): string {
  const { category, tags, text } = lastGroup(parse);
  const byTags = [category, ...tags.slice(1).map((tag) => `${category}+${tag}`), text];
  const patterns = [...byTags, `${parse.root}+${category}`, parse.inflection.text];
  const fitting = (pattern: string): boolean => parses.every((other) => fits(pattern, other) === (other === parse));
  return escapeForExample(patterns.find((pattern) => !/^[!?]|^unit/.test(pattern) && fitting(pattern)) ?? parse.text);
}

function marksOf(word: Word, touched: Touched | undefined, right: Parse | undefined): string {
  const { survivors = [], removed = [], endsUnit = false } = touched ?? {};
  const unit = endsUnit ? '[unit]' : '';
  const mark = (sign: string, parse: Parse): string => `[${sign}${markFor(parse, word)}]`;
  if (right && (removed.length === 0 || removed.includes(right))) return unit + mark('?', right);
  if (removed.length === 0) return unit;
  return (
    unit + (survivors.length === 1 ? mark('', survivors[0]) : mark('!', removed[0]) + (right ? mark('?', right) : ''))
  );
}

export interface ExampleSource {
  readonly words: readonly Word[];
  readonly sighting: Sighting;
  /** The tokens to mark, each with its right parse where that is known. What the rule removes of it is a failure. */
  readonly marked: ReadonlyMap<number, Parse | undefined>;
}

/**
 * Which candidates an example spells out, where the analyzer would give others: `none`; those of the `matched`
 * tokens; only those that were still `open` there when the rule came; or those of `all` tokens.
 */
export const SPELLINGS = ['none', 'matched', 'open', 'all'] as const;

/** Tokens kept on either side of those that matter, in a long sentence. */
const MARGIN = 6;

export function exampleOf(
  { words, sighting, marked }: ExampleSource,
  spelling: (typeof SPELLINGS)[number],
  wordsOf: WordsOfText,
): string {
  const involved = [...sighting.keys(), ...marked.keys()];
  const whole = spelling === 'all' || words.length <= 3 * MARGIN;
  const from = whole ? 0 : Math.max(0, Math.min(...involved) - MARGIN);
  const to = whole ? words.length : Math.max(...involved) + MARGIN + 1;
  const pieces = words.slice(from, to).map((word, at) => {
    const touched = sighting.get(from + at);
    const open = (parse: Parse): boolean => !touched || [...touched.survivors, ...touched.removed].includes(parse);
    const listed = (parses: readonly Parse[]): string => parses.map(({ text }) => escapeForExample(text)).join(' ');
    const candidates = listed(spelling === 'open' ? word.parses.filter(open) : word.parses);
    const analysed = (): string[] => wordsOf(word.form).map(({ parses }) => listed(parses));
    const spelt =
      spelling === 'all' || (spelling !== 'none' && involved.includes(from + at) && `${analysed()}` !== candidates);
    const marks = marked.has(from + at) ? marksOf(word, touched, marked.get(from + at)) : '';
    const space = !spelt && !marks && /^[.,;:!?]$/.test(word.form) && spelling === 'none' ? '' : ' ';
    return space + escapeForExample(word.form) + (spelt ? `{${candidates}}` : '') + marks;
  });
  return pieces.join('').trim();
}
