import { CountTable } from '../count-table.ts';
import { mix } from '../hashing.ts';

/** Taken off every count, and given to the shorter history. */
const DISCOUNT = 0.75;

const SEEN = 1;
const TOTAL = 2;
const KINDS = 3;

/**
 * Conditional distributions with interpolated absolute discounting, all in one table of hashed counts. A distribution
 * is named by a number. A history lists its nearest condition first, and is shortened from its far end.
 */
export class Ngrams {
  readonly counts: CountTable;

  constructor(counts = new CountTable()) {
    this.counts = counts;
  }

  /** Counts `event` after `history`, and after each shortening of it. */
  observe(distribution: number, history: readonly number[], event: number): void {
    let context = mix(distribution, 0);
    for (let length = 0; length <= history.length; length++) {
      if (length > 0) context = mix(context, history[length - 1]);
      this.counts.add(mix(context, TOTAL));
      if (this.counts.add(mix(mix(context, SEEN), event)) === 1) this.counts.add(mix(context, KINDS));
    }
  }

  /** `unseen` is the event's probability under no data at all. */
  probability(distribution: number, history: readonly number[], event: number, unseen: number): number {
    let probability = unseen;
    let context = mix(distribution, 0);
    for (let length = 0; length <= history.length; length++) {
      if (length > 0) context = mix(context, history[length - 1]);
      const total = this.counts.get(mix(context, TOTAL));
      if (total === 0) break;
      const seen = this.counts.get(mix(mix(context, SEEN), event));
      const kinds = Math.max(1, this.counts.get(mix(context, KINDS)));
      probability = (Math.max(0, seen - DISCOUNT) + DISCOUNT * kinds * probability) / total;
    }
    return probability;
  }
}
