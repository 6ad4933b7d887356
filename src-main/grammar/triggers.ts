import type { ParseTest } from './parse-test.ts';
import { acts, type Rule, type Term } from './rule.ts';

/** A token that stands so to a term's mask is a reason to try the rule with that term on it. */
export interface Trigger {
  readonly rule: number;
  readonly term: Term;
  /** `split`: some parses pass and some fail. `ambiguous`: some pass, and it has several. `any`: some pass. */
  readonly when: 'split' | 'ambiguous' | 'any';
}

/** A term that some token must meet, at a position known beforehand. */
export const isNeeded = (term: Term): boolean => term.fixed && term.quantifier !== 'none';

/** Its mask alone says which parses meet it. */
export const isPlain = (term: Term): boolean => term.links.length === 0 && !term.phrase;

function namesWords({ kind, path, values, parts }: ParseTest): boolean {
  if (kind === 'is') return values !== undefined && path?.feature.fold !== undefined;
  return kind === 'all' ? parts.some(namesWords) : kind === 'any' && parts.every(namesWords);
}

/** Lower for a term that fewer tokens are likely to meet. */
export const breadth = ({ mask: { test } }: Term): number => (namesWords(test) ? -10_000 : 0) - test.size;

/** Wherever the rule changes something, one of these is set off. Undefined when it has to be tried everywhere. */
export function triggersOf(rule: Rule, index: number): Trigger[] | undefined {
  const acting = rule.terms.filter(acts);
  if (rule.kind !== 'compose' && acting.every(isNeeded)) {
    return acting.map((term) => {
      return { rule: index, term, when: rule.kind === 'constraint' && isPlain(term) ? 'split' : 'ambiguous' };
    });
  }
  const [term] = rule.terms.filter(isNeeded).sort((a, b) => breadth(a) - breadth(b));
  return term && [{ rule: index, term, when: 'any' }];
}

/** Whether a variable asks the two terms for the same word, or for the same root: a duplication. */
export function echoes(one: Term, other: Term): boolean {
  return one.links.some(
    ({ path, variable, negated }) =>
      !negated &&
      (path.feature.name === 'Lex' || path.feature.name === 'Root') &&
      other.links.some((link) => !link.negated && link.path === path && link.variable === variable),
  );
}
