import { conjunctsOf, type Mask, type ParseTest } from './parse-test.ts';

const FAILS = -1;
const HOLDS = -2;
/** A part of a mask that is larger than this, such as a long set, is compiled once and called from each use. */
const LARGEST_INLINE = 32;

/** The steps of one test. */
interface Routine {
  readonly entry: number;
  /** Those of its atoms that read the word or root. */
  readonly lexical: ReadonlySet<number>;
}

/** True only where the test fails unless the word or root gives some feature a value. It looks two levels deep. */
function needsWord(test: ParseTest): boolean {
  const isOfWord = ({ path }: ParseTest): boolean => path !== undefined && !path.feature.ofGroup;
  return conjunctsOf(test).some((part) => isOfWord(part) || (part.kind === 'any' && part.parts.every(isOfWord)));
}

/**
 * A grammar's masks as one branching program over its atoms, the tests of one feature that all others are built from.
 * A step is an atom's number, the step to go to where it fails, and the step to go to where it holds. In the place of
 * the atom, a negative number calls the routine that starts at its bitwise complement.
 */
export class MaskProgram {
  /** By number. */
  readonly atoms: ParseTest[] = [];
  /** For each atom that reads the word or root, the indexes of the masks whose answer it can change. */
  readonly dependents: number[][] = [];
  readonly #steps: Int32Array;
  /** By index, each mask's first step. */
  readonly #entries: Int32Array;
  /** The indexes of the masks that can hold where no atom of the word or root does: about half of them. */
  readonly #ofTagsAlone: number[] = [];
  /** For each atom, 1 while it is assumed. */
  readonly #truth: Uint8Array;

  constructor(masks: readonly Mask[]) {
    const steps: number[] = [];
    const numbers = new Map<ParseTest, number>();
    const routines = new Map<ParseTest, Routine>();
    const numberOf = (atom: ParseTest): number => {
      if (!numbers.has(atom)) {
        numbers.set(atom, this.atoms.push(atom) - 1);
        this.dependents.push([]);
      }
      return numbers.get(atom) as number;
    };
    const routineOf = (whole: ParseTest): Routine => {
      const lexical = new Set<number>();
      const compile = (test: ParseTest, otherwise: number, then: number): number => {
        const { kind, parts } = test;
        if (kind === 'is') {
          if (test.lexical) lexical.add(numberOf(test));
          return steps.push(numberOf(test), otherwise, then) - 3;
        }
        if (test !== whole && test.size > LARGEST_INLINE) {
          const called = routines.get(test) ?? routineOf(test);
          routines.set(test, called);
          for (const atom of called.lexical) lexical.add(atom);
          if (called.entry < 0) return called.entry === HOLDS ? then : otherwise;
          return steps.push(~called.entry, otherwise, then) - 3;
        }
        if (kind === 'not') return compile(parts[0], then, otherwise);
        if (kind === 'all') return parts.reduceRight((next, part) => compile(part, otherwise, next), then);
        return parts.reduceRight((next, part) => compile(part, next, then), otherwise);
      };
      return { entry: compile(whole, FAILS, HOLDS), lexical };
    };
    this.#entries = new Int32Array((masks.at(-1)?.index ?? 0) + 1);
    for (const { test, index } of masks) {
      const { entry, lexical } = routineOf(test);
      this.#entries[index] = entry;
      for (const atom of lexical) this.dependents[atom].push(index);
      if (!needsWord(test)) this.#ofTagsAlone.push(index);
    }
    this.#steps = new Int32Array(steps);
    this.#truth = new Uint8Array(this.atoms.length);
  }

  /** Makes these atoms hold, or with 0 fail again. */
  assume(atoms: readonly number[], truth: 0 | 1): void {
    for (let at = 0; at < atoms.length; at++) this.#truth[atoms[at]] = truth;
  }

  /** Sets the bits of all masks in a row, while only atoms of the tags are assumed. */
  evaluateAll(row: Int32Array): void {
    row.fill(0);
    this.evaluate(this.#ofTagsAlone, row);
  }

  /** Sets the bits of these masks under the atoms assumed, and leaves the others as they are. */
  evaluate(masks: readonly number[], row: Int32Array): void {
    for (let at = 0; at < masks.length; at++) {
      const mask = masks[at];
      row[mask >> 5] = (row[mask >> 5] & ~(1 << (mask & 31))) | (this.#run(this.#entries[mask]) << (mask & 31));
    }
  }

  /** 1 where the test that starts at this step holds, and otherwise 0. */
  #run(entry: number): number {
    const steps = this.#steps;
    const truth = this.#truth;
    let step = entry;
    while (step >= 0) {
      const atom = steps[step];
      step = steps[step + 1 + (atom >= 0 ? truth[atom] : this.#run(~atom))];
    }
    return FAILS - step;
  }
}
