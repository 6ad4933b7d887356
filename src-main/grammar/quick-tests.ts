import type { Actor } from './actions.ts';
import { checkHolds } from './matcher.ts';
import { acts, type Rule, type Term, type TokenCheck } from './rule.ts';
import { isPlain } from './triggers.ts';
import type { View } from './view.ts';

/** The fields of a term. `MASK` and `BARRIER` are indexes of masks. Its checks follow, up to the `NEXT` term. */
const [FLAGS, FROM, TO, MASK, BARRIER, NEXT, TERM_SIZE] = [0, 1, 2, 3, 4, 5, 6];
/** The fields of a check: whether it is negated, and the mask of a `has` or one of the two values below. */
const [NEGATED, SUBJECT, CHECK_SIZE] = [0, 1, 2];
const UNAMBIGUOUS = -1;
/** This and what is lower count into the list of other checks. */
const OTHER = -2;

const TERM = {
  follows: 1,
  fixed: 2,
  every: 4,
  none: 8,
  plain: 16,
  phrase: 32,
  barrier: 64,
  carefulBarrier: 128,
  acts: 256,
  deletes: 512,
  /** These three tell of its rule. */
  direct: 1024,
  votes: 2048,
  composes: 4096,
} as const;

function flagsOf(term: Term, { direct, kind }: Rule): number {
  const facts: Record<keyof typeof TERM, boolean> = {
    follows: term.follows,
    fixed: term.fixed,
    every: term.quantifier === 'every',
    none: term.quantifier === 'none',
    plain: isPlain(term),
    phrase: term.phrase !== undefined,
    barrier: term.barrier !== undefined,
    carefulBarrier: term.barrier?.careful === true,
    acts: acts(term),
    deletes: term.action === 'Delete',
    direct,
    votes: kind === 'vote',
    composes: kind === 'compose',
  };
  let flags = 0;
  for (const name in facts) if (facts[name as keyof typeof TERM]) flags |= TERM[name as keyof typeof TERM];
  return flags;
}

function mayEndPhrase({ phrase }: Term, view: View, position: number): boolean {
  const before = position > 0 ? view.formHash(position - 1) : -1;
  return !phrase || phrase.lists.some((list) => list.mayFollow(before));
}

/**
 * What masks alone tell of some rules, each known by its index. Their terms are laid out as numbers in one array, which
 * stays in the processor's cache where hundreds of rules as objects do not.
 */
export class QuickTests {
  readonly rules: readonly Rule[];
  readonly #code: Int32Array;
  /** For each rule, where its terms start; they end where those of the next do. */
  readonly #starts: Int32Array;
  readonly #otherChecks: TokenCheck[] = [];
  /** The position of each term of the rule that `mayMatch` has just passed. */
  readonly #found: number[] = [];

  constructor(rules: readonly Rule[]) {
    const code: number[] = [];
    this.rules = rules;
    this.#starts = new Int32Array(rules.length + 1);
    rules.forEach((rule, index) => {
      for (const term of rule.terms) {
        const { from, to, mask, barrier, checks } = term;
        const next = code.length + TERM_SIZE + checks.length * CHECK_SIZE;
        code.push(flagsOf(term, rule), from, to, mask.index, barrier?.mask.index ?? 0, next);
        for (const check of checks) code.push(Number(check.negated), this.#subjectOf(check));
      }
      this.#starts[index + 1] = code.length;
    });
    this.#code = new Int32Array(code);
  }

  #subjectOf(check: TokenCheck): number {
    if (check.mask) return check.mask.index;
    return check.kind === 'unambiguous' ? UNAMBIGUOUS : OTHER + 1 - this.#otherChecks.push(check);
  }

  /** Fails only where a match would change nothing. */
  mayChange(rule: number, view: View, anchor: number): boolean {
    const code = this.#code;
    for (let term = this.#starts[rule]; term < this.#starts[rule + 1]; term = code[term + NEXT]) {
      const flags = code[term + FLAGS];
      if (!(flags & TERM.acts)) continue;
      if (flags & TERM.composes || !(flags & TERM.fixed)) return true;
      const position = anchor + code[term + FROM];
      if (position < 0 || position >= view.profiles.length) return false;
      if (view.cohorts[position].open < 2) continue;
      if (flags & TERM.votes || !(flags & TERM.plain) || !view.every(position, code[term + MASK])) return true;
    }
    return false;
  }

  /** Fails only where the rule cannot match. For a `direct` rule it is exact. */
  mayMatch(rule: number, view: View, anchor: number): boolean {
    const code = this.#code;
    let position = anchor;
    for (let term = this.#starts[rule], index = 0; term < this.#starts[rule + 1]; term = code[term + NEXT], index++) {
      const flags = code[term + FLAGS];
      const origin = flags & TERM.follows ? position : anchor;
      this.#found[index] = origin;
      if (flags & TERM.follows && !(flags & TERM.direct)) continue;
      position = this.#find(term, view, origin);
      if (flags & TERM.none) {
        if (position >= 0 && flags & TERM.plain) return false;
        position = origin + code[term + FROM];
      } else if (position < 0) return false;
      else if (
        flags & TERM.phrase &&
        flags & TERM.fixed &&
        !mayEndPhrase(this.rules[rule].terms[index], view, position)
      )
        return false;
      this.#found[index] = position;
    }
    return true;
  }

  isDirect(rule: number): boolean {
    return (this.#code[this.#starts[rule] + FLAGS] & TERM.direct) !== 0;
  }

  /** Carries out a `direct` rule that `mayMatch` has just passed, without building its match. */
  act(rule: number, actor: Actor): void {
    const code = this.#code;
    const { cause } = this.rules[rule];
    const { removals } = actor;
    for (let term = this.#starts[rule], index = 0; term < this.#starts[rule + 1]; term = code[term + NEXT], index++) {
      const flags = code[term + FLAGS];
      if (flags & TERM.acts) actor.narrowByMask(this.#found[index], code[term + MASK], !(flags & TERM.deletes), cause);
    }
    if (actor.removals > removals) actor.traceBriefly(cause);
  }

  /** The nearest position in the term's range whose token meets it, variables and phrase aside; -1 if there is none. */
  #find(term: number, view: View, origin: number): number {
    const code = this.#code;
    const flags = code[term + FLAGS];
    const last = origin + code[term + TO];
    let position = origin + code[term + FROM];
    for (const step = last < position ? -1 : 1; position >= 0 && position < view.profiles.length; position += step) {
      if (view.has(position, code[term + MASK], (flags & TERM.every) !== 0) && this.#checks(term, view, position)) {
        return position;
      }
      if (position === last) break;
      if (flags & TERM.barrier && view.has(position, code[term + BARRIER], (flags & TERM.carefulBarrier) !== 0)) break;
    }
    return -1;
  }

  #checks(term: number, view: View, position: number): boolean {
    const code = this.#code;
    for (let check = term + TERM_SIZE; check < code[term + NEXT]; check += CHECK_SIZE) {
      const subject = code[check + SUBJECT];
      if (subject <= OTHER) {
        if (!checkHolds(this.#otherChecks[OTHER - subject], view, position)) return false;
      } else {
        const holds = subject === UNAMBIGUOUS ? view.open(position) === 1 : view.some(position, subject);
        if (holds === (code[check + NEGATED] === 1)) return false;
      }
    }
    return true;
  }
}
