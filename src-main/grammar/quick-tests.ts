import { isBarred, meets } from './matcher.ts';
import { acts, type Rule, type Term } from './rule.ts';
import { isPlain } from './triggers.ts';
import type { View } from './view.ts';

/** Whether a token in the term's range meets it, variables and phrase aside. */
function finds(term: Term, view: View, anchor: number): boolean {
  const step = term.to < term.from ? -1 : 1;
  for (let position = anchor + term.from; position >= 0 && position < view.profiles.length; position += step) {
    if (meets(term, view, position)) return true;
    if (position === anchor + term.to || isBarred(term, view, position)) break;
  }
  return false;
}

/** Fails only where the rule cannot match. For a `direct` rule it is exact. */
export function mayMatch({ terms }: Rule, view: View, anchor: number): boolean {
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    if (term.follows) continue;
    if (term.quantifier === 'none' ? isPlain(term) && finds(term, view, anchor) : !finds(term, view, anchor))
      return false;
  }
  return true;
}

/** Fails only where a match would change nothing. */
export function mayChange({ terms, kind }: Rule, view: View, anchor: number): boolean {
  if (kind === 'compose') return true;
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    if (!acts(term)) continue;
    if (!term.fixed) return true;
    const position = anchor + term.from;
    if (position < 0 || position >= view.profiles.length) return false;
    const { open } = view.cohorts[position];
    if (open > 1 && (kind === 'vote' || !isPlain(term) || view.count(position, term.mask) < open)) return true;
  }
  return false;
}
