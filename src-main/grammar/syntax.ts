import type { Stage } from '../morphology/cohort.ts';
import type { Diagnostic, Extent, Source } from './diagnostic.ts';
import type { Lexeme } from './lexer.ts';

/** A rule file as written. No name in it has been looked up yet, so it depends on no other file. */
export interface FileSyntax {
  readonly source: Source;
  readonly lexemes: readonly Lexeme[];
  readonly rules: RuleSyntax[];
  readonly sets: SetSyntax[];
  readonly declarations: DeclarationSyntax[];
  readonly stages: Lexeme[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface RuleSyntax extends Extent {
  readonly name?: Lexeme;
  readonly reason?: string;
  readonly score?: number;
  readonly stage: Stage;
  /** How many `stage` statements come before it in its file. */
  readonly block: number;
  readonly examples: Lexeme[];
  readonly terms: readonly TermSyntax[];
}

export interface TermSyntax extends Extent {
  readonly conditions: readonly ConditionSyntax[];
  readonly action?: ActionSyntax;
}

export interface ActionSyntax extends Extent {
  readonly name: Lexeme;
  readonly argument?: Lexeme;
  /** The pairs of a 1994 feature list. */
  readonly list?: readonly (readonly [feature: Lexeme, value: Lexeme])[];
}

export type ConditionSyntax = Extent &
  (
    | { readonly kind: 'compare'; readonly name: Lexeme; readonly negated: boolean; readonly values: Lexeme[] }
    | { readonly kind: 'position'; readonly from?: number; readonly to?: number; readonly scans: boolean }
    | { readonly kind: 'name'; readonly name: Lexeme }
    | { readonly kind: 'set'; readonly name: Lexeme }
    | { readonly kind: 'call'; readonly name: Lexeme; readonly conditions: ConditionSyntax[] }
    | { readonly kind: 'not'; readonly condition: ConditionSyntax }
    | { readonly kind: 'all' | 'any'; readonly conditions: ConditionSyntax[] }
  );

/** Has `values` or `conditions`; neither when its definition could not be read. */
export interface SetSyntax extends Extent {
  readonly source: Source;
  readonly name: Lexeme;
  readonly values?: readonly Lexeme[];
  readonly conditions?: readonly ConditionSyntax[];
}

/** `feature Number = sg | pl.`, or with no feature, `tags n vblex.` */
export interface DeclarationSyntax {
  readonly feature?: Lexeme;
  readonly values: readonly Lexeme[];
}

export const RULE_STAGES: readonly Stage[] = ['multiword', 'choose', 'delete', 'learned'];
export const STATEMENTS = ['rule', 'example', 'score', 'set', 'stage', 'tags', 'feature', 'version'];
export const LANGUAGE_VERSION = 1;
