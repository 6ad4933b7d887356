/** Up to here they are sorted by insertion, which in the worst case takes the square of their number. */
const FEW_TRIES = 512;

/** The tries found in one sentence, as a list of anchors for each rule. */
export class Tries {
  /** A bit for each rule that has any. */
  readonly #pending: Int32Array;
  /** For each such rule, its latest try. */
  readonly #heads: Int32Array;
  /** Pairs of an anchor and the rule's try before it, or -1. */
  readonly #links: number[] = [];
  #length = 0;

  constructor(rules: number) {
    this.#pending = new Int32Array((rules >> 5) + 1);
    this.#heads = new Int32Array(rules);
  }

  add(rule: number, anchor: number): void {
    const bit = 1 << (rule & 31);
    const at = this.#length;
    this.#links[at] = anchor;
    this.#links[at + 1] = this.#pending[rule >> 5] & bit ? this.#heads[rule] : -1;
    this.#length += 2;
    this.#heads[rule] = at;
    this.#pending[rule >> 5] |= bit;
  }

  /** Empties it. Sorting is quick where the tries were added from the last position to the first. */
  take(positions: number): number[] {
    const links = this.#links;
    const pending = this.#pending;
    const tries = new Array<number>(this.#length >> 1);
    const few = tries.length <= FEW_TRIES;
    let count = 0;
    for (let slot = 0; slot < pending.length; slot++) {
      for (let bits = pending[slot]; bits !== 0; bits &= bits - 1) {
        const rule = slot * 32 + 31 - Math.clz32(bits & -bits);
        for (let link = this.#heads[rule]; link >= 0; link = links[link + 1]) {
          const value = rule * positions + links[link];
          let at = count++;
          for (; few && at > 0 && tries[at - 1] > value; at--) tries[at] = tries[at - 1];
          tries[at] = value;
        }
      }
      pending[slot] = 0;
    }
    this.#length = 0;
    return few ? tries : tries.sort((a, b) => a - b);
  }
}
