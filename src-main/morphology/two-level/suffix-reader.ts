import { LIMITS } from '../../text/limits.ts';
import { type Inflection, inflectionOf, makeParse, type Parse } from '../parse.ts';
import { letterIndex, type Network, type State } from './network.ts';

/** A tree of the tag sequences met so far, so that each is joined and parsed once. */
interface TagPath {
  next: Map<number, TagPath> | undefined;
  inflection: Inflection | undefined;
}

const TAG_PATHS = 100_000;
/** No real word has half as many written suffixes. */
const MAX_SUFFIXES = 40;
/** Suffixes tried for one word. It bounds the time for a made-up word whose readings double with every syllable. */
const MAX_STEPS = 20_000;

/** Reads the suffixes of one word at a time, from any number of roots, and collects the parses. */
export class SuffixReader {
  parses: Parse[] = [];
  /** While set, takes the offsets at which each parse's morphemes end. */
  boundaries: Map<string, number[]> | undefined;
  readonly #network: Network;
  readonly #tags = new Int32Array(MAX_SUFFIXES + 1);
  readonly #ends = new Int32Array(MAX_SUFFIXES + 1);
  #paths: TagPath = { next: undefined, inflection: undefined };
  #pathCount = 0;
  #word = '';
  #apostrophe = 0;
  #root = '';
  #steps = 0;

  constructor(network: Network) {
    this.#network = network;
  }

  /** `word` is case-folded and has no apostrophe. If one stood at offset `apostrophe`, a morpheme must end there. */
  begin(word: string, apostrophe = 0): void {
    this.parses = [];
    this.#word = word;
    this.#apostrophe = apostrophe;
    this.#steps = 0;
  }

  /** Whether any suffix could start at `offset`: a quick test before the root is spelled out. */
  canRead(state: State, offset: number): boolean {
    const exits = state.exits ?? this.#network.exits(state);
    if (offset === this.#word.length) return exits.endings.length > 0;
    return exits.byLetter[letterIndex(this.#word.charCodeAt(offset))] !== undefined;
  }

  /** Adds every parse in which `root` ends at `offset` in `state`, and says whether there was one. */
  read(root: string, state: State, offset: number): boolean {
    const before = this.parses.length;
    this.#root = root;
    this.#walk(state, offset, 0);
    return this.parses.length > before;
  }

  #walk(state: State, offset: number, depth: number): void {
    const word = this.#word;
    const exits = state.exits ?? this.#network.exits(state);
    this.#ends[depth] = offset;
    if (offset === word.length) {
      for (const tags of exits.endings) {
        this.#tags[depth] = tags;
        this.#accept(depth);
      }
      return;
    }
    const arcs = exits.byLetter[letterIndex(word.charCodeAt(offset))];
    if (arcs === undefined || depth === MAX_SUFFIXES || ++this.#steps > MAX_STEPS) return;
    for (let index = 0; index < arcs.length; index++) {
      const { surface, tags, target } = arcs[index];
      const end = offset + surface.length;
      if (end > word.length || (offset < this.#apostrophe && end > this.#apostrophe)) continue;
      let at = surface.length - 1;
      while (at >= 0 && surface.charCodeAt(at) === word.charCodeAt(offset + at)) at--;
      if (at >= 0) continue;
      this.#tags[depth] = tags;
      this.#walk(target, end, depth + 1);
    }
  }

  #accept(depth: number): void {
    if (this.parses.length >= LIMITS.parsesPerToken) return;
    const parse = makeParse(this.#root, this.#inflection(depth));
    this.parses.push(parse);
    if (this.boundaries && !this.boundaries.has(parse.text)) {
      this.boundaries.set(parse.text, Array.from(this.#ends.subarray(0, depth + 1)));
    }
  }

  #inflection(depth: number): Inflection {
    if (this.#pathCount > TAG_PATHS) {
      this.#paths = { next: undefined, inflection: undefined };
      this.#pathCount = 0;
    }
    let path = this.#paths;
    for (let index = 0; index <= depth; index++) {
      path.next ??= new Map();
      let next = path.next.get(this.#tags[index]);
      if (next === undefined) {
        next = { next: undefined, inflection: undefined };
        path.next.set(this.#tags[index], next);
        this.#pathCount++;
      }
      path = next;
    }
    if (path.inflection === undefined) {
      let text = '';
      for (let index = 0; index <= depth; index++) text += this.#network.tags[this.#tags[index]];
      path.inflection = inflectionOf(text.slice(1));
    }
    return path.inflection;
  }
}
