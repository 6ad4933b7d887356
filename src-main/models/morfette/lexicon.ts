import { hashText, mix } from '../hashing.ts';
import { type EditScript, editScript, removedLength } from './edit-script.ts';
import type { Spelling } from './spelling.ts';
import type { Tag } from './tags.ts';

export const NO_LEMMA = '_';

/** A form with one of its analyses in the training data. */
export interface Entry {
  readonly form: string;
  readonly lower: string;
  readonly lemma: string;
  readonly tag: Tag;
  readonly script: EditScript;
  /** Tokens. */
  readonly count: number;
}

/** How many entries of some kind have each tag. */
export class TagCounts {
  readonly counts = new Map<Tag, number>();
  total = 0;
  #commonest: { tag: Tag; count: number }[] | undefined;
  #categories: Map<number, number> | undefined;

  add(tag: Tag, count = 1): void {
    this.counts.set(tag, (this.counts.get(tag) ?? 0) + count);
    this.total += count;
  }

  /** Commonest first. Only for when all has been added. */
  get commonest(): readonly { readonly tag: Tag; readonly count: number }[] {
    this.#commonest ??= [...this.counts]
      .map(([tag, count]) => ({ tag, count }))
      .sort((a, b) => b.count - a.count || a.tag.id - b.tag.id);
    return this.#commonest;
  }

  /** The count of all the tags with this part of speech. Only for when all has been added. */
  withCategory(category: number): number {
    if (!this.#categories) {
      this.#categories = new Map();
      for (const [tag, count] of this.counts) {
        this.#categories.set(tag.category, (this.#categories.get(tag.category) ?? 0) + count);
      }
    }
    return this.#categories.get(category) ?? 0;
  }
}

export interface LemmaClass {
  readonly script: EditScript;
  readonly tags: TagCounts;
}

/** A corpus with no lemmas has `_` for all its words, which must not make every look-up read them all. */
const MOST_FORMS = 100;
const LONGEST_ENDING = 6;
const LONGEST_LEMMA_ENDING = 3;

const lemmaEndingKey = (lemma: string, length: number, tag: Tag): number =>
  mix(tag.rootCategory, hashText(lemma, Math.max(0, lemma.length - length))) >> 2;

export function makeEntry(form: string, lemma: string, tag: Tag, count: number, spelling: Spelling): Entry {
  return { form, lower: spelling.lower(form), lemma, tag, script: editScript(form, lemma, spelling), count };
}

function append<T>(lists: Map<string, T[]>, key: string, value: T): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

const NONE: readonly never[] = [];

/** The words that end alike, as a trie from the last letter backwards. It grows only where it is asked. */
export class Ending {
  readonly tags = new TagCounts();
  readonly #entries: readonly Entry[];
  readonly #length: number;
  #groups: Map<string, Entry[]> | undefined;
  readonly #longer = new Map<string, Ending>();

  constructor(entries: readonly Entry[], length: number) {
    this.#entries = entries;
    this.#length = length;
    for (const { tag } of entries) this.tags.add(tag);
  }

  /** The ending that takes in one more letter of `lower`, if any word has it. */
  longer(lower: string): Ending | undefined {
    if (this.#length >= Math.min(lower.length, LONGEST_ENDING)) return undefined;
    if (!this.#groups) {
      this.#groups = new Map();
      for (const entry of this.#entries) append(this.#groups, entry.lower.at(-1 - this.#length) ?? '', entry);
    }
    const letter = lower[lower.length - 1 - this.#length];
    const group = this.#groups.get(letter);
    if (group && !this.#longer.has(letter)) this.#longer.set(letter, new Ending(group, this.#length + 1));
    return this.#longer.get(letter);
  }
}

/** What the training data says of forms, endings, lemmas and lemma classes. */
export class Lexicon {
  readonly entries: readonly Entry[];
  /** All tags, by id. */
  readonly tags: readonly Tag[];
  readonly spelling: Spelling;
  /** One entry in ten or more has no lemma, so that any word may have none. */
  readonly lacksLemmas: boolean;
  readonly #byForm = new Map<string, Entry[]>();
  readonly #byLemma = new Map<string, Entry[]>();
  readonly #classesByEnding = new Map<string, LemmaClass[]>();
  /** Lemmas by all but their last letter, and how many lemmas of a part of speech have each short ending. */
  readonly #lemmasByStem = new Map<string, string[]>();
  readonly #lemmaEndings = new Map<number, number>();
  readonly #plain: Ending;
  readonly #capitalized: Ending;

  constructor(entries: readonly Entry[], tags: readonly Tag[], spelling: Spelling) {
    this.tags = tags;
    this.entries = entries;
    this.spelling = spelling;
    this.lacksLemmas = 10 * entries.filter(({ lemma }) => lemma === NO_LEMMA).length >= entries.length;
    const classes = new Map<string, LemmaClass>();
    for (const entry of entries) {
      append(this.#byForm, entry.lower, entry);
      if (!this.#byLemma.has(entry.lemma)) this.#enterLemma(entry);
      if (this.ofLemma(entry.lemma).length < MOST_FORMS) append(this.#byLemma, entry.lemma, entry);
      let lemmaClass = classes.get(entry.script.key);
      if (!lemmaClass) {
        lemmaClass = { script: entry.script, tags: new TagCounts() };
        classes.set(entry.script.key, lemmaClass);
      }
      // A class that deletes next to nothing would apply to every form, so it also asks for a letter that it has had.
      const removed = removedLength(entry.script);
      const ending = entry.lower.slice(removed < 2 ? -removed - 1 : -removed);
      if (!this.classesEndingIn(ending).includes(lemmaClass)) append(this.#classesByEnding, ending, lemmaClass);
      lemmaClass.tags.add(entry.tag);
    }
    const ending = (capital: boolean): Ending => {
      const alike = entries.filter(({ form, lower }) => (form !== lower) === capital);
      return new Ending(alike.length > 0 ? alike : entries, 0);
    };
    this.#plain = ending(false);
    this.#capitalized = ending(true);
  }

  #enterLemma({ lemma, tag }: Entry): void {
    if (lemma.length > 3) append(this.#lemmasByStem, lemma.slice(0, -1), lemma);
    for (let length = 1; length <= LONGEST_LEMMA_ENDING; length++) {
      const key = lemmaEndingKey(lemma, length, tag);
      this.#lemmaEndings.set(key, (this.#lemmaEndings.get(key) ?? 0) + 1);
    }
  }

  /** The lemmas that are `stem` and one more letter. */
  lemmasAfter(stem: string): readonly string[] {
    return this.#lemmasByStem.get(stem) ?? NONE;
  }

  /** How many lemmas of the tag's part of speech share the last `length` letters of `lemma`. */
  lemmasEndingLike(lemma: string, length: number, tag: Tag): number {
    return this.#lemmaEndings.get(lemmaEndingKey(lemma, length, tag)) ?? 0;
  }

  ofForm(lower: string): readonly Entry[] {
    return this.#byForm.get(lower) ?? NONE;
  }

  ofLemma(lemma: string): readonly Entry[] {
    return this.#byLemma.get(lemma) ?? NONE;
  }

  /** The lemma classes to try on a form because it has this ending. */
  classesEndingIn(ending: string): readonly LemmaClass[] {
    return this.#classesByEnding.get(ending) ?? NONE;
  }

  /** The endings of `lower` from the empty one to the longest that is known, among words with capitals or without. */
  endings(lower: string, capitalized: boolean): Ending[] {
    const endings: Ending[] = [];
    let ending: Ending | undefined = capitalized ? this.#capitalized : this.#plain;
    for (; ending; ending = ending.longer(lower)) endings.push(ending);
    return endings;
  }
}
