import type { Cohort } from '../../morphology/cohort.ts';
import type { Reading } from './traits.ts';
import { NO_READING, SHAPE, type WordType } from './word-types.ts';

const BEYOND: WordType = {
  form: 0,
  shape: SHAPE.mark + 1,
  ambiguity: 0,
  readings: [],
  likely: NO_READING,
  scored: false,
};
/** Places of `BEYOND` before and after the sentence. */
export const MARGIN = 2;
/** How far a genitive or a plural is taken to reach, in tokens. */
export const REACH = 8;

function pickOf(cohort: Cohort, type: WordType): Reading {
  return type.readings.find((_, index) => cohort.isAlive(index)) ?? NO_READING;
}

/** A sentence's words between margins, with the one reading that each is taken for from afar. It is used again. */
export class Surroundings {
  readonly types: WordType[] = [BEYOND, BEYOND];
  readonly likely: Reading[] = [NO_READING, NO_READING];
  /** For each place, the place of the next word with a verb in it, or of the right margin. */
  readonly nextVerb: number[] = [];
  /** The same of the next word that is no modifier. */
  readonly nextHead: number[] = [];
  /** Whether an accusative stands between the place and its next verb. */
  readonly objectAhead: boolean[] = [];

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

  begin(cohorts: readonly Cohort[], words: readonly WordType[]): void {
    const { types, likely, nextVerb, nextHead, objectAhead } = this;
    const last = cohorts.length + 2 * MARGIN - 1;
    for (let token = 0; token < cohorts.length + MARGIN; token++) {
      const type = token < cohorts.length ? words[token] : BEYOND;
      types[token + MARGIN] = type;
      likely[token + MARGIN] = type !== BEYOND && cohorts[token].fixed ? pickOf(cohorts[token], type) : type.likely;
    }
    for (let at = nextVerb.length; at < last; at++) [nextVerb[at], nextHead[at], objectAhead[at]] = [0, 0, false];
    nextVerb[last] = nextHead[last] = last;
    objectAhead[last] = false;
    for (let at = last - 1; at >= MARGIN; at--) {
      const { voice, modifies, accusative } = likely[at + 1].traits;
      nextVerb[at] = voice ? at + 1 : nextVerb[at + 1];
      nextHead[at] = modifies ? nextHead[at + 1] : at + 1;
      objectAhead[at] = !voice && (accusative || objectAhead[at + 1]);
    }
    this.genitive = this.plural = -REACH;
    this.pluralSubject = this.accusative = false;
    this.head = 0;
    this.opening = true;
  }

  pass(at: number): void {
    const { traits } = this.likely[at];
    if (traits.possessed || traits.finite) this.genitive = -REACH;
    if (traits.genitive) this.genitive = at;
    if (traits.finite) this.plural = -REACH;
    else if (traits.plural) this.plural = at;
    if (traits.finite || (traits.plural && traits.bare)) this.pluralSubject = !traits.finite;
    if (!traits.modifies) this.head = at;
    if (traits.voice) this.accusative = false;
    if (traits.accusative) this.accusative = true;
    if (this.types[at].shape !== SHAPE.mark) this.opening = false;
  }
}
