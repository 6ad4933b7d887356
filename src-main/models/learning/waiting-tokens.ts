import type { Context, ContextTables, Shape } from './contexts.ts';
import type { ProjectedText } from './projected-text.ts';
import type { Projection } from './projection.ts';

/** Ambiguous tokens in one context that have the same projected parses, and so give the same candidate rules. */
export interface Ambiguity {
  /** Sorted by text. */
  readonly parses: readonly Projection[];
  readonly places: Set<number>;
}

/** A learned rule, in terms of projections. */
export interface Finding {
  readonly action: 'choose' | 'delete';
  readonly context: Context;
  readonly target: Projection;
  readonly score: number;
  /** Where it narrowed a token of the training text, in order. */
  readonly places: readonly number[];
}

export const byText = (a: Projection, b: Projection): number => (a.text < b.text ? -1 : a.text > b.text ? 1 : 0);

/** The ambiguous tokens of a text, filed under their unambiguous contexts. */
export class WaitingTokens {
  readonly #byContext = new Map<Context, Map<readonly Projection[], Ambiguity>>();
  /** For each ambiguous place. Equal lists are one array. */
  readonly #parses = new Map<number, readonly Projection[]>();
  readonly #tables: ContextTables;
  readonly #shapes: readonly Shape[];

  constructor(text: ProjectedText, tables: ContextTables, shapes: readonly Shape[]) {
    this.#tables = tables;
    this.#shapes = shapes;
    const lists = new Map<string, readonly Projection[]>();
    for (const place of text.ambiguous) {
      const parses = text.options(place).sort(byText);
      const key = parses.map(({ id }) => id).join();
      if (!lists.has(key)) lists.set(key, parses);
      this.#parses.set(place, lists.get(key) ?? parses);
      for (const shape of shapes) for (const context of tables.contextsAt(place, shape)) this.add(context, place);
    }
  }

  /** In the order of the text. */
  contexts(): Context[] {
    return [...this.#byContext.keys()];
  }

  in(context: Context): Ambiguity[] {
    return [...(this.#byContext.get(context)?.values() ?? [])];
  }

  /** The places in a context that have this parse, in order. */
  placesWith(context: Context, parse: Projection): number[] {
    return this.in(context)
      .flatMap(({ parses, places }) => (parses.includes(parse) ? [...places] : []))
      .sort((a, b) => a - b);
  }

  /** Files a place under a context that has come to be, if the place is ambiguous. */
  add(context: Context, place: number): void {
    const parses = this.#parses.get(place);
    if (!parses) return;
    const ambiguities = this.#byContext.get(context) ?? new Map<readonly Projection[], Ambiguity>();
    const ambiguity = ambiguities.get(parses) ?? { parses, places: new Set<number>() };
    ambiguity.places.add(place);
    this.#byContext.set(context, ambiguities.set(parses, ambiguity));
  }

  remove(place: number): void {
    const parses = this.#parses.get(place);
    if (!parses) return;
    this.#parses.delete(place);
    for (const context of this.#shapes.flatMap((shape) => this.#tables.contextsAt(place, shape))) {
      const ambiguities = this.#byContext.get(context);
      const places = ambiguities?.get(parses)?.places;
      if (places?.delete(place) && places.size === 0) ambiguities?.delete(parses);
    }
  }
}
