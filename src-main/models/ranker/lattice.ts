/** Past this many pairs of candidates, two neighbours are scored apart, which bounds the work on any sentence. */
const MOST_PAIRS = 1024;

/** Whether the chain scores each pair of two neighbours' candidates. */
export const linked = (left: number, right: number): boolean => left * right > 1 && left * right <= MOST_PAIRS;

/**
 * Takes a sentence as the chain sees it: a run of cells, each with a list of features. Every token has a cell for each
 * of its candidates (one, if it has none). If it is `linked` to the token before, a cell for each pair of their
 * candidates follows, the left candidate varying slowest.
 */
export interface LatticeSink {
  /** Adds the feature that joins two hashes to the open cell. */
  add(context: number, trait: number): void;
  /** Closes the cell. */
  end(): void;
}

/** The families of features, each of which an ablation can leave out. */
export const FEATURE_GROUPS = [
  'roots',
  'groups',
  'surface',
  'candidates',
  'statistics',
  'capitals',
  'left',
  'right',
  'transitions',
  'agreement',
  'rules',
] as const;
export type FeatureGroup = (typeof FEATURE_GROUPS)[number];
export type FeatureChoice = Readonly<Record<FeatureGroup, boolean>>;

export function featuresWithout(omitted: readonly string[]): FeatureChoice {
  return Object.fromEntries(FEATURE_GROUPS.map((group) => [group, !omitted.includes(group)])) as FeatureChoice;
}

const wholeColumns: (readonly number[])[] = [];

/** The column of all of a token's candidates. */
export function wholeColumn(candidates: number): readonly number[] {
  wholeColumns[candidates] ??= Array.from({ length: Math.max(1, candidates) }, (_, index) => index);
  return wholeColumns[candidates];
}
