import type { Mask, ParseTest } from './parse-test.ts';

const FAILS = -1;
const HOLDS = -2;

/**
 * A grammar's masks as one branching program over its atoms, the tests of one feature that all others are built from.
 * A step is an atom's number, the step to go to where it fails, and the step to go to where it holds.
 */
export class MaskProgram {
  /** By number. */
  readonly atoms: ParseTest[] = [];
  /** For each atom, the indexes of the masks whose answer it can change. */
  readonly dependents: number[][] = [];
  readonly #steps: Int32Array;
  /** For each mask, its first step. */
  readonly #entries: Int32Array;
  /** For each atom, 1 while it is assumed. */
  readonly #truth: Uint8Array;

  constructor(masks: readonly Mask[]) {
    const steps: number[] = [];
    const numbers = new Map<ParseTest, number>();
    const compile = (test: ParseTest, mask: number, otherwise: number, then: number): number => {
      const { kind, parts } = test;
      if (kind === 'not') return compile(parts[0], mask, then, otherwise);
      if (kind === 'all') return parts.reduceRight((next, part) => compile(part, mask, otherwise, next), then);
      if (kind === 'any') return parts.reduceRight((next, part) => compile(part, mask, next, then), otherwise);
      let atom = numbers.get(test);
      if (atom === undefined) {
        atom = this.atoms.push(test) - 1;
        numbers.set(test, atom);
        this.dependents.push([]);
      }
      if (this.dependents[atom].at(-1) !== mask) this.dependents[atom].push(mask);
      return steps.push(atom, otherwise, then) - 3;
    };
    this.#entries = new Int32Array(masks.map(({ test, index }) => compile(test, index, FAILS, HOLDS)));
    this.#steps = new Int32Array(steps);
    this.#truth = new Uint8Array(this.atoms.length);
  }

  /** Makes these atoms hold, or with 0 fail again. */
  assume(atoms: readonly number[], truth: 0 | 1): void {
    for (let at = 0; at < atoms.length; at++) this.#truth[atoms[at]] = truth;
  }

  /** Sets the bits of all masks in a row, under the atoms assumed. */
  evaluateAll(row: Int32Array): void {
    row.fill(0);
    for (let mask = 0; mask < this.#entries.length; mask++) row[mask >> 5] |= this.#run(mask) << (mask & 31);
  }

  /** The same for some of them, leaving the other bits as they are. */
  evaluate(masks: readonly number[], row: Int32Array): void {
    for (let at = 0; at < masks.length; at++) {
      const mask = masks[at];
      row[mask >> 5] = (row[mask >> 5] & ~(1 << (mask & 31))) | (this.#run(mask) << (mask & 31));
    }
  }

  /** 1 where the mask holds, and otherwise 0. */
  #run(mask: number): number {
    const steps = this.#steps;
    const truth = this.#truth;
    let step = this.#entries[mask];
    while (step >= 0) step = steps[step + 1 + truth[steps[step]]];
    return FAILS - step;
  }
}
