import type { Cause, Stage } from '../morphology/cohort.ts';
import type { Location } from './diagnostic.ts';
import type { FeaturePath } from './feature.ts';
import type { Mask, ParseTest } from './parse-test.ts';
import type { PhraseList } from './phrase-list.ts';
import type { Template } from './template.ts';

export const ACTIONS = ['Null', 'Output', 'Delete', 'Compose', 'Vote', 'Context'] as const;
export type Action = (typeof ACTIONS)[number];

/** Votes are counted in thousandths, as whole numbers, so that the order of adding cannot change a tally. */
export const VOTE_SCALE = 1000;

/** A condition's text and place, for explaining why it failed. */
export interface Written {
  readonly text: string;
  readonly location: Location;
}

export interface ParseCondition extends Written {
  readonly test: ParseTest;
}

/** `Case = _C` or `Case != _C`. */
export interface Link extends Written {
  readonly path: FeaturePath;
  /** Index into the rule's `variables`. */
  readonly variable: number;
  readonly negated: boolean;
}

/** A condition on the token as a whole. */
export interface TokenCheck extends Written {
  readonly kind: 'place' | 'unambiguous' | 'has';
  readonly negated: boolean;
  /** For `place`: word numbers from 1, and -1 for the last word. */
  readonly places: readonly number[];
  /** For `has`. */
  readonly mask: Mask | undefined;
}

export interface Barrier extends Written {
  readonly mask: Mask;
  readonly careful: boolean;
}

export interface PhraseCondition extends Written {
  readonly lists: readonly PhraseList[];
}

export interface Term extends Written {
  /** The positions searched, nearest first; equal unless the term scans. */
  readonly from: number;
  readonly to: number;
  /** `from` counts from where the term before matched, as that was found by a scan, and not from the current word. */
  readonly follows: boolean;
  /** Its position is known before matching. */
  readonly fixed: boolean;
  /** How many of the surviving parses must match. */
  readonly quantifier: 'some' | 'every' | 'none';
  readonly conditions: readonly ParseCondition[];
  /** All of `conditions` at once. */
  readonly mask: Mask;
  /** Those that bind come before those that are negated. */
  readonly links: readonly Link[];
  readonly checks: readonly TokenCheck[];
  readonly phrase: PhraseCondition | undefined;
  readonly barrier: Barrier | undefined;
  readonly action: Action;
  /** For `Vote`, in units of 1 / VOTE_SCALE. */
  readonly weight: number;
  /** For `Compose`. */
  readonly template: Template | undefined;
}

export interface Rule {
  /** `file:line` when the rule gives none. */
  readonly name: string;
  readonly reason: string;
  readonly score: number | undefined;
  readonly stage: Stage;
  /** The same for the rules of a file that stand under one `stage` statement. */
  readonly block: number;
  readonly file: string;
  readonly line: number;
  /** From its first word to its full stop. */
  readonly location: Location;
  readonly examples: readonly Written[];
  /** Switched off by `GrammarOptions.disabled`: it is listed, and its examples run, but it is not applied. */
  readonly disabled: boolean;
  readonly cause: Cause;
  readonly kind: 'constraint' | 'vote' | 'compose';
  readonly terms: readonly Term[];
  /** A constraint that masks alone decide: it has no variables or phrases. */
  readonly direct: boolean;
  readonly variables: readonly string[];
  /** For each variable, the index of the last term that needs its value. */
  readonly lastUse: readonly number[];
}

/** Whether the term's action does anything to its token. */
export const acts = (term: Term): boolean => term.action !== 'Null' && term.action !== 'Context';

/** What one match of a rule did at one token. */
export interface FiringMatch {
  /** Index in the sentence. For a multi-word unit, its last token. */
  token: number;
  action: string;
  /** Indexes into the token's parses. */
  parses: number[];
  removed: number[];
  weight?: number;
  /** Where the term matched a multi-word unit: its span, and indexes into the unit's own parses. */
  unit?: { start: number; end: number; parses: number[]; removed: number[] };
}

/** A match of a rule that removed parses, voted or composed; or the tally of votes at one token. */
export interface Firing {
  cause: Cause;
  matches: FiringMatch[];
  /** The first few bindings under which the rule held. */
  bindings: Record<string, string>[];
}

export interface Tracer {
  (firing: Firing): void;
  /** The firing of a `direct` rule may come with its cause alone, which spares building the match. */
  readonly brief?: boolean;
}
