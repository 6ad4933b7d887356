import type { Task } from '../project/task.ts';
import { type Reading, sumOf } from './reading.ts';
import type { Tally } from './views.ts';

interface Entry {
  readonly reading: Reading;
  readonly stamp: number;
  /** The entry is up to date while this is the index's epoch. */
  epoch: number;
}

/** Tallies are summed in pages of this many sentence ids, so that one pick costs one page and not the project. */
const PAGE = 512;
const STALE = -1;

/**
 * The latest reading of each sentence. A sentence is tagged when it is asked for; an outdated reading stays until
 * then, so counts and the review queue do not vanish while a new rule or model works through the project.
 */
export class Readings {
  readonly #entries = new Map<number, Entry>();
  /** For each document, its pages. A page's tally is undefined until it is next summed. */
  readonly #pages = new Map<number, Map<number, { readonly ids: Set<number>; tally: Tally | undefined }>>();
  readonly #tag: (sentence: number) => Reading[];
  #epoch = 0;
  /** Entries of this epoch or later differ from up-to-date ones only by what the model has learned since. */
  #usableFrom = 0;
  #stamp = 0;
  #fresh = 0;

  /** `tag` gives the reading of a sentence, and of any others that had to be tagged with it. */
  constructor(tag: (sentence: number) => Reading[]) {
    this.#tag = tag;
  }

  /** How many sentences are up to date. */
  get fresh(): number {
    return this.#fresh;
  }

  isFresh(id: number): boolean {
    return this.#entries.get(id)?.epoch === this.#epoch;
  }

  /** Up to date. */
  get(id: number): Reading {
    if (!this.isFresh(id)) for (const reading of this.#tag(id)) this.#put(reading);
    return (this.#entries.get(id) as Entry).reading;
  }

  /** Perhaps from earlier rules or an earlier model. */
  latest(id: number): Reading | undefined {
    return this.#entries.get(id)?.reading;
  }

  stamp(id: number): number {
    return this.#entries.get(id)?.stamp ?? 0;
  }

  /** If it is only `slightly`, the readings go on serving `scan` until they are replaced. */
  outdateAll(slightly = false): void {
    this.#epoch++;
    if (!slightly) this.#usableFrom = this.#epoch;
    this.#fresh = 0;
  }

  outdate(id: number): void {
    const entry = this.#entries.get(id);
    if (entry?.epoch === this.#epoch) this.#fresh--;
    if (entry) entry.epoch = STALE;
  }

  /** Forgets the sentences that are no longer in the project. */
  keepOnly(present: (id: number) => boolean): void {
    for (const [id, { reading }] of this.#entries) {
      if (present(id)) continue;
      this.outdate(id);
      this.#entries.delete(id);
      this.#touchPage(reading).delete(id);
    }
  }

  /** Of the document's sentences that have been read at all. */
  tally(document: number): Tally {
    const pages = [...(this.#pages.get(document)?.values() ?? [])];
    for (const page of pages) page.tally ??= sumOf([...page.ids].map((id) => (this.latest(id) as Reading).tally));
    return sumOf(pages.map((page) => page.tally as Tally));
  }

  /** Visits each sentence's reading, pausing between them. One that is deleted meanwhile is left out. */
  *scan(ids: readonly number[], present: (id: number) => boolean, visit: (reading: Reading) => void): Task<void> {
    for (let at = 0; at < ids.length; at++) {
      const entry = this.#entries.get(ids[at]);
      const usable = entry !== undefined && entry.epoch >= this.#usableFrom;
      if (present(ids[at])) visit(usable ? entry.reading : this.get(ids[at]));
      if (!usable || at % 32 === 0) yield at / ids.length;
    }
  }

  #touchPage({ id, document }: Reading): Set<number> {
    const pages = this.#pages.get(document) ?? new Map();
    const ids = pages.get(Math.floor(id / PAGE))?.ids ?? new Set();
    this.#pages.set(document, pages.set(Math.floor(id / PAGE), { ids, tally: undefined }));
    return ids;
  }

  #put(reading: Reading): void {
    if (!this.isFresh(reading.id)) this.#fresh++;
    this.#entries.set(reading.id, { reading, stamp: ++this.#stamp, epoch: this.#epoch });
    this.#touchPage(reading).add(reading.id);
  }
}
