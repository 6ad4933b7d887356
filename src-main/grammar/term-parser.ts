import { LIMITS } from '../text/limits.ts';
import { type LexemeStream, SyntaxFault } from './lexeme-stream.ts';
import type { Lexeme } from './lexer.ts';
import type { ActionSyntax, ConditionSyntax, TermSyntax } from './syntax.ts';

export const readValue = (stream: LexemeStream): Lexeme =>
  stream.take('a value', 'word', 'string', 'number', 'variable', 'set');

/** Whether a condition begins here, rather than a value. */
export function beginsCondition(stream: LexemeStream, ahead = 0): boolean {
  if (stream.sees('(', ahead) || stream.word(ahead) === 'not') {
    return stream.sees('(', ahead) || stream.sees('(', ahead + 1) || stream.peek(ahead + 1).kind !== 'symbol';
  }
  return stream.word(ahead) !== '' && (stream.sees('=', ahead + 1) || stream.sees('!=', ahead + 1));
}

function readOffset(stream: LexemeStream): number {
  const lexeme = stream.take('a position such as 0, -1 or 1..4', 'number');
  const offset = Number(lexeme.text);
  if (Number.isInteger(offset) && Math.abs(offset) <= LIMITS.sentenceTokens) return offset | 0;
  throw new SyntaxFault(lexeme, `a position is a whole number, at most ${LIMITS.sentenceTokens} either way`);
}

function readPosition(stream: LexemeStream): ConditionSyntax {
  const first = stream.next();
  stream.expect('=');
  const from = stream.sees('..') ? undefined : readOffset(stream);
  const scans = stream.accept('..');
  const to = scans && (from === undefined || stream.peek().kind === 'number') ? readOffset(stream) : undefined;
  return { kind: 'position', from, to, scans, ...stream.since(first) };
}

function readGroup(stream: LexemeStream, depth: number): ConditionSyntax[] {
  const conditions = readConditions(stream, depth + 1);
  stream.expect(')', '"," or ")"');
  return conditions;
}

function readPrimary(stream: LexemeStream, depth: number): ConditionSyntax {
  const first = stream.peek();
  if (depth > LIMITS.ruleNesting) {
    throw new SyntaxFault(first, `conditions nest more than ${LIMITS.ruleNesting} deep; flatten them`);
  }
  if (stream.accept('(')) return { kind: 'all', conditions: readGroup(stream, depth), ...stream.since(first) };
  if (first.kind === 'set') return { kind: 'set', name: stream.next(), ...stream.since(first) };
  if (stream.word() === 'lp') return readPosition(stream);
  const name = stream.take('a condition such as Case = Dat', 'word');
  if (name.text.toLowerCase() === 'not') {
    return { kind: 'not', condition: readPrimary(stream, depth + 1), ...stream.since(first) };
  }
  if (stream.accept('(')) return { kind: 'call', name, conditions: readGroup(stream, depth), ...stream.since(first) };
  const negated = stream.accept('!=');
  if (!negated && !stream.accept('=')) return { kind: 'name', name, ...stream.since(first) };
  const values = [readValue(stream)];
  while (!beginsCondition(stream, 1) && stream.accept('|')) values.push(readValue(stream));
  return { kind: 'compare', name, negated, values, ...stream.since(first) };
}

/** Conditions between commas, each of which may be alternatives between bars. */
export function readConditions(stream: LexemeStream, depth = 0): ConditionSyntax[] {
  const conditions: ConditionSyntax[] = [];
  do {
    if (conditions.length === LIMITS.conditionsPerTerm) {
      throw new SyntaxFault(
        stream.peek(),
        `more than ${LIMITS.conditionsPerTerm} conditions in one term; split the rule`,
      );
    }
    const options = [readPrimary(stream, depth)];
    while (stream.accept('|')) options.push(readPrimary(stream, depth));
    conditions.push(
      options.length > 1 ? { kind: 'any', conditions: options, ...stream.since(options[0]) } : options[0],
    );
  } while (stream.accept(','));
  return conditions;
}

function readAction(stream: LexemeStream): ActionSyntax | undefined {
  if (!stream.accept(':') || stream.sees(';') || stream.sees('.')) return undefined;
  const name = stream.take('an action such as Output or Delete', 'word');
  if (!stream.accept('=') && stream.peek().kind !== 'number') return { name, ...stream.since(name) };
  if (!stream.accept('(')) {
    return { name, argument: stream.take('a weight or a template', 'number', 'string'), ...stream.since(name) };
  }
  const list: [Lexeme, Lexeme][] = [];
  while (stream.accept('(')) {
    list.push([stream.take('a feature such as *CAT*', 'word'), stream.take('a value', 'word', 'string', 'variable')]);
    stream.expect(')');
  }
  stream.expect(')', '"(" or ")"');
  return { name, list, ...stream.since(name) };
}

/** The terms of a rule, up to but not including its full stop. */
export function readTerms(stream: LexemeStream): TermSyntax[] {
  const terms: TermSyntax[] = [];
  do {
    const first = stream.peek();
    if (terms.length === LIMITS.termsPerRule) {
      throw new SyntaxFault(first, `a rule has at most ${LIMITS.termsPerRule} terms; split it`);
    }
    terms.push({ conditions: readConditions(stream), action: readAction(stream), ...stream.since(first) });
  } while (stream.accept(';'));
  return terms;
}
