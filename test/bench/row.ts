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

export const rounded = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-US');

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
