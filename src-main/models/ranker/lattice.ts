/** Past this many pairs of candidates, two neighbours are scored apart, which bounds the work on any sentence. */
const MOST_PAIRS = 1024;

/** Whether the chain scores each pair of two neighbours' candidates. */
export const linked = (left: number, right: number): boolean => left * right > 1 && left * right <= MOST_PAIRS;

export interface FeatureSink {
  /** Takes the feature that joins two hashes. */
  add(context: number, trait: number): void;
}

/** What `slotOf` needs to know of a table of weights, whose size is a power of two. */
export const shiftFor = (weights: ArrayLike<number>): number => Math.clz32(weights.length) + 1;

/** A feature's place among the weights. Features that collide share one. */
export const slotOf = (context: number, trait: number, shift: number): number =>
  Math.imul(context ^ (context >>> 16) ^ trait, 0x9e3779b1) >>> shift;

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

/** The candidates that take part in a lattice. */
export interface Columns {
  /** For each token, how many. A token with no parse has one. */
  readonly widths: readonly number[];
  /** Their indexes, token after token. */
  readonly members: readonly number[];
}
