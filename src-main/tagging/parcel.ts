/**
 * Sentences on their way to the `model` stage on another thread: their words, and what the rules did to each token.
 * Multi-word units are left behind, as no model asks about them in choosing a token's parse.
 *
 * A word or inflection is spelled out when it is first sent. The receiver keeps it in the place that its serial gives,
 * and from then on that place stands for it, until another takes the place.
 */
import { type Cause, Cohort, type Sentence } from '../morphology/cohort.ts';
import { type Inflection, inflectionOf, makeParse, type Parse } from '../morphology/parse.ts';
import { makeWord, type Word } from '../morphology/word.ts';
import { detached } from '../text/detached.ts';

/** How many places there are for each kind. */
const [WORDS, INFLECTIONS] = [1 << 17, 1 << 16];

/**
 * `numbers` has for each sentence its length, and for each token its word, the count of its removed parses, and the
 * index and cause of each. A word or inflection is its place, or when it is new the complement of its place and then:
 * - for a word, its form, whether it is guessed, the count of its parses, and the root and inflection of each;
 * - for an inflection, its text.
 *
 * A text is given by its length, and is the next piece of `text`. A root of length 0 repeats the one before.
 */
export interface Parcel {
  readonly numbers: Int32Array<ArrayBuffer>;
  readonly text: string;
  /** Those that no earlier parcel had. They are numbered through all parcels. */
  readonly causes: readonly Cause[];
  /** By the index of the token in the parcel. */
  readonly votes: ReadonlyMap<number, number[]>;
}

/** Its parcels must all go to one `Receiver`, in order. */
export class Sender {
  /** By place, the serial of what the receiver has there, and 1 more. */
  readonly #words = new Float64Array(WORDS);
  readonly #inflections = new Float64Array(INFLECTIONS);
  readonly #causes = new Map<Cause, number>();
  #numbers = new Int32Array(1 << 12);
  #length = 0;
  #pieces: string[] = [];
  #newCauses: Cause[] = [];

  pack(sentences: readonly Sentence[]): Parcel {
    const votes = new Map<number, number[]>();
    this.#length = 0;
    this.#pieces = [];
    this.#newCauses = [];
    let tokens = 0;
    for (const { cohorts } of sentences) {
      this.#add(cohorts.length);
      for (let token = 0; token < cohorts.length; token++, tokens++) {
        const cohort = cohorts[token];
        if (this.#isNew(cohort.serial, this.#words)) this.#addWord(cohort.word);
        this.#add(cohort.size - cohort.open);
        if (cohort.open < cohort.size) this.#addRemovals(cohort);
        if (cohort.votes) votes.set(tokens, cohort.votes);
      }
    }
    const numbers = this.#numbers.slice(0, this.#length);
    return { numbers, text: this.#pieces.join(''), causes: this.#newCauses, votes };
  }

  #add(number: number): void {
    if (this.#length === this.#numbers.length) {
      const larger = new Int32Array(4 * this.#length);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.#numbers[this.#length++] = number;
  }

  #addText(text: string): void {
    this.#add(text.length);
    this.#pieces.push(text);
  }

  /** Adds its place. */
  #isNew(serial: number, sent: Float64Array): boolean {
    const place = serial & (sent.length - 1);
    const isNew = sent[place] !== serial + 1;
    sent[place] = serial + 1;
    this.#add(isNew ? ~place : place);
    return isNew;
  }

  #addWord({ form, guessed, parses }: Word): void {
    this.#addText(form);
    this.#add(guessed ? 1 : 0);
    this.#add(parses.length);
    for (let index = 0; index < parses.length; index++) {
      const { root, inflection } = parses[index];
      if (index > 0 && root === parses[index - 1].root) this.#add(0);
      else this.#addText(root);
      if (this.#isNew(inflection.serial, this.#inflections)) this.#addText(inflection.text);
    }
  }

  #addRemovals(cohort: Cohort): void {
    for (let index = 0; index < cohort.size; index++) {
      const cause = cohort.removedBy(index);
      if (!cause) continue;
      this.#add(index);
      this.#add(this.#causes.get(cause) ?? this.#addCause(cause));
    }
  }

  #addCause(cause: Cause): number {
    this.#newCauses.push(cause);
    return this.#causes.set(cause, this.#causes.size).size - 1;
  }
}

export class Receiver {
  readonly #words = new Array<Word>(WORDS);
  readonly #inflections = new Array<Inflection>(INFLECTIONS);
  readonly #causes: Cause[] = [];
  #numbers: Int32Array = new Int32Array(0);
  #at = 0;
  #text = '';
  #textAt = 0;

  unpack({ numbers, text, causes, votes }: Parcel): Sentence[] {
    const sentences: Sentence[] = [];
    for (const cause of causes) this.#causes.push(cause);
    this.#numbers = numbers;
    this.#text = text;
    this.#at = this.#textAt = 0;
    for (let tokens = 0; this.#at < numbers.length; ) {
      const cohorts = new Array<Cohort>(this.#next());
      for (let token = 0; token < cohorts.length; token++, tokens++) {
        const cohort = new Cohort(this.#nextWord());
        for (let removed = this.#next(); removed > 0; removed--)
          cohort.remove(this.#next(), this.#causes[this.#next()]);
        if (votes.size > 0) cohort.votes = votes.get(tokens);
        cohorts[token] = cohort;
      }
      sentences.push({ cohorts, spans: [] });
    }
    return sentences;
  }

  #next(): number {
    return this.#numbers[this.#at++];
  }

  #nextText(): string {
    const start = this.#textAt;
    this.#textAt += this.#next();
    return detached(this.#text.slice(start, this.#textAt));
  }

  #nextWord(): Word {
    const place = this.#next();
    return place >= 0 ? this.#words[place] : this.#newWord(~place);
  }

  #newWord(place: number): Word {
    const form = this.#nextText();
    const guessed = this.#next() === 1;
    const parses = new Array<Parse>(this.#next());
    let root = '';
    for (let index = 0; index < parses.length; index++) {
      root = this.#nextText() || root;
      parses[index] = makeParse(root, this.#nextInflection());
    }
    this.#words[place] = makeWord(form, parses, guessed);
    return this.#words[place];
  }

  #nextInflection(): Inflection {
    const place = this.#next();
    if (place < 0) this.#inflections[~place] = inflectionOf(this.#nextText());
    return this.#inflections[place < 0 ? ~place : place];
  }
}
