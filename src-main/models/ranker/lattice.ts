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

/** A feature's place among 2^(32 - shift) weights. Features that collide share a weight. */
export const slotOf = (context: number, trait: number, shift: number): number =>
  Math.imul(context ^ (context >>> 16) ^ trait, 0x9e3779b1) >>> shift;

/** The families of features, each of which an ablation can leave out. */
export const FEATURE_GROUPS = [
  'roots',
  'groups',
  'surface',
  'candidates',
  'statistics',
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

/** Sets to -Infinity the score of each candidate that `allowed` refuses. */
export function bar(
  widths: readonly number[],
  scores: number[],
  allowed: (token: number) => ((index: number) => boolean) | undefined,
): void {
  let start = 0;
  for (let token = 0; token < widths.length; token++) {
    const width = widths[token];
    const allows = width > 1 ? allowed(token) : undefined;
    for (let index = 0; allows && index < width; index++) if (!allows(index)) scores[start + index] = -Infinity;
    start += width + (token > 0 && linked(widths[token - 1], width) ? widths[token - 1] * width : 0);
  }
}
