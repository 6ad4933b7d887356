/**
 * A cache by string key that forgets what has not been asked for lately, so that a stream of any length runs in
 * flat memory. It holds at most twice `capacity` values. Two values for one key can therefore be alive at once:
 * identity is a fast path, never the test of equality.
 */
export class InternTable<T> {
  #recent = new Map<string, T>();
  #older = new Map<string, T>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: string): T | undefined {
    const recent = this.#recent.get(key);
    if (recent !== undefined) return recent;
    const older = this.#older.get(key);
    return older === undefined ? undefined : this.set(key, older);
  }

  set(key: string, value: T): T {
    if (this.#recent.size >= this.#capacity) {
      this.#older = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(key, value);
    return value;
  }
}
