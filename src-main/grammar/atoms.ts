/** Looking up a parse's few values tells which atoms hold, however many the grammar has. */
import type { Inflection, InflectionalGroup } from '../morphology/parse.ts';
import { WordMap } from '../text/word-map.ts';
import type { FeaturePath, GroupChoice, Reading } from './feature.ts';
import type { ParseTest } from './parse-test.ts';
import { foldedForm } from './word-features.ts';

/** The numbers of the atoms that one value of a feature makes true. Values that no atom tells apart share one. */
export type AtomGroup = readonly number[];

/** The atoms that ask about one feature at one place. */
interface PathAtoms {
  readonly path: FeaturePath;
  readonly byValue: WordMap<AtomGroup>;
  /** The atom that asks only whether the feature is present. */
  readonly present: AtomGroup | undefined;
  /** The length of the longest value asked for. */
  readonly longest: number;
  /** For a feature of affixes that has few, trying each is quicker than cutting the word in every way. */
  readonly affixes: readonly string[] | undefined;
}

const FEW_AFFIXES = 32;

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function indexAtoms(path: FeaturePath, own: readonly number[], atoms: readonly ParseTest[]): PathAtoms {
  const naming = new Map<string, number[]>();
  for (const atom of own) for (const value of atoms[atom].values ?? []) append(naming, value, atom);
  const groups = new Map<string, AtomGroup>();
  const byValue = new Map<string, AtomGroup>();
  let longest = 1;
  naming.forEach((numbers, value) => {
    const key = numbers.join();
    const group = groups.get(key) ?? numbers;
    groups.set(key, group);
    byValue.set(value, group);
    longest = Math.max(longest, value.length);
  });
  const present = own.filter((atom) => !atoms[atom].values);
  const few = path.feature.hasAffix && present.length === 0 && byValue.size <= FEW_AFFIXES;
  const affixes = few ? [...byValue.keys()].filter((value) => value !== '') : undefined;
  return { path, byValue: new WordMap(byValue), present: present.length > 0 ? present : undefined, longest, affixes };
}

function collect({ byValue, present }: PathAtoms, values: readonly string[], found: AtomGroup[]): void {
  if (present && values.length > 0) found.push(present);
  for (let index = 0; index < values.length; index++) {
    const group = byValue.get(values[index]);
    if (group) found.push(group);
  }
}

function collectLexical(paths: readonly PathAtoms[], reading: Reading, found: AtomGroup[]): void {
  for (let at = 0; at < paths.length; at++) {
    const atoms = paths[at];
    const { path, affixes } = atoms;
    if (!affixes) collect(atoms, path.readWord(reading, atoms.longest), found);
    else {
      const form = foldedForm(reading.word);
      for (let index = 0; index < affixes.length; index++) {
        if (path.feature.hasAffix?.(form, affixes[index])) found.push(atoms.byValue.get(affixes[index]) as AtomGroup);
      }
    }
  }
}

/** The paths that read tags at one place, and what they found in each group: as the first, and as a derived one. */
interface PlaceAtoms {
  readonly place: GroupChoice;
  readonly paths: readonly PathAtoms[];
  readonly known: readonly [WeakMap<InflectionalGroup, AtomGroup>, WeakMap<InflectionalGroup, AtomGroup>];
}

function atomsOfGroup({ paths, known }: PlaceAtoms, group: InflectionalGroup, derived: boolean): AtomGroup {
  let atoms = known[Number(derived)].get(group);
  if (!atoms) {
    const found: AtomGroup[] = [];
    for (const own of paths) collect(own, own.path.feature.ofGroup?.(group, derived) ?? [], found);
    atoms = ([] as number[]).concat(...found);
    known[Number(derived)].set(group, atoms);
  }
  return atoms;
}

/** A grammar's atoms, by what they read. Each method adds to `found` the atoms that hold. */
export class Atoms {
  /** Without this, `ofRoot` finds the same for all parses of a word that have one root, of one category. */
  readonly readsWholeParses: boolean;
  readonly #places: readonly PlaceAtoms[];
  readonly #ofForm: readonly PathAtoms[];
  readonly #ofRoot: readonly PathAtoms[];

  constructor(atoms: readonly ParseTest[]) {
    const byPath = new Map<FeaturePath, number[]>();
    for (const [number, { path }] of atoms.entries()) if (path) append(byPath, path, number);
    const paths = [...byPath].map(([path, own]) => indexAtoms(path, own, atoms));
    const byPlace = new Map<GroupChoice, PathAtoms[]>();
    for (const own of paths) if (own.path.feature.ofGroup) append(byPlace, own.path.group, own);
    this.#places = [...byPlace].map(([place, own]) => ({ place, paths: own, known: [new WeakMap(), new WeakMap()] }));
    this.#ofForm = paths.filter(({ path }) => path.lexical && path.feature.ofFormAlone);
    this.#ofRoot = paths.filter(({ path }) => path.lexical && !path.feature.ofFormAlone);
    this.readsWholeParses = paths.some(({ path }) => path.feature.ofWholeParse);
  }

  ofTags({ groups }: Inflection, found: AtomGroup[]): void {
    for (const atoms of this.#places) {
      const { place } = atoms;
      const last = place === 'first' ? 0 : groups.length - 1 - (place === 'any' ? 0 : place);
      for (let at = place === 'any' ? 0 : Math.max(0, last); at <= last; at++) {
        found.push(atomsOfGroup(atoms, groups[at], at > 0));
      }
    }
  }

  ofForm(reading: Reading, found: AtomGroup[]): void {
    collectLexical(this.#ofForm, reading, found);
  }

  /** Those that read the root, or the parse as a whole. */
  ofRoot(reading: Reading, found: AtomGroup[]): void {
    collectLexical(this.#ofRoot, reading, found);
  }
}
