import { type Cohort, type Sentence, sentenceOf } from '../morphology/cohort.ts';
import type { Parse } from '../morphology/parse.ts';
import { InputError } from '../text/input-error.ts';
import { Actor } from './actions.ts';
import type { Diagnostic } from './diagnostic.ts';
import { fits, type Mark, readExample, type WordsOfText } from './example-text.ts';
import type { Grammar } from './grammar.ts';
import type { Rule, Written } from './rule.ts';
import { runUpTo } from './stepping.ts';

export interface ExampleResult {
  readonly rule: Rule;
  readonly example: Written;
  readonly passed: boolean;
  /** Why it failed; empty when it passed. */
  readonly message: string;
}

const listed = (parses: readonly Parse[]): string => parses.map((parse) => parse.text).join(', ') || 'no parse';

/** A pattern that spells out one candidate in full means that one only. */
function fitting(pattern: string, cohort: Cohort): Parse[] {
  const exact = cohort.parses.filter((parse) => parse.text === pattern);
  return exact.length > 0 ? exact : cohort.parses.filter((parse) => fits(pattern, parse));
}

/** Why the mark is not met, if it is not. */
function faultOf({ token, kind, pattern, text }: Mark, sentence: Sentence): string | undefined {
  const span = sentence.spans.find(({ start, end }) => start <= token && token < end);
  const at = `${sentence.cohorts[token].word.form}${text}`;
  if (kind === 'apart') return span && `${at}: it is in the unit "${span.unit.word.form}"`;
  if (kind === 'unit' && span?.end !== token + 1) return `${at}: no unit ends here`;
  const cohort = kind === 'unit' && span ? span.unit : sentence.cohorts[token];
  const wanted = fitting(pattern, cohort);
  if (wanted.length === 0) return `${at}: no candidate fits the mark; it has ${listed(cohort.parses)}`;
  const survivors = cohort.survivors();
  const found = survivors.filter((parse) => wanted.includes(parse));
  if (kind === 'none') return found.length > 0 ? `${at}: ${listed(found)} survives` : undefined;
  if (found.length === 0) return `${at}: only ${listed(survivors)} is left`;
  if (kind === 'some' || found.length === survivors.length) return undefined;
  return `${at}: ${listed(survivors.filter((parse) => !found.includes(parse)))} survives too`;
}

function runAlone(grammar: Grammar, rule: Rule, sentence: Sentence): void {
  const actor = new Actor(grammar.view(sentence), undefined);
  const program = grammar.program(rule.stage);
  program.sweep(rule, actor);
  actor.settleVotes(program.tally);
}

/**
 * The examples that their rule meets with no help from others, and under which source of words. An edit elsewhere in
 * the grammar keeps the same rules, and so need not run these again.
 */
const metAlone = new WeakMap<Written, WordsOfText>();

function faultOfExample(grammar: Grammar, rule: Rule, example: Written, wordsOf: WordsOfText): string | undefined {
  if (metAlone.get(example) === wordsOf) return undefined;
  const { words, marks } = readExample(example.text, wordsOf);
  if (marks.length === 0) return 'the example expects nothing; mark a word, as in sonra[Postp]';
  const firstFault = (sentence: Sentence): string | undefined =>
    marks.map((mark) => faultOf(mark, sentence)).find((fault) => fault);
  const asksForChange = marks.some(({ kind }) => kind !== 'some' && kind !== 'apart');
  const alone = sentenceOf(words);
  if (asksForChange && !firstFault(alone)) return 'the marks are met before the rule runs; mark an ambiguous word';
  runAlone(grammar, rule, alone);
  const fault = firstFault(alone);
  if (!fault) return void metAlone.set(example, wordsOf);

  const after = sentenceOf(words);
  runUpTo(grammar, rule, after);
  if (!firstFault(after)) return fault;
  runAlone(grammar, rule, after);
  return firstFault(after) && fault;
}

/** Runs the examples of these rules, which are all of the grammar's unless given. */
export function runExamples(grammar: Grammar, wordsOf: WordsOfText, rules = grammar.rules): ExampleResult[] {
  return rules.flatMap((rule) =>
    rule.examples.map((example) => {
      try {
        const fault = faultOfExample(grammar, rule, example, wordsOf);
        return { rule, example, passed: fault === undefined, message: fault ?? '' };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { rule, example, passed: false, message: error.reason };
      }
    }),
  );
}

/** A failed example as an error at its place. */
export function exampleDiagnostic({ rule, example, message }: ExampleResult): Diagnostic {
  return { ...example.location, severity: 'error', message: `an example of "${rule.name}" fails: ${message}` };
}
