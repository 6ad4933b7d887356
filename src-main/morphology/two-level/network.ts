import type { Morphotactics, Slot } from './morphotactics.ts';
import type { Allomorph, Phonology } from './phonology.ts';

/** A suffix in one surface shape. */
export interface Arc {
  readonly surface: string;
  /** Index into `Network.tags`. */
  readonly tags: number;
  readonly target: State;
}

/** What can come next from a state. */
export interface Exits {
  readonly arcs: readonly Arc[];
  /** The arcs by `letterIndex` of their first letter. */
  readonly byLetter: readonly (readonly Arc[] | undefined)[];
  /** The tags with which the word can end here. */
  readonly endings: readonly number[];
}

/** A place in a word, as far as both the morphotactics and the two-level rules are concerned. */
export interface State {
  readonly slot: Slot;
  readonly tail: string;
  readonly onsets: number;
  exits: Exits | undefined;
}

/** A small hash of a letter. Letters that share one are told apart when the suffix is compared. */
export const letterIndex = (code: number): number => code % 41;

function entryOf<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

/**
 * The morphotactics composed with the two-level rules: a transducer between surface suffixes and tags, which the
 * analyzer and the generator both walk. A state is expanded when a word first reaches it.
 */
export class Network {
  readonly morphotactics: Morphotactics;
  readonly phonology: Phonology;
  readonly tags: string[] = [];
  readonly #tagIndex = new Map<string, number>();
  readonly #states = new Map<Slot, Map<string, State[]>>();
  readonly #allomorphs = new Map<string, Map<string, Allomorph[]>>();
  readonly #onsets = new Map<string, number>();

  constructor(morphotactics: Morphotactics, phonology: Phonology) {
    this.morphotactics = morphotactics;
    this.phonology = phonology;
  }

  /** `onsets` of -1 lets any suffix follow. */
  state(slot: Slot, tail: string, onsets = -1): State {
    const byTail = entryOf(this.#states, slot, () => new Map<string, State[]>());
    const states = entryOf(byTail, tail, (): State[] => []);
    for (const state of states) if (state.onsets === onsets) return state;
    const state = { slot, tail, onsets, exits: undefined };
    states.push(state);
    return state;
  }

  exits(state: State): Exits {
    state.exits ??= this.#expand(state);
    return state.exits;
  }

  #expand({ slot, tail, onsets }: State): Exits {
    const arcs: Arc[] = [];
    const byLetter = new Array<Arc[] | undefined>(41).fill(undefined);
    const endings: number[] = [];
    const shapes = entryOf(this.#allomorphs, tail, () => new Map<string, Allomorph[]>());
    for (const step of this.morphotactics.steps(slot)) {
      const { suffix } = step;
      if ((onsets & (1 << entryOf(this.#onsets, suffix, () => this.phonology.onset(suffix)))) === 0) continue;
      const tags = entryOf(this.#tagIndex, step.tags, () => this.tags.push(step.tags) - 1);
      if (!suffix) {
        endings.push(tags);
        continue;
      }
      for (const shape of entryOf(shapes, suffix, () => this.phonology.allomorphs(suffix, tail))) {
        if (!shape.surface) continue;
        const arc = { surface: shape.surface, tags, target: this.state(step.next, shape.tail, shape.onsets) };
        const letter = letterIndex(shape.surface.charCodeAt(0));
        arcs.push(arc);
        byLetter[letter] ??= [];
        byLetter[letter].push(arc);
      }
    }
    return { arcs, byLetter, endings };
  }
}
