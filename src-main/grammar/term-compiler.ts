import { LIMITS } from '../text/limits.ts';
import { suggestion } from '../text/suggestion.ts';
import type { ConditionCompiler } from './condition-compiler.ts';
import type { Extent, Source } from './diagnostic.ts';
import type { Lexeme } from './lexer.ts';
import { hashOf } from './parse-test.ts';
import {
  ACTIONS,
  type Barrier,
  type Link,
  type ParseCondition,
  type PhraseCondition,
  type Term,
  type TokenCheck,
  VOTE_SCALE,
  type Written,
} from './rule.ts';
import type { ActionSyntax, ConditionSyntax, TermSyntax } from './syntax.ts';
import { compileTemplate, templateTexts } from './template.ts';

const PLACES = new Map(Object.entries({ begin: 1, beginning: 1, start: 1, first: 1, end: -1, last: -1 }));
/** The end of an open scan. Infinity would turn every position into a floating-point number. */
const UNBOUNDED = 1 << 24;
const HEAVIEST_VOTE = 1_000_000;

/** What shapes the term itself, and so has no negation. */
const UNDENIABLE = ['careful', 'none', 'barrier', 'phrase'];
const isVariable = (values: readonly Lexeme[]): boolean => values.length === 1 && values[0].kind === 'variable';
const wordOf = (condition: ConditionSyntax): string => ('name' in condition ? condition.name.text.toLowerCase() : '');

/** Sorts the conditions of one term by what they are about: the position, the token, a parse or a variable. */
export class TermCompiler {
  readonly #compiler: ConditionCompiler;
  readonly #source: Source;
  /** The rule's variables so far. New ones are added. */
  readonly #variables: string[];
  #range: { from: number; to: number } | undefined;
  #quantifier: Term['quantifier'] = 'some';
  readonly #conditions: ParseCondition[] = [];
  readonly #links: Link[] = [];
  readonly #checks: TokenCheck[] = [];
  #phrase: PhraseCondition | undefined;
  #barrier: Barrier | undefined;
  #phraseHash = 0;

  constructor(compiler: ConditionCompiler, source: Source, variables: string[]) {
    this.#compiler = compiler;
    this.#source = source;
    this.#variables = variables;
  }

  /** `meaning` is the same for two terms that do the same, however they are laid out. */
  compile(syntax: TermSyntax, before: Term | undefined): { term: Term; meaning: string } {
    for (const condition of syntax.conditions) this.#add(condition, condition, false);
    const follows = !this.#range && before !== undefined && !before.fixed;
    const next = follows ? 1 : (before?.from ?? -1) + 1;
    const { from, to } = this.#range ?? { from: next, to: next };
    if (follows && before.quantifier === 'none' && before.from !== before.to) {
      this.#fail(syntax, 'the scan before this term finds no token to follow; give this term an LP');
    }
    if (this.#barrier && from === to) this.#fail(syntax, 'a barrier needs a scan; give a range, such as LP = 1..5');
    const tests = this.#conditions.map((condition) => condition.test);
    const { text, location } = this.#written(syntax);
    const { action, weight, template } = this.#action(syntax.action);
    // No spreading here: terms are read in the innermost loops, and all must have one hidden class.
    const term: Term = {
      text,
      location,
      from,
      to,
      follows,
      fixed: from === to && !follows,
      quantifier: this.#quantifier,
      conditions: this.#conditions,
      mask: this.#compiler.tests.mask(this.#compiler.join('all', this.#source, syntax, tests)),
      links: this.#links.sort((a, b) => Number(a.negated) - Number(b.negated)),
      checks: this.#checks,
      phrase: this.#phrase,
      barrier: this.#barrier,
      action,
      weight,
      template,
    };
    return { term, meaning: this.#meaning(term) };
  }

  #meaning({ from, to, follows, quantifier, mask, links, checks, barrier, action, weight, template }: Term): string {
    return [
      [from, to, follows, quantifier, mask.test.hash, this.#phraseHash, barrier?.mask.test.hash, barrier?.careful],
      links.map((link) => `${link.path.key} ${link.negated} ${link.variable}`),
      checks.map((check) => `${check.kind} ${check.negated} ${check.places} ${check.mask?.test.hash}`),
      [action === 'Null' ? '' : action, weight, template?.derives, template && templateTexts(template)],
    ].join('/');
  }

  #written(extent: Extent): Written {
    return { text: this.#source.excerpt(extent), location: this.#source.locate(extent) };
  }

  #fail(extent: Extent, message: string): void {
    this.#compiler.fail(this.#source, extent, message);
  }

  /** `whole` is `condition` with any `not` around it. */
  #add(condition: ConditionSyntax, whole: ConditionSyntax, negated: boolean): void {
    const compiler = this.#compiler;
    const source = this.#source;
    const word = wordOf(condition);
    const check = (kind: TokenCheck['kind'], rest: Partial<TokenCheck> = {}): void => {
      const { text, location } = this.#written(whole);
      this.#checks.push({
        text,
        location,
        kind,
        negated: rest.negated ?? negated,
        places: rest.places ?? [],
        mask: rest.mask,
      });
    };
    if (condition.kind === 'not') this.#add(condition.condition, whole, !negated);
    else if (condition.kind === 'name' && word === 'unambiguous') check('unambiguous');
    else if (condition.kind === 'call' && word === 'has') {
      check('has', { mask: compiler.tests.mask(compiler.all(source, condition.conditions)) });
    } else if (condition.kind === 'compare' && word === 'sp') {
      check('place', { negated: negated !== condition.negated, places: condition.values.map((v) => this.#place(v)) });
    } else if (condition.kind === 'compare' && word !== 'phrase' && isVariable(condition.values)) {
      const path = compiler.path(source, condition.name);
      const name = condition.values[0].text;
      if (!this.#variables.includes(name) && this.#variables.push(name) > LIMITS.variablesPerRule) {
        this.#variables.pop();
        this.#fail(whole, `a rule has at most ${LIMITS.variablesPerRule} variables; split it`);
        return;
      }
      const link = { variable: this.#variables.indexOf(name), negated: negated !== condition.negated };
      if (path) this.#links.push({ ...this.#written(whole), path, ...link });
    } else if (condition.kind === 'position' || (condition.kind !== 'set' && UNDENIABLE.includes(word))) {
      if (negated || (condition.kind === 'compare' && condition.negated)) {
        this.#fail(whole, 'this cannot be negated; to say that no such token is there, add None to the term');
      } else this.#addUndeniable(condition, word);
    } else this.#conditions.push({ ...this.#written(whole), test: compiler.test(source, whole) });
  }

  #addUndeniable(condition: ConditionSyntax, word: string): void {
    const compiler = this.#compiler;
    const source = this.#source;
    if (condition.kind === 'position') this.#setRange(condition);
    else if (condition.kind === 'name' && (word === 'careful' || word === 'none')) {
      if (this.#quantifier !== 'some') this.#fail(condition, 'a term takes one of Careful and None; drop this');
      this.#quantifier = word === 'none' ? 'none' : 'every';
    } else if (condition.kind === 'call' && word === 'barrier' && !this.#barrier) {
      const rest = condition.conditions.filter((part) => part.kind !== 'name' || wordOf(part) !== 'careful');
      const mask = compiler.tests.mask(compiler.all(source, rest));
      this.#barrier = { ...this.#written(condition), mask, careful: rest.length < condition.conditions.length };
    } else if (condition.kind === 'compare' && word === 'phrase' && !this.#phrase) {
      const phrases = compiler.phrases(source, condition.values);
      const ends = phrases.map((phrase) => phrase.lastWord);
      this.#phrase = { ...this.#written(condition), lists: phrases.map((phrase) => phrase.list) };
      this.#phraseHash = hashOf(phrases.map((phrase) => phrase.hash).join());
      this.#conditions.push({ ...this.#written(condition), test: compiler.join('any', source, condition, ends) });
    } else this.#fail(condition, 'write Careful, None, Barrier(…) or Phrase = …, each at most once in a term');
  }

  #setRange(position: Extract<ConditionSyntax, { kind: 'position' }>): void {
    if (this.#range) this.#fail(position, 'this term has a position already; end it with ";"');
    const first = position.from ?? position.to ?? 0;
    const open = first < 0 || position.from === undefined ? -UNBOUNDED : UNBOUNDED;
    const second = !position.scans ? first : position.from === undefined ? open : (position.to ?? open);
    if (first * second < 0) this.#fail(position, 'a scan goes one way; write a rule for each side');
    this.#range = Math.abs(first) <= Math.abs(second) ? { from: first, to: second } : { from: second, to: first };
  }

  #place(value: Lexeme): number {
    const place = PLACES.get(value.text.toLowerCase()) ?? (/^[1-9]\d*$/.test(value.text) ? Number(value.text) : 0);
    const advice = suggestion(value.text, ['BEGIN', 'END'], '; write BEGIN, END or a number from 1');
    if (place === 0) this.#fail(value, `unknown sentence position "${value.text}"${advice}`);
    return place;
  }

  #action(syntax: ActionSyntax | undefined): Pick<Term, 'action' | 'weight' | 'template'> {
    const none = { action: 'Null', weight: 0, template: undefined } as const;
    if (!syntax) return none;
    const { name, argument, list } = syntax;
    const action = ACTIONS.find((known) => known.toLowerCase() === name.text.toLowerCase());
    if (!action) {
      const advice = suggestion(name.text, ACTIONS, `; the actions are ${ACTIONS.join(', ')}`);
      this.#fail(name, `unknown action "${name.text}"${advice}`);
      return none;
    }
    if (this.#quantifier === 'none' && action !== 'Null' && action !== 'Context') {
      this.#fail(syntax, `a None term matches no parse to ${action}; move the action to another term`);
    }
    if (action === 'Compose')
      return { action, weight: 0, template: compileTemplate(syntax, this.#source, this.#compiler) };
    if (action !== 'Vote') {
      if (argument || list) this.#fail(syntax, `${action} takes no argument; remove it`);
      return { ...none, action };
    }
    const weight = argument?.kind === 'number' ? Number(argument.text) : Number.NaN;
    if (!(Math.abs(weight) <= HEAVIEST_VOTE)) {
      this.#fail(syntax, `a vote needs a weight of at most ${HEAVIEST_VOTE} either way: Vote = 2 or Vote = -1.5`);
    }
    return { ...none, action, weight: Math.round(weight * VOTE_SCALE) };
  }
}
