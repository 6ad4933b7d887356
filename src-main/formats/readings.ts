/**
 * Formats that list a token's parses and have no field for who chose one: trmor, cg, apertium and lisp. What they
 * cannot say goes into one remark a sentence, in a place that other tools pass over:
 *
 *     pick=first machine=2:choose,5:model,6:open
 *
 * `pick=first` says that a token's first parse is its label. `machine` lists, by position from 1, the tokens that no
 * person decided.
 */
import type { WriteOptions } from './codec.ts';
import { type CorpusToken, isMachineChoice } from './corpus.ts';
import { oncePerText } from './ready-text.ts';
import { sortedCandidates } from './sentence-builder.ts';

const NONE: readonly string[] = [];

/** The parses to write for a token, the chosen one first. */
export function readingsOf(token: CorpusToken, options: WriteOptions): readonly string[] {
  const { parse, alternatives = NONE, candidates = NONE } = token;
  const withCandidates = options.candidates || (parse === undefined && alternatives.length === 0);
  if (parse !== undefined && alternatives.length === 0) {
    return withCandidates ? [parse, ...candidates.filter((other) => other !== parse)] : [parse];
  }
  if (parse !== undefined && !withCandidates && !alternatives.includes(parse)) return [parse, ...alternatives];
  return [
    ...new Set([...(parse === undefined ? NONE : [parse]), ...alternatives, ...(withCandidates ? candidates : NONE)]),
  ];
}

/** The stage that chose the token's parse, as one plain word, if that is to be written. */
export function machineMark(token: CorpusToken, options: WriteOptions): string | undefined {
  return options.markMachine && isMachineChoice(token) ? token.decidedBy?.replace(/\W/g, '_') || 'machine' : undefined;
}

/** Empty where the parses say it all. `firstIsPick` is for a format in which the first parse is always the label. */
export function remarkOn(tokens: readonly CorpusToken[], options: WriteOptions, firstIsPick = false): string {
  if (!options.markMachine && tokens.every((token) => isMachineChoice(token) && token.parse !== undefined)) return '';
  const stated = (token: CorpusToken): boolean => options.markMachine || !isMachineChoice(token);
  const several = (token: CorpusToken): boolean => readingsOf(token, options).length > 1;
  const picks = !firstIsPick && tokens.some((token) => token.parse !== undefined && stated(token) && several(token));
  const marks: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const unlabelled = token.parse === undefined && (picks || (firstIsPick && stated(token))) && several(token);
    const mark = unlabelled ? 'open' : machineMark(token, options);
    if (mark) marks.push(`${at + 1}:${mark}`);
  }
  const machine = marks.length > 0 ? `machine=${marks.join(',')}` : '';
  return picks ? `pick=first ${machine}`.trimEnd() : machine;
}

export interface Remark {
  readonly firstIsPick: boolean;
  /** By token index. */
  readonly machine: ReadonlyMap<number, string>;
  /** The index of the last marked token, or -1. */
  readonly lastMarked: number;
}

export const NO_REMARK: Remark = { firstIsPick: false, machine: new Map(), lastMarked: -1 };

const readMark = oncePerText((mark) => {
  const [position, stage] = mark.split(':', 2);
  return { position: Number(position), stage: stage || 'machine' };
});

export function readRemark(text: string): Remark {
  const marks = /\bmachine=(\S+)/.exec(text)?.[1].split(',') ?? [];
  const machine = new Map<number, string>();
  let lastMarked = -1;
  for (const mark of marks) {
    const { position, stage } = readMark(mark);
    machine.set(position - 1, stage);
    lastMarked = (position || 0) - 1;
  }
  return { firstIsPick: text.includes('pick=first'), machine, lastMarked };
}

/** Several parses are mere candidates, unless the first is known to be the pick. */
export function tokenWithReadings(
  form: string,
  readings: readonly string[],
  firstIsPick = false,
  decidedBy?: string,
): CorpusToken {
  return tokenWithCandidates(form, sortedCandidates(readings), readings[0], firstIsPick, decidedBy);
}

/** The same once the parses are sorted. `parse` is the one that came first. */
export function tokenWithCandidates(
  form: string,
  candidates: readonly string[],
  parse: string,
  firstIsPick: boolean,
  decidedBy: string | undefined,
): CorpusToken {
  const labelled = candidates.length === 1 || (firstIsPick && candidates.length > 1 && decidedBy !== 'open');
  if (decidedBy === undefined) return labelled ? { form, candidates, parse } : { form, candidates };
  return labelled ? { form, candidates, parse, decidedBy } : { form, candidates, decidedBy };
}
