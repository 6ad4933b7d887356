import type { Stage } from '../morphology/cohort.ts';
import type { Parse } from '../morphology/parse.ts';
import type { Word } from '../morphology/word.ts';
import { escapeForExample } from './example-text.ts';

export interface TermDraft {
  /** The term's `LP`. */
  readonly position?: number;
  /** Each as rule text: `Case = Dat`, `Unambiguous`. */
  readonly conditions: readonly string[];
  /** As rule text: `Output`, `Vote = 2`. */
  readonly action?: string;
}

export interface RuleDraft {
  readonly name?: string;
  readonly reason?: string;
  readonly score?: number;
  /** Writes a `stage` statement first, which also holds for any rules that follow. */
  readonly stage?: Stage;
  /** Each as the text after `example`. */
  readonly examples?: readonly string[];
  readonly terms: readonly TermDraft[];
}

/** Any text as a value in quotes. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/[\r\n]+/g, ' ')}"`;
}

/** The nearest thing to `text` that is a legal rule name. */
export function ruleName(text: string): string {
  return (
    text
      .replace(/[^\p{L}\p{N}_]+/gu, '-')
      .replace(/^[-_]+|-+$/g, '')
      .replace(/^example$/i, '') || 'unnamed'
  );
}

/** Ends with a line break. */
export function ruleText({ name, reason, score, stage, examples = [], terms }: RuleDraft): string {
  const named = name !== undefined || reason !== undefined;
  const body = terms.map(({ position, conditions, action }, index) => {
    const all = position === undefined ? conditions : [`LP = ${position}`, ...conditions];
    return `${all.join(', ')}${action ? ` : ${action}` : ''}${index === terms.length - 1 ? '.' : ';'}`;
  });
  const lines = [
    ...(score === undefined ? [] : [`score ${Number(score.toFixed(3))}`]),
    ...examples.map((example) => `example ${example}`),
    ...body,
  ];
  const header = named ? `rule ${ruleName(name ?? '')}${reason ? ` ${quote(reason)}` : ''}\n` : '';
  return `${stage ? `stage ${stage}.\n\n` : ''}${header}${lines.map((line) => `${named ? '  ' : ''}${line}\n`).join('')}`;
}

/** What an example expects of a token: that this parse alone survives, that it is among those that do, or that it goes. */
export interface Expectation {
  readonly token: number;
  readonly parse: Parse;
  readonly outcome?: 'only' | 'survives' | 'removed';
}

const SIGNS = { only: '', survives: '?', removed: '!' };

/** A sentence as the text after `example`. It carries its own candidates, so it needs no analyzer. */
export function exampleText(words: readonly Word[], expectations: readonly Expectation[]): string {
  const tokens = words.map(({ form, parses }, index) => {
    const marks = expectations
      .filter(({ token }) => token === index)
      .map(({ parse, outcome = 'only' }) => `[${SIGNS[outcome]}${escapeForExample(parse.text)}]`);
    return `${escapeForExample(form)}{${parses.map((parse) => escapeForExample(parse.text)).join(' ')}}${marks.join('')}`;
  });
  return tokens.join(' ');
}
