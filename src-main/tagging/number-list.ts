/** Whole numbers, gathered for another thread. */
export class NumberList {
  #numbers = new Int32Array(1 << 12);
  #room = this.#numbers.length;
  #length = 0;

  get length(): number {
    return this.#length;
  }

  add(number: number): void {
    if (this.#length === this.#room) {
      const larger = new Int32Array(4 * this.#room);
      larger.set(this.#numbers);
      this.#numbers = larger;
      this.#room = larger.length;
    }
    this.#numbers[this.#length++] = number;
  }

  /** Empties it. The result has a buffer of its own, so that a message copies no more than it needs. */
  take(): Int32Array<ArrayBuffer> {
    const numbers = this.#numbers.slice(0, this.#length);
    this.#length = 0;
    return numbers;
  }
}
