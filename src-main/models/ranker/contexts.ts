import type { Reading } from './traits.ts';

/** What a context can be joined with: the fields of `Traits` and `Reading` of the same names. */
export const TRAIT = {
  inflection: 0,
  last: 1,
  rootKind: 2,
  kind: 3,
  derivation: 4,
  role: 5,
  onset: 6,
  concord: 7,
  possessor: 8,
  lexeme: 9,
  whole: 10,
} as const;
type Trait = (typeof TRAIT)[keyof typeof TRAIT];

const MOST_TEMPLATES = 64;

/** Features that still lack their candidate. A token's contexts are hashed once, and serve all its candidates. */
export class Contexts {
  readonly hashes = new Int32Array(MOST_TEMPLATES);
  /** For each hash, the trait that it is to be joined with. */
  readonly traits = new Uint8Array(MOST_TEMPLATES);
  /** By trait, those of the candidate in `focus`. */
  readonly values = new Int32Array(Object.keys(TRAIT).length);
  count = 0;

  add(context: number, trait: Trait): void {
    this.hashes[this.count] = context;
    this.traits[this.count++] = trait;
  }

  focus({ traits, lexeme, whole }: Reading): void {
    const { values } = this;
    values[TRAIT.inflection] = traits.inflection;
    values[TRAIT.last] = traits.last;
    values[TRAIT.rootKind] = traits.rootKind;
    values[TRAIT.kind] = traits.kind;
    values[TRAIT.derivation] = traits.derivation;
    values[TRAIT.role] = traits.role;
    values[TRAIT.onset] = traits.onset;
    values[TRAIT.concord] = traits.concord;
    values[TRAIT.possessor] = traits.possessor;
    values[TRAIT.lexeme] = lexeme;
    values[TRAIT.whole] = whole;
  }
}
