import type { FeaturePath } from './feature.ts';
import type { Mask, ParseTest } from './parse-test.ts';

/** Atoms that hold together, because a feature has some value. Values that the same atoms name share one. */
export interface AtomGroup {
  readonly atoms: readonly ParseTest[];
}

/** The atoms that ask about one feature at one place. */
export interface PathAtoms {
  readonly path: FeaturePath;
  readonly byValue: Map<string, AtomGroup>;
  /** The atom that asks only whether the feature is present. */
  present: AtomGroup | undefined;
  /** The length of the longest value asked for. */
  longest: number;
}

/**
 * The atoms of a grammar's masks: the tests of one feature that all others are built from. Looking up a parse's few
 * values tells which atoms hold, however many the grammar has.
 */
export class Atoms {
  readonly paths: readonly PathAtoms[];
  /** For an atom that reads the word or root, the masks whose answer it can change. */
  readonly dependents = new Map<ParseTest, Mask[]>();
  /** By test id: an atom holds while its entry equals `#round`. */
  readonly #marks: Int32Array;
  #round = 0;

  constructor(masks: readonly Mask[]) {
    const atoms = new Set<ParseTest>();
    const visit = (test: ParseTest, mask: Mask): void => {
      for (const part of test.parts) visit(part, mask);
      if (!test.path) return;
      atoms.add(test);
      if (!test.lexical) return;
      const list = this.dependents.get(test) ?? [];
      if (list.at(-1) !== mask) list.push(mask);
      this.dependents.set(test, list);
    };
    for (const mask of masks) visit(mask.test, mask);
    this.#marks = new Int32Array([...atoms].reduce((most, atom) => Math.max(most, atom.id + 1), 0));

    const paths = new Map<FeaturePath, PathAtoms>();
    for (const atom of atoms) {
      if (!atom.path) continue;
      const entry = paths.get(atom.path) ?? { path: atom.path, byValue: new Map(), present: undefined, longest: 1 };
      paths.set(atom.path, entry);
      if (!atom.values) entry.present = { atoms: [atom] };
      const grown = new Map<AtomGroup | undefined, AtomGroup>();
      for (const value of atom.values ?? []) {
        const before = entry.byValue.get(value);
        const group = grown.get(before) ?? { atoms: [...(before?.atoms ?? []), atom] };
        grown.set(before, group);
        entry.byValue.set(value, group);
        entry.longest = Math.max(entry.longest, value.length);
      }
    }
    this.paths = [...paths.values()];
  }

  /** Makes these atoms hold, and no others. */
  assume(groups: readonly AtomGroup[]): void {
    this.#round++;
    for (const { atoms } of groups) for (const atom of atoms) this.#marks[atom.id] = this.#round;
  }

  /** Whether a test passes under the atoms assumed. */
  holds(test: ParseTest): boolean {
    const { kind, parts } = test;
    if (kind === 'is') return this.#marks[test.id] === this.#round;
    if (kind === 'not') return !this.holds(parts[0]);
    const decisive = kind === 'any';
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      if ((part.kind === 'is' ? this.#marks[part.id] === this.#round : this.holds(part)) === decisive) return decisive;
    }
    return !decisive;
  }
}

/** Adds to `found` the atoms that these values of a feature make true. */
export function collectAtoms({ byValue, present }: PathAtoms, values: readonly string[], found: AtomGroup[]): void {
  if (present && values.length > 0) found.push(present);
  for (let index = 0; index < values.length; index++) {
    const group = byValue.get(values[index]);
    if (group) found.push(group);
  }
}
