import { hashText } from '../hashing.ts';
import { type Direction, type History, historyEvidence, neighbourEvidence, wordsAhead } from './context-features.ts';
import { LemmaChoice } from './lemma-choice.ts';
import { type Entry, Lexicon } from './lexicon.ts';
import type { Classes, Evidence } from './maxent.ts';
import { TagChoice } from './tag-choice.ts';
import { WordType } from './word-type.ts';

/** One decision with its right answer. */
export interface Decision {
  readonly classes: Classes;
  readonly answer: number;
  readonly evidence: readonly Evidence[];
  /** The decision is learned once for each of these, together with `evidence`. */
  readonly variants: readonly Evidence[];
}

/** Made anew each time that it is learned: the features of every token at once would fill the memory. */
export type Example = () => Decision;

export interface Token {
  readonly form: string;
  /** Index of its entry; undefined where it has no label. */
  readonly entry: number | undefined;
}

interface Described {
  readonly word: WordType;
  readonly choice: TagChoice;
}

const DIRECTIONS: readonly Direction[] = [1, -1];
/** A lemma is learned once for each of its tokens in a fold, up to this many. */
const MOST_REPEATS = 3;

function countEntries(sentences: readonly (readonly Token[])[], entries: readonly Entry[]): Int32Array {
  const counts = new Int32Array(entries.length);
  for (const sentence of sentences) for (const { entry } of sentence) if (entry !== undefined) counts[entry]++;
  return counts;
}

/** For each token, the right pairs that a search in this direction has behind it. */
function goldHistories(
  choices: readonly TagChoice[],
  answers: readonly (Entry | undefined)[],
  direction: Direction,
): (History | undefined)[] {
  const histories: (History | undefined)[] = choices.map(() => undefined);
  let history: History | undefined;
  for (let position = direction === 1 ? 0 : choices.length - 1; choices[position]; position += direction) {
    const [{ tags, cues }, answer] = [choices[position], answers[position]];
    histories[position] = history;
    // A token with no label is still context, under its likeliest tag.
    history = { tag: answer?.tag ?? tags[0], lemma: answer ? hashText(answer.lemma) : cues.hash, before: history };
  }
  return histories;
}

function tagExample(
  choice: TagChoice,
  answer: number,
  choices: readonly TagChoice[],
  position: number,
  histories: readonly (History | undefined)[][],
): Example {
  return () => ({
    classes: choice.classes,
    answer,
    evidence: [choice, neighbourEvidence(choices, position)],
    variants: DIRECTIONS.map((direction, side) =>
      historyEvidence(choice, histories[side][position], wordsAhead(choices, position, direction), direction),
    ),
  });
}

function lemmaExample(choice: LemmaChoice, answer: number): Example {
  return () => ({ classes: choice.classes, answer, evidence: [], variants: [choice] });
}

/** The decisions that the tagging model and the lemmatization model learn from. */
export class Examples {
  readonly tags: Example[] = [];
  readonly lemmas: Example[] = [];

  /**
   * Adds a slice of the corpus, as a lexicon of all the other slices describes it. Training so meets unseen words and
   * unseen tags about as often as new text does, and learns how far to trust the lexicon.
   */
  addFold(fold: readonly (readonly Token[])[], { entries, tags, spelling }: Lexicon): void {
    const inside = countEntries(fold, entries);
    const others = entries
      .map((entry, at) => (inside[at] === 0 ? entry : { ...entry, count: entry.count - inside[at] }))
      .filter(({ count }) => count > 0);
    this.add(fold, entries, new Lexicon(others, tags, spelling));
  }

  /** Adds sentences, whose tokens index `entries`, as this lexicon describes them. */
  add(sentences: readonly (readonly Token[])[], entries: readonly Entry[], lexicon: Lexicon): void {
    const inside = countEntries(sentences, entries);
    const types = new Map<string, Described>();
    const describe = (form: string): Described => {
      let described = types.get(form);
      if (!described) {
        const word = new WordType(form, lexicon);
        described = { word, choice: new TagChoice(word) };
        types.set(form, described);
      }
      return described;
    };
    for (const sentence of sentences) {
      const answers = sentence.map(({ entry }) => (entry === undefined ? undefined : entries[entry]));
      const described = sentence.map(({ form }) => describe(form));
      this.#addSentence(described, answers);
    }
    entries.forEach(({ form, tag, lemma }, at) => {
      if (inside[at] === 0) return;
      const choice = new LemmaChoice(describe(form).word, tag, [lemma]);
      if (choice.lemmas.length === 1) return;
      const example = lemmaExample(choice, choice.lemmas.indexOf(lemma));
      for (let times = Math.min(inside[at], MOST_REPEATS); times > 0; times--) this.lemmas.push(example);
    });
  }

  #addSentence(described: readonly Described[], answers: readonly (Entry | undefined)[]): void {
    const choices = described.map(({ choice }) => choice);
    const histories = DIRECTIONS.map((direction) => goldHistories(choices, answers, direction));
    described.forEach(({ word, choice }, position) => {
      const tag = answers[position]?.tag;
      if (!tag) return;
      // A right tag that the lexicon missed is added for the token's own decision only: a neighbour must not see it.
      const complete = choice.tags.includes(tag) ? choice : new TagChoice(word, [tag]);
      if (complete.tags.length === 1) return;
      this.tags.push(tagExample(complete, complete.tags.indexOf(tag), choices, position, histories));
    });
  }
}
