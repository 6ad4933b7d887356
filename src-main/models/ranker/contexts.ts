import { TRAIT } from './traits.ts';
import { READING, type Reading } from './word-types.ts';

/** What a context can be joined with: the first fields of a candidate's traits, and two of its reading. */
export const WITH = {
  inflection: TRAIT.inflection,
  last: TRAIT.last,
  rootKind: TRAIT.rootKind,
  kind: TRAIT.kind,
  derivation: TRAIT.derivation,
  role: TRAIT.role,
  onset: TRAIT.onset,
  concord: TRAIT.concord,
  possessor: TRAIT.possessor,
  lexeme: 9,
  whole: 10,
} as const;
type Partner = (typeof WITH)[keyof typeof WITH];

const MOST_TEMPLATES = 64;

/** Features that still lack their candidate. A token's contexts are hashed once, and serve all its candidates. */
export class Contexts {
  readonly hashes = new Int32Array(MOST_TEMPLATES);
  /** For each hash, what it is to be joined with. */
  readonly partners = new Uint8Array(MOST_TEMPLATES);
  /** By partner, those of the candidate in `focus`. */
  readonly values = new Int32Array(Object.keys(WITH).length);
  count = 0;

  add(context: number, partner: Partner): void {
    this.hashes[this.count] = context;
    this.partners[this.count++] = partner;
  }

  focus(data: Int32Array, reading: Reading): void {
    const { values } = this;
    const traits = data[reading + READING.traits];
    for (let field = 0; field < WITH.lexeme; field++) values[field] = data[traits + field];
    values[WITH.lexeme] = data[reading + READING.lexeme];
    values[WITH.whole] = data[reading + READING.whole];
  }
}
