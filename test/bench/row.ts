/** A line of the table in docs/speed.md. */
export interface Row {
  readonly work: string;
  /** What was measured, with its unit. */
  readonly tezgah: string;
  /** The peer's figure and the ratio, where there is a peer. */
  readonly beside?: string;
  readonly target?: string;
  /** Undefined where there is no target, or the work could not be measured. */
  readonly met?: boolean;
}

/** A benchmark is a script whose last line of output is its rows. Each runs in a process of its own. */
export function report(rows: readonly Row[]): void {
  console.log(JSON.stringify(rows));
}

/** Before timing anything. Left alone, this process collects the garbage of earlier work meanwhile. */
export const settle = (): void => globalThis.gc?.();

export const rounded = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-US');

/** The rounds of a comparison, each of which measures both sides, as a shared machine's speed drifts by the minute. */
export interface Round {
  readonly ours: number;
  readonly theirs: number;
}

/** The round with the median ratio, and the ratios as a row gives them. */
export function middleRound<T extends Round>(rounds: readonly T[]): { round: T; ratio: number; spread: string } {
  const ratioOf = ({ ours, theirs }: Round): number => ours / theirs;
  const sorted = rounds.toSorted((a, b) => ratioOf(a) - ratioOf(b));
  const round = sorted[sorted.length >> 1];
  const [low, middle, high] = [sorted[0], round, sorted[sorted.length - 1]].map((one) => rounded(ratioOf(one)));
  return { round, ratio: ratioOf(round), spread: `${middle}× (${low} to ${high})` };
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
