import type { Cause, Cohort, Sentence } from '../../morphology/cohort.ts';
import type { Projection, Projector } from './projection.ts';

/** How far a context reaches to either side. */
export const REACH = 2;

/** Indexes into the sentences, and into that sentence's tokens. */
export interface TokenPlace {
  readonly sentence: number;
  readonly token: number;
}

/**
 * Sentences laid end to end and seen through a set of templates. A multi-word construct takes one place. Between
 * sentences lie `REACH` empty places, so no context crosses a sentence's end and none needs a bounds check.
 */
export class ProjectedText {
  readonly projector: Projector;
  /** For each place, the one projection that survives there: undefined where it is empty or ambiguous. */
  readonly settled: (Projection | undefined)[] = [];
  /** The places that were ambiguous at the start and may be narrowed, in order. */
  readonly ambiguous: number[] = [];
  readonly #cohorts: (Cohort | undefined)[] = [];
  readonly #sentences: readonly Sentence[];
  /** The first place of each sentence. */
  readonly #starts: number[] = [];

  constructor(sentences: readonly Sentence[], projector: Projector) {
    this.projector = projector;
    this.#sentences = sentences;
    this.#pad();
    for (const { cohorts, spans } of sentences) {
      this.#starts.push(this.settled.length);
      for (let token = 0, next = 0; token < cohorts.length; token++) {
        const span = spans[next]?.start === token ? spans[next++] : undefined;
        this.#append(span ? span.unit : cohorts[token], span === undefined);
        if (span) token = span.end - 1;
      }
      this.#pad();
    }
  }

  /** The distinct projections that survive at a place. */
  options(place: number): Projection[] {
    const cohort = this.#cohorts[place];
    if (!cohort) return [];
    const projections = this.projector.ofWord(cohort.word);
    const options: Projection[] = [];
    for (let index = 0; index < projections.length; index++) {
      if (cohort.isAlive(index) && !options.includes(projections[index])) options.push(projections[index]);
    }
    return options;
  }

  /** Removes the parses whose projection is not kept. Returns whether that settled the place. */
  narrow(place: number, keep: (projection: Projection) => boolean, cause: Cause): boolean {
    const cohort = this.#cohorts[place];
    if (!cohort || this.settled[place]) return false;
    this.projector.ofWord(cohort.word).forEach((projection, index) => {
      if (cohort.isAlive(index) && !keep(projection)) cohort.remove(index, cause);
    });
    this.settled[place] = this.#only(cohort);
    return this.settled[place] !== undefined;
  }

  /** The token at a place that is no multi-word unit. */
  tokenAt(place: number): TokenPlace {
    const sentence = this.#starts.findLastIndex((start) => start <= place);
    return { sentence, token: this.#sentences[sentence].cohorts.indexOf(this.#cohorts[place] as Cohort) };
  }

  /** The words from `from` to `to`, as far as the sentence goes. */
  forms(from: number, to: number): string[] {
    return this.#cohorts.slice(from, to + 1).flatMap((cohort) => (cohort ? [cohort.word.form] : []));
  }

  #append(cohort: Cohort, narrowable: boolean): void {
    const only = this.#only(cohort);
    if (!only && narrowable && cohort.open > 1 && !cohort.fixed) this.ambiguous.push(this.settled.length);
    this.settled.push(only);
    this.#cohorts.push(cohort);
  }

  #pad(): void {
    for (let gap = 0; gap < REACH; gap++) {
      this.settled.push(undefined);
      this.#cohorts.push(undefined);
    }
  }

  #only(cohort: Cohort): Projection | undefined {
    const projections = this.projector.ofWord(cohort.word);
    let only: Projection | undefined;
    for (let index = 0; index < projections.length; index++) {
      if (!cohort.isAlive(index)) continue;
      if (only && only !== projections[index]) return undefined;
      only = projections[index];
    }
    return only;
  }
}
