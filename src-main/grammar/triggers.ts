import type { Mask, ParseTest } from './parse-test.ts';
import { acts, type Rule, type Term } from './rule.ts';

/** A token that stands so to a term's mask is a reason to try the rule with that term on it. */
export interface Trigger {
  readonly rule: number;
  readonly term: Term;
  /**
   * `split`: some parses pass and some fail. `ambiguous`: some pass, and it has several. `any`: some pass.
   * `echoed`: some pass, and a token at most two places away has the same word or root.
   */
  readonly when: 'split' | 'ambiguous' | 'any' | 'echoed';
  /** Masks that some parse must pass, this far from the token. The likeliest to fail come first. */
  readonly guards: readonly { readonly distance: number; readonly mask: Mask }[];
}

/** A term that some token must meet, at a position known beforehand. */
export const isNeeded = (term: Term): boolean => term.fixed && term.quantifier !== 'none';

/** Its mask alone says which parses meet it. */
export const isPlain = (term: Term): boolean => term.links.length === 0 && !term.phrase;

function namesWords({ kind, path, values, parts }: ParseTest): boolean {
  if (kind === 'is') return values !== undefined && path?.feature.fold !== undefined;
  return kind === 'all' ? parts.some(namesWords) : kind === 'any' && parts.every(namesWords);
}

/** Lower for a mask that fewer tokens are likely to pass. */
const breadth = ({ test }: Mask): number => (namesWords(test) ? -10_000 : 0) - test.size;

function triggerOn(term: Term, when: Trigger['when'], { terms }: Rule, rule: number): Trigger {
  const needed = terms.filter(isNeeded);
  const guards = needed.flatMap((other) => {
    const masks = other.checks.flatMap(({ mask, negated }) => (mask && !negated ? [mask] : []));
    if (other !== term) masks.push(other.mask);
    return masks.map((mask) => ({ distance: other.from - term.from, mask }));
  });
  const echoed = needed.some((other) => [1, 2].includes(Math.abs(other.from - term.from)) && echoes(term, other));
  return {
    rule,
    term,
    when: echoed ? 'echoed' : when,
    guards: guards.sort((a, b) => breadth(a.mask) - breadth(b.mask)),
  };
}

/** Wherever the rule changes something, one of these is set off. Undefined when it has to be tried everywhere. */
export function triggersOf(rule: Rule, index: number): Trigger[] | undefined {
  const acting = rule.terms.filter(acts);
  if (rule.kind !== 'compose' && acting.every(isNeeded)) {
    return acting.map((term) =>
      triggerOn(term, rule.kind === 'constraint' && isPlain(term) ? 'split' : 'ambiguous', rule, index),
    );
  }
  const [term] = rule.terms.filter(isNeeded).sort((a, b) => breadth(a.mask) - breadth(b.mask));
  return term && [triggerOn(term, 'any', rule, index)];
}

/** Whether a variable asks the two terms for the same word, or for the same root: a duplication. */
function echoes(one: Term, other: Term): boolean {
  return one.links.some(
    ({ path, variable, negated }) =>
      !negated &&
      (path.feature.name === 'Lex' || path.feature.name === 'Root') &&
      other.links.some((link) => !link.negated && link.path === path && link.variable === variable),
  );
}
