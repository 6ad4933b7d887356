import type { ProjectedText } from './projected-text.ts';
import type { Projection } from './projection.ts';
import type { Position } from './templates.ts';

/** The places that a kind of context takes in. */
export interface Shape {
  readonly id: number;
  readonly positions: readonly Position[];
  /** 1 is the most specific group of the 1996 paper's section 3.3, and 4 the least. */
  readonly specificity: 1 | 2 | 3 | 4;
}

export const OFFSETS: Readonly<Record<Position, number>> = { llc: -2, lc: -1, rc: 1, rrc: 2 };

export const BOTH: Shape = { id: 3, positions: ['lc', 'rc'], specificity: 3 };
export const LEFT: Shape = { id: 4, positions: ['lc'], specificity: 4 };
export const RIGHT: Shape = { id: 5, positions: ['rc'], specificity: 4 };
/** The contexts of delete rules and of context statistics. */
export const NEAR_SHAPES: readonly Shape[] = [BOTH, LEFT, RIGHT];
export const ALL_SHAPES: readonly Shape[] = [
  { id: 0, positions: ['llc', 'lc', 'rc', 'rrc'], specificity: 1 },
  { id: 1, positions: ['llc', 'lc'], specificity: 2 },
  { id: 2, positions: ['rc', 'rrc'], specificity: 2 },
  ...NEAR_SHAPES,
];

/** The unambiguous neighbours of a token, with one row of the `incontext` table. */
export class Context {
  readonly shape: Shape;
  /** For each position of the shape. */
  readonly neighbours: readonly Projection[];
  /** How often a token stood here unambiguously, whatever its projection. */
  total = 0;
  #counts: Map<Projection, number> | undefined;
  #longer: Map<Projection, Context> | undefined;

  constructor(shape: Shape, neighbours: readonly Projection[]) {
    this.shape = shape;
    this.neighbours = neighbours;
  }

  incontext(projection: Projection): number {
    return this.#counts?.get(projection) ?? 0;
  }

  enter(projection: Projection): void {
    this.#counts ??= new Map();
    this.#counts.set(projection, this.incontext(projection) + 1);
    this.total++;
  }

  /** The context with one more neighbour. Contexts form a trie, so each is made once and found without a key. */
  with(neighbour: Projection): Context {
    this.#longer ??= new Map();
    let longer = this.#longer.get(neighbour);
    if (!longer) {
      longer = new Context(this.shape, [...this.neighbours, neighbour]);
      this.#longer.set(neighbour, longer);
    }
    return longer;
  }
}

/** The `incontext` and `count` tables of a text, kept up to date as its tokens are settled. */
export class ContextTables {
  readonly #text: ProjectedText;
  readonly #shapes: readonly Shape[];
  readonly #roots = ALL_SHAPES.map((shape) => new Context(shape, []));
  readonly #counts = new Map<Projection, number>();

  constructor(text: ProjectedText, shapes: readonly Shape[]) {
    this.#text = text;
    this.#shapes = shapes;
    for (let place = 0; place < text.settled.length; place++) this.#enterToken(place);
  }

  count(projection: Projection): number {
    return this.#counts.get(projection) ?? 0;
  }

  /**
   * The context of this shape around a place, if all its neighbours are unambiguous. With `stem`, the right
   * neighbour stands for its stem, which needs it to be derived and to be the last of the shape.
   */
  contextAt(place: number, shape: Shape, stem = false): Context | undefined {
    const { settled, projector } = this.#text;
    const { positions } = shape;
    if (stem && (positions[positions.length - 1] !== 'rc' || !settled[place + 1]?.stem)) return undefined;
    for (const position of positions) if (!settled[place + OFFSETS[position]]) return undefined;
    let context = this.#roots[shape.id];
    for (const position of positions) {
      const neighbour = settled[place + OFFSETS[position]] as Projection;
      context = context.with(projector.at(position, (stem && position === 'rc' && neighbour.stem) || neighbour));
    }
    return context;
  }

  /** The contexts of this shape around a place: none, one, or two where a derived right neighbour adds its stem. */
  contextsAt(place: number, shape: Shape): Context[] {
    const top = this.contextAt(place, shape);
    if (!top) return [];
    const stem = this.contextAt(place, shape, true);
    return stem && stem !== top ? [top, stem] : [top];
  }

  /**
   * Takes in a token that has just been settled: its own counts, and those of the contexts that it completes for
   * its neighbours. `onContext` hears of each such context, and of the place that it surrounds.
   */
  enterSettled(place: number, onContext?: (context: Context, around: number) => void): void {
    this.#enterToken(place, onContext);
    for (const shape of this.#shapes) {
      for (const position of shape.positions) {
        const around = place - OFFSETS[position];
        const projection = this.#text.settled[around];
        for (const context of this.contextsAt(around, shape)) {
          if (projection) context.enter(projection);
          onContext?.(context, around);
        }
      }
    }
  }

  #enterToken(place: number, onContext?: (context: Context, around: number) => void): void {
    const projection = this.#text.settled[place];
    if (!projection) return;
    this.#counts.set(projection, this.count(projection) + 1);
    if (projection.stem) this.#counts.set(projection.stem, this.count(projection.stem) + 1);
    for (const shape of this.#shapes) {
      for (const context of this.contextsAt(place, shape)) {
        context.enter(projection);
        onContext?.(context, place);
      }
    }
  }
}
