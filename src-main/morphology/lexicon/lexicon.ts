import { foldSpelling } from '../../text/letter-case.ts';
import type { Network, State } from '../two-level/network.ts';
import { CAPITALIZED, type LexiconEntry, PROPER, RARE, slotOf, stemsOf } from './entry.ts';

/** How a stem inflects. Thousands of stems share one. */
export interface Paradigm {
  readonly category: string;
  readonly flags: readonly string[];
  /** The flags of the first slot: those above that the morphotactics tests, and those that the root's shape gives. */
  readonly slotFlags: readonly string[];
  readonly tail: string;
  readonly onsets: number;
}

/**
 * A letter tree of stems in flat arrays, so that it loads without being parsed. Nodes are numbered breadth first from
 * the root, 0. Node n has the children firstChild[n] to firstChild[n + 1] - 1, and likewise the stems from firstStem[n].
 */
export interface LexiconTables {
  readonly paradigms: readonly Paradigm[];
  /** All roots, end to end. Stem s has the one from rootStart[s], of rootLength[s] code units. */
  readonly roots: string;
  readonly firstChild: Uint32Array;
  readonly firstStem: Uint32Array;
  readonly rootStart: Uint32Array;
  readonly letter: Uint16Array;
  readonly rootLength: Uint16Array;
  readonly paradigm: Uint16Array;
}

/** Kinds of stem, as bits, so that a search can ask for several. */
export const KIND = { common: 1, proper: 2, rare: 4 } as const;

interface Stem {
  readonly surface: string;
  readonly rootStart: number;
  readonly rootLength: number;
  readonly paradigm: number;
}

function layOut(stems: readonly Stem[]): Omit<LexiconTables, 'paradigms' | 'roots'> {
  const nodes = [{ from: 0, to: stems.length, depth: 0 }];
  const letter = [0];
  const firstChild: number[] = [];
  const firstStem: number[] = [];
  const placed: Stem[] = [];
  for (const { from, to, depth } of nodes) {
    firstChild.push(nodes.length);
    firstStem.push(placed.length);
    let at = from;
    while (at < to && stems[at].surface.length === depth) placed.push(stems[at++]);
    while (at < to) {
      const start = at;
      const code = stems[at].surface.charCodeAt(depth);
      while (at < to && stems[at].surface.charCodeAt(depth) === code) at++;
      nodes.push({ from: start, to: at, depth: depth + 1 });
      letter.push(code);
    }
  }
  return {
    firstChild: Uint32Array.from([...firstChild, nodes.length]),
    firstStem: Uint32Array.from([...firstStem, placed.length]),
    rootStart: Uint32Array.from(placed, (stem) => stem.rootStart),
    letter: Uint16Array.from(letter),
    rootLength: Uint16Array.from(placed, (stem) => stem.rootLength),
    paradigm: Uint16Array.from(placed, (stem) => stem.paradigm),
  };
}

/** Spells out every stem of the entries. Entries of a category that the morphotactics lacks are left out. */
export function compileLexicon(entries: Iterable<LexiconEntry>, network: Network): LexiconTables {
  const paradigms: Paradigm[] = [];
  const paradigmIndex = new Map<string, number>();
  const stems: Stem[] = [];
  let roots = '';
  for (const entry of entries) {
    const { root, category, flags } = entry;
    if (!root || !network.morphotactics.has(category)) continue;
    const shapes = stemsOf(entry, network);
    // The generator finds an entry under its root, which therefore needs a place even where no word starts with it.
    const citation = foldSpelling(root);
    if (!shapes.some((shape) => shape.surface === citation)) shapes.push({ surface: citation, tail: '', onsets: 0 });
    const slotFlags = slotOf(entry, network).flags;
    for (const { surface, tail, onsets } of shapes) {
      const key = `${category} ${flags} ${slotFlags} ${tail} ${onsets}`;
      const paradigm = paradigmIndex.get(key) ?? paradigms.push({ category, flags, slotFlags, tail, onsets }) - 1;
      paradigmIndex.set(key, paradigm);
      stems.push({ surface, rootStart: roots.length, rootLength: root.length, paradigm });
    }
    roots += root;
  }
  stems.sort((a, b) => (a.surface < b.surface ? -1 : a.surface > b.surface ? 1 : 0));
  return { paradigms, roots, ...layOut(stems) };
}

/** The roots of a language, found by the stems with which a word starts. */
export class Lexicon {
  readonly #tables: LexiconTables;
  readonly #network: Network;
  readonly #kinds: Uint8Array;
  readonly #states: (State | undefined)[];

  constructor(tables: LexiconTables, network: Network) {
    this.#tables = tables;
    this.#network = network;
    this.#states = tables.paradigms.map(() => undefined);
    this.#kinds = Uint8Array.from(tables.paradigms, ({ category, flags }) =>
      flags.includes(RARE) ? KIND.rare : category === PROPER || flags.includes(CAPITALIZED) ? KIND.proper : KIND.common,
    );
  }

  /** Visits each stem of the given kinds that `word` starts with, shortest first, with the offset where it ends. */
  stems(word: string, kinds: number, visit: (lexicon: Lexicon, stem: number, end: number) => void): void {
    const { firstChild, firstStem, letter, paradigm } = this.#tables;
    let node = 0;
    for (let at = 0; at < word.length; ) {
      const code = word.charCodeAt(at++);
      const last = firstChild[node + 1];
      node = firstChild[node];
      while (node < last && letter[node] < code) node++;
      if (node === last || letter[node] !== code) return;
      for (let stem = firstStem[node]; stem < firstStem[node + 1]; stem++) {
        if (this.#kinds[paradigm[stem]] & kinds) visit(this, stem, at);
      }
    }
  }

  root(stem: number): string {
    const { roots, rootStart, rootLength } = this.#tables;
    return roots.slice(rootStart[stem], rootStart[stem] + rootLength[stem]);
  }

  paradigm(stem: number): Paradigm {
    return this.#tables.paradigms[this.#tables.paradigm[stem]];
  }

  /** The state in which a stem's suffixes start. */
  state(stem: number): State {
    const index = this.#tables.paradigm[stem];
    let state = this.#states[index];
    if (state === undefined) {
      const { category, slotFlags, tail, onsets } = this.#tables.paradigms[index];
      state = this.#network.state(this.#network.morphotactics.slot(category, slotFlags), tail, onsets);
      this.#states[index] = state;
    }
    return state;
  }

  /** The entries with this root, whatever its letter case and circumflexes. */
  entries(root: string): LexiconEntry[] {
    const citation = foldSpelling(root);
    const found: LexiconEntry[] = [];
    this.stems(citation, KIND.common | KIND.proper | KIND.rare, (_, stem, end) => {
      if (end < citation.length || foldSpelling(this.root(stem)) !== citation) return;
      const { category, flags } = this.paradigm(stem);
      found.push({ root: this.root(stem), category, flags });
    });
    return found;
  }
}
