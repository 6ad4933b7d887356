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
  readonly present: AtomGroup | undefined;
  /** The length of the longest value asked for. */
  readonly longest: number;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function indexAtoms(path: FeaturePath, atoms: readonly ParseTest[]): PathAtoms {
  const naming = new Map<string, ParseTest[]>();
  for (const atom of atoms) for (const value of atom.values ?? []) append(naming, value, atom);
  const groups = new Map<string, AtomGroup>();
  const byValue = new Map<string, AtomGroup>();
  let longest = 1;
  naming.forEach((own, value) => {
    const key = own.map((atom) => atom.id).join();
    const group = groups.get(key) ?? { atoms: own };
    groups.set(key, group);
    byValue.set(value, group);
    longest = Math.max(longest, value.length);
  });
  const present = atoms.find((atom) => !atom.values);
  return { path, byValue, present: present && { atoms: [present] }, longest };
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
      if (test.lexical && this.dependents.get(test)?.at(-1) !== mask) append(this.dependents, test, mask);
    };
    for (const mask of masks) visit(mask.test, mask);
    this.#marks = new Int32Array([...atoms].reduce((most, atom) => Math.max(most, atom.id + 1), 0));

    const byPath = new Map<FeaturePath, ParseTest[]>();
    for (const atom of atoms) if (atom.path) append(byPath, atom.path, atom);
    this.paths = [...byPath].map(([path, own]) => indexAtoms(path, own));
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
