import { foldSpelling } from '../../text/letter-case.ts';
import type { Network, NetworkTables, State } from '../two-level/network.ts';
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

/** A letter tree of stems in flat arrays, so that it loads without being parsed. */
export interface LexiconTables {
  readonly paradigms: readonly Paradigm[];
  /** All roots, end to end. */
  readonly roots: string;
  /**
   * A `NODE` record for each node, and one more to close the last. A node's children stand together, and their own
   * descendants follow depth first, so the nodes of one word lie close. Its stems run from its own `stems` offset to
   * that of the next record. Its `letter` field also holds, in the upper half, how many children it has.
   */
  readonly nodes: Int32Array;
  /** A `STEM` record for each stem. A stem is known by its offset here. */
  readonly stems: Int32Array;
}

/** A lexicon with all the suffixes that its stems can take. */
export interface CompleteLexicon extends LexiconTables {
  readonly network: NetworkTables;
}

const NODE = { letter: 0, children: 1, stems: 2, size: 3 } as const;
const STEM = { paradigm: 0, rootStart: 1, rootEnd: 2, size: 3 } as const;

/** Kinds of stem, as bits, so that a search can ask for several. */
export const KIND = { common: 1, proper: 2, rare: 4 } as const;

interface Stem {
  readonly surface: string;
  readonly rootStart: number;
  readonly rootEnd: number;
  readonly paradigm: number;
}

function layOut(sorted: readonly Stem[]): Pick<LexiconTables, 'nodes' | 'stems'> {
  const laid = [{ from: 0, to: sorted.length, depth: 0, letter: 0, children: 0, stemsEnd: 0 }];
  const waiting = [laid[0]];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const { to, depth } = node;
    const first = laid.length;
    let at = node.from;
    while (at < to && sorted[at].surface.length === depth) at++;
    node.stemsEnd = at;
    while (at < to) {
      const from = at;
      const letter = sorted[at].surface.charCodeAt(depth);
      while (at < to && sorted[at].surface.charCodeAt(depth) === letter) at++;
      laid.push({ from, to: at, depth: depth + 1, letter, children: 0, stemsEnd: 0 });
    }
    node.children = first * NODE.size;
    node.letter |= (laid.length - first) << 16;
    for (let child = laid.length - 1; child >= first; child--) waiting.push(laid[child]);
  }
  const nodes: number[] = [];
  const stems: number[] = [];
  for (const { from, stemsEnd, letter, children } of laid) {
    nodes.push(letter, children, stems.length);
    for (const { paradigm, rootStart, rootEnd } of sorted.slice(from, stemsEnd))
      stems.push(paradigm, rootStart, rootEnd);
  }
  nodes.push(0, 0, stems.length);
  return { nodes: new Int32Array(nodes), stems: new Int32Array(stems) };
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
      stems.push({ surface, rootStart: roots.length, rootEnd: roots.length + root.length, paradigm });
    }
    roots += root;
  }
  stems.sort((a, b) => (a.surface < b.surface ? -1 : a.surface > b.surface ? 1 : 0));
  return { paradigms, roots, ...layOut(stems) };
}

const stateOf = ({ category, slotFlags, tail, onsets }: Paradigm, network: Network): State =>
  network.state(network.morphotactics.slot(category, slotFlags), tail, onsets);

export function completeLexicon(tables: LexiconTables, network: Network): CompleteLexicon {
  for (const paradigm of tables.paradigms) stateOf(paradigm, network);
  return { ...tables, network: network.complete() };
}

/** The roots of a language, found by the stems with which a word starts. */
export class Lexicon {
  readonly #tables: LexiconTables;
  readonly #network: Network;
  readonly #kinds: Uint8Array;
  readonly #states: Int32Array;

  constructor(tables: LexiconTables, network: Network) {
    this.#tables = tables;
    this.#network = network;
    this.#states = new Int32Array(tables.paradigms.length).fill(-1);
    this.#kinds = Uint8Array.from(tables.paradigms, ({ category, flags }) =>
      flags.includes(RARE) ? KIND.rare : category === PROPER || flags.includes(CAPITALIZED) ? KIND.proper : KIND.common,
    );
  }

  /** Visits each stem of the given kinds that `word` starts with, shortest first, with the offset where it ends. */
  stems(word: string, kinds: number, visit: (lexicon: Lexicon, stem: number, end: number) => void): void {
    const { nodes, stems } = this.#tables;
    let node = 0;
    for (let at = 0; at < word.length; ) {
      const code = word.charCodeAt(at++);
      const children = nodes[node + NODE.letter] >>> 16;
      node = nodes[node + NODE.children];
      const end = node + children * NODE.size;
      while (node < end && (nodes[node + NODE.letter] & 0xffff) < code) node += NODE.size;
      if (node === end || (nodes[node + NODE.letter] & 0xffff) !== code) return;
      for (let stem = nodes[node + NODE.stems]; stem < nodes[node + NODE.size + NODE.stems]; stem += STEM.size) {
        if (this.#kinds[stems[stem + STEM.paradigm]] & kinds) visit(this, stem, at);
      }
    }
  }

  root(stem: number): string {
    const { roots, stems } = this.#tables;
    return roots.slice(stems[stem + STEM.rootStart], stems[stem + STEM.rootEnd]);
  }

  paradigm(stem: number): Paradigm {
    return this.#tables.paradigms[this.#tables.stems[stem + STEM.paradigm]];
  }

  /** The state in which a stem's suffixes start. */
  state(stem: number): State {
    const index = this.#tables.stems[stem + STEM.paradigm];
    if (this.#states[index] < 0) this.#states[index] = stateOf(this.#tables.paradigms[index], this.#network);
    return this.#states[index];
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
