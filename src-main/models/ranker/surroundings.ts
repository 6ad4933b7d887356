import type { Cohort } from '../../morphology/cohort.ts';
import { IS, TRAIT, type Traits } from './traits.ts';
import { READING, type Reading, readingAt, SHAPE, TYPE, type WordType, type WordTypes } from './word-types.ts';

/** Places before and after the sentence. */
export const MARGIN = 2;
/** How far a genitive or a plural is taken to reach, in tokens. */
export const REACH = 8;

/** A sentence's words between margins, with the one reading that each is taken for from afar. It is used again. */
export class Surroundings {
  /** Holds the records. */
  data: Int32Array = new Int32Array(0);
  readonly types: WordType[] = [];
  readonly likely: Reading[] = [];
  /** Those of the likely reading. */
  readonly traits: Traits[] = [];
  /** For each place, the place of the next word with a verb in it, or of the right margin. */
  readonly nextVerb: number[] = [];
  /** The same of the next word that is no modifier. */
  readonly nextHead: number[] = [];
  /** 1 where an accusative stands between the place and its next verb. */
  readonly objectAhead: number[] = [];

  // What stands open to the left, as far as `pass` has come.
  genitive = 0;
  plural = 0;
  /** The clause has had a plural noun with neither case nor possessor: a likely subject. */
  pluralSubject = false;
  accusative = false;
  /** The place of the last word that is no modifier. */
  head = 0;
  /** No word has come yet, only marks. */
  opening = true;

  /** `words` are the types of the cohorts. */
  begin(cohorts: readonly Cohort[], words: readonly WordType[], { records: { data }, beyond }: WordTypes): void {
    const { types, likely, traits, nextVerb, nextHead, objectAhead } = this;
    const last = cohorts.length + 2 * MARGIN - 1;
    for (let at = 0, token = -MARGIN; at <= last; at++, token++) {
      const inside = token >= 0 && token < cohorts.length;
      const type = inside ? words[token] : beyond;
      const picked = inside && cohorts[token].fixed;
      types[at] = type;
      likely[at] = picked ? readingAt(type, cohorts[token].firstAlive()) : data[type + TYPE.likely];
      traits[at] = data[likely[at] + READING.traits];
      nextVerb[at] = nextHead[at] = last;
      objectAhead[at] = 0;
    }
    for (let at = last - 1; at >= MARGIN; at--) {
      const verbal = data[traits[at + 1] + TRAIT.voice] !== 0;
      const flags = data[traits[at + 1] + TRAIT.flags];
      nextVerb[at] = verbal ? at + 1 : nextVerb[at + 1];
      nextHead[at] = flags & IS.modifier ? nextHead[at + 1] : at + 1;
      objectAhead[at] = verbal ? 0 : flags & IS.accusative ? 1 : objectAhead[at + 1];
    }
    this.data = data;
    this.genitive = this.plural = -REACH;
    this.pluralSubject = this.accusative = false;
    this.head = 0;
    this.opening = true;
  }

  pass(at: number): void {
    const { data } = this;
    const flags = data[this.traits[at] + TRAIT.flags];
    if (flags & IS.genitive) this.genitive = at;
    else if (flags & (IS.possessed | IS.finite)) this.genitive = -REACH;
    if (flags & IS.finite) {
      this.plural = -REACH;
      this.pluralSubject = false;
    } else if (flags & IS.plural) {
      this.plural = at;
      if (flags & IS.bare) this.pluralSubject = true;
    }
    if (!(flags & IS.modifier)) this.head = at;
    if (flags & IS.accusative) this.accusative = true;
    else if (data[this.traits[at] + TRAIT.voice] !== 0) this.accusative = false;
    if (this.opening && data[this.types[at] + TYPE.shape] !== SHAPE.mark) this.opening = false;
  }
}
