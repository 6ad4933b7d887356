const [FIRST, SECOND, VALUE, SLOT_SIZE] = [0, 1, 2, 4];

/** A map from two whole numbers to one that is not 0, open-addressed. */
export class PairTable {
  #slots = new Int32Array(SLOT_SIZE << 8);
  #size = 0;

  /** 0 for a pair that it does not have. */
  get(first: number, second: number): number {
    return this.#slots[this.#find(first, second) + VALUE];
  }

  /** For a pair that it does not have yet. */
  add(first: number, second: number, value: number): void {
    if (++this.#size * 2 * SLOT_SIZE > this.#slots.length) this.#grow();
    this.#put(first, second, value);
  }

  #find(first: number, second: number): number {
    const slots = this.#slots;
    const last = slots.length - SLOT_SIZE;
    let at = (Math.imul(Math.imul(first, 0x21f0aaad) ^ second, 0x9e3779b1) >>> Math.clz32(last)) & last;
    while (slots[at + VALUE] !== 0 && (slots[at + FIRST] !== first || slots[at + SECOND] !== second)) {
      at = (at + SLOT_SIZE) & last;
    }
    return at;
  }

  #put(first: number, second: number, value: number): void {
    const at = this.#find(first, second);
    this.#slots[at + FIRST] = first;
    this.#slots[at + SECOND] = second;
    this.#slots[at + VALUE] = value;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(4 * old.length);
    for (let at = 0; at < old.length; at += SLOT_SIZE) {
      if (old[at + VALUE] !== 0) this.#put(old[at + FIRST], old[at + SECOND], old[at + VALUE]);
    }
  }
}
