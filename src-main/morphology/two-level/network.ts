import type { Morphotactics, Slot, Step } from './morphotactics.ts';
import type { Allomorph, Phonology } from './phonology.ts';

/** A place in a word, as far as both the morphotactics and the two-level rules are concerned. */
export type State = number;

/** A suffix in one surface shape, or with an empty surface the end of the word. */
export interface Arc {
  readonly surface: string;
  /** Index into `Network.tags`. */
  readonly tags: number;
  readonly target: State;
}

/** A state's arcs are sorted into buckets by `first letter & LETTER_MASK`. The ends of the word fill the last one. */
export const LETTER_MASK = 31;
export const END_BUCKET = 32;
/** Where an arc's fields stand in `Network.table`. */
export const ARC = { length: 0, tags: 1, target: 2, letters: 3 } as const;

/** What can be told of a suffix before its surface is worked out, as a bit for each onset and each bucket. */
interface SuffixShape {
  readonly onset: number;
  readonly buckets: number;
}

/** A network with the arcs of all its states worked out, as plain data. */
export interface NetworkTables {
  readonly states: readonly (readonly [slot: string, flags: readonly string[], tail: string, onsets: number])[];
  readonly tags: readonly string[];
  readonly buckets: Int32Array;
  readonly table: Int32Array;
}

type Move = SuffixShape & { readonly step: Step };

function entryOf<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

function grown(array: Int32Array, needed: number): Int32Array {
  if (needed <= array.length) return array;
  const larger = new Int32Array(needed * 2);
  larger.set(array);
  return larger;
}

/**
 * The morphotactics composed with the two-level rules: a transducer between surface suffixes and tags, which the
 * analyzer and the generator both walk. The arcs of a state are worked out when a word first needs them, or all at
 * once for a lexicon that is being compiled.
 */
export class Network {
  readonly morphotactics: Morphotactics;
  readonly phonology: Phonology;
  readonly tags: string[] = [];
  /** Buckets, each a count and then that many arcs. It is replaced when it grows, with its contents in place. */
  table: Int32Array = new Int32Array(1 << 16);
  /** For each state and bucket, the bucket's offset in `table`, or -1 until it is known. Offset 0 is an empty bucket. */
  #buckets: Int32Array = new Int32Array(1 << 14);
  #used = 1;
  readonly #states: { slot: Slot; tail: string; onsets: number }[] = [];
  readonly #stateIndex = new Map<Slot, Map<string, State[]>>();
  readonly #tagIndex = new Map<string, number>();
  readonly #allomorphs = new Map<string, Map<string, Allomorph[]>>();
  readonly #suffixes = new Map<string, SuffixShape>();
  readonly #moves = new Map<Slot, Move[]>();

  constructor(morphotactics: Morphotactics, phonology: Phonology) {
    this.morphotactics = morphotactics;
    this.phonology = phonology;
  }

  /** `onsets` of -1 lets any suffix follow. */
  state(slot: Slot, tail: string, onsets = -1): State {
    for (const state of this.#stateIndex.get(slot)?.get(tail) ?? []) {
      if (this.#states[state].onsets === onsets) return state;
    }
    const state = this.#add(slot, tail, onsets);
    this.#buckets = grown(this.#buckets, (state + 1) * (END_BUCKET + 1));
    this.#buckets.fill(-1, state * (END_BUCKET + 1), (state + 1) * (END_BUCKET + 1));
    return state;
  }

  /** The offset in `table` of one bucket of a state's arcs; 0 if it is empty. */
  bucket(state: State, bucket: number): number {
    const offset = this.#buckets[state * (END_BUCKET + 1) + bucket];
    return offset >= 0 ? offset : this.#fill(state, bucket);
  }

  /** Works out every arc that can be reached from the states so far. */
  complete(): NetworkTables {
    for (let state = 0; state < this.#states.length; state++) {
      for (let bucket = 0; bucket <= END_BUCKET; bucket++) this.bucket(state, bucket);
    }
    return {
      states: this.#states.map(({ slot, tail, onsets }) => [slot.name, slot.flags, tail, onsets]),
      tags: [...this.tags],
      buckets: this.#buckets.slice(0, this.#states.length * (END_BUCKET + 1)),
      table: this.table.slice(0, this.#used),
    };
  }

  /** Takes over what a network of the same description has worked out. One that has begun for itself goes on so. */
  resume({ states, tags, buckets, table }: NetworkTables): void {
    if (this.#states.length > 0) return;
    // The first sound of each kind becomes the tail that stands for it.
    for (const tail of new Set(states.map((state) => state[2]))) this.phonology.tail(tail);
    for (const [slot, flags, tail, onsets] of states) this.#add(this.morphotactics.slot(slot, flags), tail, onsets);
    for (const text of tags) this.#tagIndex.set(text, this.tags.push(text) - 1);
    this.#buckets = buckets;
    this.table = table;
    this.#used = table.length;
  }

  /** The arcs of a state whose tags start `tags`. */
  arcsSpelling(state: State, tags: string): Arc[] {
    return this.#arcs(state, ({ step }) => tags.startsWith(step.tags));
  }

  #add(slot: Slot, tail: string, onsets: number): State {
    const state = this.#states.push({ slot, tail, onsets }) - 1;
    const byTail = entryOf(this.#stateIndex, slot, () => new Map<string, State[]>());
    entryOf(byTail, tail, (): State[] => []).push(state);
    return state;
  }

  #fill(state: State, bucket: number): number {
    const inBucket = (surface: string): boolean =>
      (surface ? surface.charCodeAt(0) & LETTER_MASK : END_BUCKET) === bucket;
    const mayFit = ({ step, buckets }: Move): boolean =>
      bucket === END_BUCKET ? step.suffix === '' : (buckets & (1 << bucket)) !== 0;
    const arcs = this.#arcs(state, mayFit, inBucket);
    const offset = arcs.length > 0 ? this.#used : 0;
    if (offset > 0) {
      const fields = [arcs.length];
      for (const { surface, tags, target } of arcs) {
        fields.push(surface.length, tags, target);
        for (let at = 0; at < surface.length; at++) fields.push(surface.charCodeAt(at));
      }
      this.#used += fields.length;
      this.table = grown(this.table, this.#used);
      this.table.set(fields, offset);
    }
    this.#buckets[state * (END_BUCKET + 1) + bucket] = offset;
    return offset;
  }

  #movesFrom(slot: Slot): readonly Move[] {
    return entryOf(this.#moves, slot, () =>
      this.morphotactics.steps(slot).map((step) => {
        const { onset, buckets } = this.#suffix(step.suffix);
        return { step, onset, buckets };
      }),
    );
  }

  #suffix(lexical: string): SuffixShape {
    return entryOf(this.#suffixes, lexical, () => ({
      onset: 1 << this.phonology.onset(lexical),
      buckets: this.phonology
        .firstLetters(lexical)
        .reduce((bits, letter) => bits | (1 << (letter.charCodeAt(0) & LETTER_MASK)), 0),
    }));
  }

  #arcs(state: State, wants: (move: Move) => boolean, wantsSurface?: (surface: string) => boolean): Arc[] {
    const { slot, tail, onsets } = this.#states[state];
    const arcs: Arc[] = [];
    for (const { step } of this.#movesFrom(slot).filter((move) => (onsets & move.onset) !== 0 && wants(move))) {
      const { suffix } = step;
      const tags = entryOf(this.#tagIndex, step.tags, () => this.tags.push(step.tags) - 1);
      if (!suffix) {
        arcs.push({ surface: '', tags, target: state });
        continue;
      }
      const shapes = entryOf(this.#allomorphs, tail, () => new Map<string, Allomorph[]>());
      for (const shape of entryOf(shapes, suffix, () => this.phonology.allomorphs(suffix, tail))) {
        if (!shape.surface || wantsSurface?.(shape.surface) === false) continue;
        arcs.push({ surface: shape.surface, tags, target: this.state(step.next, shape.tail, shape.onsets) });
      }
    }
    return arcs;
  }
}
