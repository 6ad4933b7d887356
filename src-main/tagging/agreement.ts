import { lastGroup, type Parse } from '../morphology/parse.ts';
import { foldSpelling } from '../text/letter-case.ts';

export interface Concord {
  /** The share of tokens with the same label, from 0 to 1. */
  readonly observed: number;
  /** Cohen's kappa: 1 is full agreement, and 0 what the annotators' own label frequencies give by chance. */
  readonly kappa: number;
}

/** Agreement on the whole parse, and on two of its parts. */
export interface Agreement extends Concord {
  readonly tokens: number;
  readonly root: Concord;
  readonly lastGroup: Concord;
}

type Pair = readonly [Parse, Parse];

function concord(pairs: readonly Pair[], labelOf: (parse: Parse) => string): Concord {
  if (pairs.length === 0) return { observed: 0, kappa: 0 };
  const uses = new Map<string, [number, number]>();
  let same = 0;
  for (const pair of pairs) {
    const labels = pair.map(labelOf);
    if (labels[0] === labels[1]) same++;
    labels.forEach((label, annotator) => {
      const counts = uses.get(label) ?? [0, 0];
      counts[annotator]++;
      uses.set(label, counts);
    });
  }
  const observed = same / pairs.length;
  let chance = 0;
  for (const [first, second] of uses.values()) chance += (first * second) / pairs.length ** 2;
  // With one label throughout, chance is 1 and the formula is 0/0.
  return { observed, kappa: same === pairs.length ? 1 : (observed - chance) / (1 - chance) };
}

/** Each pair holds two annotators' parses of one token. Roots are compared without case and circumflexes. */
export function agreement(pairs: readonly Pair[]): Agreement {
  return {
    tokens: pairs.length,
    ...concord(pairs, (parse) => `${foldSpelling(parse.root)}\t${parse.inflection.text}`),
    root: concord(pairs, (parse) => foldSpelling(parse.root)),
    lastGroup: concord(pairs, (parse) => lastGroup(parse).text),
  };
}
