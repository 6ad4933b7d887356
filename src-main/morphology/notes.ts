/** Who keeps a note. Each has one place on every word and inflection. */
type Place = 'rules' | 'model';

/** What has room for `Notes` on itself. */
export class Noted {
  #rulesKeeper = 0;
  #rulesNote: unknown;
  #modelKeeper = 0;
  #modelNote: unknown;

  noteOf(keeper: number): unknown {
    return this.#rulesKeeper === keeper ? this.#rulesNote : this.#modelKeeper === keeper ? this.#modelNote : undefined;
  }

  /** A later keeper takes the place from an earlier one. Returns whether the note was kept. */
  keep(place: Place, keeper: number, note: unknown): boolean {
    if (keeper < (place === 'rules' ? this.#rulesKeeper : this.#modelKeeper)) return false;
    if (place === 'rules') {
      this.#rulesKeeper = keeper;
      this.#rulesNote = note;
    } else {
      this.#modelKeeper = keeper;
      this.#modelNote = note;
    }
    return true;
  }
}

let keepers = 0;

/**
 * A weak cache for what a stage needs at every token. The notes of the latest grammar and model are on the keys
 * themselves, which spares a look-up for each token and much work for the garbage collector. A note that loses its
 * place there is forgotten, and its second copy is kept for good.
 */
export class Notes<Key extends object, Note> {
  readonly #place: Place;
  readonly #keeper = ++keepers;
  #others: WeakMap<Key, Note> | undefined;

  constructor(place: Place) {
    this.#place = place;
  }

  get(key: Key): Note | undefined {
    return (key instanceof Noted ? (key.noteOf(this.#keeper) as Note) : undefined) ?? this.#others?.get(key);
  }

  set(key: Key, note: Note): Note {
    return key instanceof Noted && key.keep(this.#place, this.#keeper, note) ? note : this.setForGood(key, note);
  }

  /** For a note that is about to lose its place. */
  setForGood(key: Key, note: Note): Note {
    this.#others ??= new WeakMap();
    this.#others.set(key, note);
    return note;
  }
}
