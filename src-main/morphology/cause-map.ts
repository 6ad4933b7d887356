import type { Cause } from './cohort.ts';

const PLACES = 1024;

/** Remembers a value for each cause. It is asked at most removals, so the latest ones are found without hashing. */
export class CauseMap<Value> {
  readonly #all = new WeakMap<Cause, Value>();
  readonly #latest = new Array<Cause | undefined>(PLACES).fill(undefined);
  readonly #values = new Array<Value | undefined>(PLACES).fill(undefined);
  readonly #make: (cause: Cause) => Value;

  /** `make` is called once for a cause, and never returns undefined. */
  constructor(make: (cause: Cause) => Value) {
    this.#make = make;
  }

  get(cause: Cause): Value {
    const place = ((cause.line ?? 0) + 97 * cause.rule.length) & (PLACES - 1);
    return this.#latest[place] === cause ? (this.#values[place] as Value) : this.#fetch(cause, place);
  }

  #fetch(cause: Cause, place: number): Value {
    let value = this.#all.get(cause);
    if (value === undefined) {
      value = this.#make(cause);
      this.#all.set(cause, value);
    }
    this.#latest[place] = cause;
    this.#values[place] = value;
    return value;
  }
}
