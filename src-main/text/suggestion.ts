import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 64;

/** The known name that `typed` most likely stands for: a near spelling, or one that begins the other. */
export function nearestName(typed: string, known: Iterable<string>): string | undefined {
  if (typed.length > LONGEST_NAME) return undefined;
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let least = Math.max(1, Math.ceil(wanted.length / 3)) + 1;
  for (const name of known) {
    const candidate = name.toLowerCase();
    const begins =
      Math.min(candidate.length, wanted.length) > 2 && (wanted.startsWith(candidate) || candidate.startsWith(wanted));
    const edits = distance(wanted, candidate);
    const cost = begins ? Math.min(edits, 1.5) : edits;
    if (cost < least) [best, least] = [name, cost];
  }
  return best;
}

/** The end of an error message: `; did you mean "Dat"?`, or `otherwise` when no name is near. */
export function suggestion(typed: string, known: Iterable<string>, otherwise = ''): string {
  const name = nearestName(typed, known);
  return name === undefined ? otherwise : `; did you mean "${name}"?`;
}
