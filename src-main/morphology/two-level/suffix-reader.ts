import { LIMITS } from '../../text/limits.ts';
import { makeParse, type Parse } from '../parse.ts';
import { ARC, END_BUCKET, LETTER_MASK, type Network, type State } from './network.ts';
import { TagPaths } from './tag-paths.ts';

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
  readonly #paths: TagPaths;
  #word = '';
  #apostrophe = 0;
  #root = '';
  #steps = 0;

  constructor(network: Network) {
    this.#network = network;
    this.#paths = new TagPaths(network.tags);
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
    return this.#bucket(state, offset) !== 0;
  }

  /** Adds every parse in which `root` ends at `offset` in `state`, and says whether there was one. */
  read(root: string, state: State, offset: number): boolean {
    const before = this.parses.length;
    this.#root = root;
    this.#walk(state, offset, 0);
    return this.parses.length > before;
  }

  #bucket(state: State, offset: number): number {
    const word = this.#word;
    return this.#network.bucket(state, offset === word.length ? END_BUCKET : word.charCodeAt(offset) & LETTER_MASK);
  }

  #walk(state: State, offset: number, depth: number): void {
    let arc = this.#bucket(state, offset);
    const word = this.#word;
    if (arc === 0 || (offset < word.length && (depth === MAX_SUFFIXES || ++this.#steps > MAX_STEPS))) return;
    const { table } = this.#network;
    const limit = offset < this.#apostrophe ? this.#apostrophe : word.length;
    this.#ends[depth] = offset;
    for (let count = table[arc++]; count > 0; count--, arc += ARC.letters + table[arc + ARC.length]) {
      const length = table[arc + ARC.length];
      if (offset + length > limit) continue;
      let at = length - 1;
      while (at >= 0 && table[arc + ARC.letters + at] === word.charCodeAt(offset + at)) at--;
      if (at >= 0) continue;
      this.#tags[depth] = table[arc + ARC.tags];
      if (length === 0) this.#accept(depth);
      else this.#walk(table[arc + ARC.target], offset + length, depth + 1);
    }
  }

  #accept(depth: number): void {
    if (this.parses.length >= LIMITS.parsesPerToken) return;
    const parse = makeParse(this.#root, this.#paths.inflection(this.#tags, depth + 1));
    this.parses.push(parse);
    if (this.boundaries && !this.boundaries.has(parse.text)) {
      this.boundaries.set(parse.text, Array.from(this.#ends.subarray(0, depth + 1)));
    }
  }
}
