import { isBarred, meets, phraseLength } from './matcher.ts';
import { acts, type Rule, type Term } from './rule.ts';
import { isPlain } from './triggers.ts';
import type { View } from './view.ts';

/** The nearest position in the term's range whose token meets it, variables and phrase aside; -1 if there is none. */
function find(term: Term, view: View, origin: number): number {
  const step = term.to < term.from ? -1 : 1;
  const last = origin + term.to;
  for (let position = origin + term.from; position >= 0 && position < view.profiles.length; position += step) {
    if (meets(term, view, position)) return position;
    if (position === last || isBarred(term, view, position)) break;
  }
  return -1;
}

function endsPhrase(term: Term, view: View, position: number): boolean {
  for (let index = 0; index < view.size(position); index++) {
    if (view.passes(position, index, term.mask) && phraseLength(term, view, position, index) > 0) return true;
  }
  return false;
}

/** Fails only where the rule cannot match. For a `direct` rule it is exact, and leaves each term's position in `found`. */
export function mayMatch({ terms, direct }: Rule, view: View, anchor: number, found?: Int32Array): boolean {
  let position = anchor;
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    if (term.follows && !direct) continue;
    const origin = term.follows ? position : anchor;
    position = find(term, view, origin);
    if (term.quantifier === 'none') {
      if (position >= 0 && isPlain(term)) return false;
      position = origin + term.from;
    } else if (position < 0 || (term.phrase && term.fixed && !endsPhrase(term, view, position))) return false;
    if (found) found[index] = position;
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
    if (view.cohorts[position].open < 2) continue;
    if (kind === 'vote' || !isPlain(term) || !view.every(position, term.mask)) return true;
  }
  return false;
}
