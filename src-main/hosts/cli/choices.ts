import { InvalidArgumentError } from 'commander';
import { nearestName } from '../../text/suggestion.ts';

/** Reads an option's value as one of `names`. `kind` is what the error calls it. */
export function oneOf<T extends string>(kind: string, names: readonly T[]): (given: string) => T {
  return (given) => {
    const name = names.find((known) => known === given.toLowerCase());
    if (name) return name;
    const near = nearestName(given, names);
    const wayOut = near ? `did you mean "${near}"?` : `use one of ${names.join(', ')}.`;
    throw new InvalidArgumentError(`Unknown ${kind} "${given}"; ${wayOut}`);
  };
}

/** Reads `a,b`. Repeating the option adds to the list. */
export function listOf<T>(read: (given: string) => T): (given: string, earlier?: readonly T[]) => T[] {
  return (given, earlier = []) => [
    ...earlier,
    ...given
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean)
      .map(read),
  ];
}

export function wholeNumber(least: number, most: number): (given: string) => number {
  return (given) => {
    const value = /^\d+$/.test(given) ? Number(given) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function ruleName(given: string): string {
  if (/^\p{L}[\p{L}\d_-]*$/u.test(given)) return given;
  throw new InvalidArgumentError('A name starts with a letter, and has only letters, digits, - and _.');
}

/** Reads `80,10,10` as the shares of train, dev and test. */
export function splitShares(given: string): { train: number; dev: number; test: number } {
  const parts = given.split(/[,/:]/).map(Number);
  const total = parts.reduce((sum, part) => sum + part);
  if (parts.length !== 3 || !parts.every((part) => part >= 0) || !(total > 0 && Number.isFinite(total))) {
    throw new InvalidArgumentError('Give the sizes of train, dev and test, as in 80,10,10.');
  }
  const [train, dev, test] = parts.map((part) => part / total);
  return { train, dev, test };
}
