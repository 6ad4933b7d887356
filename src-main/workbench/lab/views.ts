/** What the rule lab tells a page. All of it is plain JSON. */
import type { Diagnostic, RuleFile, Location as RulePlace } from '../../grammar/diagnostic.ts';
import type { Completion } from '../../grammar/editor/completion.ts';
import type { Hover } from '../../grammar/editor/hover.ts';
import type { OutlineEntry } from '../../grammar/editor/outline.ts';
import type { Explanation } from '../../grammar/why-not.ts';
import type { Cause } from '../../morphology/cohort.ts';
import type { RuleVersion } from '../../project/rule-sets.ts';
import type { Hit, Hits } from '../views.ts';

export type { Diagnostic, OutlineEntry, RuleFile, RulePlace, RuleVersion };

export interface RulesView {
  readonly stamp: string;
  /** The draft's files, in the order in which they run. */
  readonly files: readonly { readonly name: string; readonly unsaved: boolean }[];
  /** Their texts, unless the page has them. */
  readonly texts?: readonly RuleFile[];
  readonly diagnostics: readonly Diagnostic[];
  readonly unsaved: boolean;
  /** The names of the rules that are switched off. */
  readonly off: readonly string[];
}

export interface ExampleView {
  readonly rule: string;
  readonly place: RulePlace;
  /** Why it fails, if it does. */
  readonly fault?: string;
}

/** A file that two sets of rules do not share word for word. A text is undefined where the set lacks the file. */
export interface FileDifference {
  readonly name: string;
  readonly before?: string;
  readonly after?: string;
}

export interface VersionView {
  /** From the version before to this one. */
  readonly changes: readonly FileDifference[];
  /** From this version to the draft. */
  readonly since: readonly FileDifference[];
}

export type TokenInContext = Pick<Hit, 'document' | 'row' | 'sentence' | 'token' | 'left' | 'form' | 'right'>;

/**
 * A token stands best with its gold parse alone, next with the gold among others, and worst without it. It is
 * `fixed` when it moves up, `broken` when it moves down, and `changed` when it has other parses and stands as before.
 */
export type ChangeKind = 'fixed' | 'broken' | 'changed';

export interface TokenChange extends TokenInContext {
  readonly kind: ChangeKind;
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** Undefined where the gold is not among the candidates. */
  readonly gold?: string;
  /** The rule that now removes a parse of the token, or no longer does. */
  readonly rule?: string;
}

/** `tokens` lists the broken first, and may stop short of the counts. */
export interface Changes extends Readonly<Record<ChangeKind, number>> {
  readonly tokens: readonly TokenChange[];
}

/** Recall, precision and ambiguity are those of the rules, before the model. Accuracy is of the model's choice. */
export interface GoldFigures {
  readonly recall: number;
  readonly precision: number;
  readonly ambiguity: number;
  readonly accuracy?: number;
}

/** The draft against the saved rules, on the gold, blind to the picks. */
export interface Effect {
  readonly stamp: string;
  readonly tokens: number;
  /** The gold tokens that a model chooses for and has not trained on. `accuracy` and `model` count only these. */
  readonly scored: number;
  readonly before: GoldFigures;
  readonly after: GoldFigures;
  /** In the parses that the rules leave, and in the one that the model then chooses. */
  readonly rules: Changes;
  readonly model: Changes;
}

export interface RuleScore {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly state: 'on' | 'off' | 'stageOff';
  /** Matches that removed parses, voted or composed. */
  readonly matches: number;
  readonly removed: number;
  readonly goldRemoved: number;
  /** Of the parses that it removed from gold tokens, the share that were wrong. Undefined where there are none. */
  readonly precision?: number;
  readonly milliseconds: number;
}

export interface RuleScores {
  readonly stamp: string;
  /** In the sentences that were scored. */
  readonly tokens: number;
  readonly rules: readonly RuleScore[];
}

export interface RuleHit extends TokenInContext {
  /** Where it is `harmful`, only the gold. */
  readonly removed: readonly string[];
  readonly harmful: boolean;
}

/** One match of a rule, or all that the context statistics or the model did. Parses are indexes. */
export interface RuleStep {
  readonly cause: Cause;
  readonly reason?: string;
  readonly tokens: readonly {
    readonly token: number;
    readonly action: string;
    readonly removed: readonly number[];
    /** The model may overrule a rule. */
    readonly restored: readonly number[];
  }[];
  readonly bindings: readonly Readonly<Record<string, string>>[];
}

export interface SentenceSteps {
  /** `open`: how many parses the token has before the first step. */
  readonly tokens: readonly {
    readonly form: string;
    readonly parses: readonly string[];
    readonly open: number;
    readonly gold?: string;
  }[];
  readonly steps: readonly RuleStep[];
}

export interface WhyNot extends Explanation {
  readonly rule: string;
  /** Neither it nor its stage is switched off. */
  readonly running: boolean;
  readonly forms: readonly string[];
}

/** From picks, or one of the learner's two kinds. */
export type ProposalKind = 'correction' | 'choose' | 'delete';

/** A rule on offer, with what it alone would do to the gold: to the final choice, where a model may be scored. */
export interface Proposal {
  readonly kind: ProposalKind;
  readonly name: string;
  readonly reason: string;
  readonly text: string;
  readonly fixed: number;
  readonly broken: number;
  /** Some of those, the broken first. */
  readonly changes: readonly TokenChange[];
  /** The learner's score, the tokens that the rule narrowed in training, and its rank among those of its kind. */
  readonly learned?: { readonly score: number; readonly tokens: number; readonly order: number };
}

type RuleLine = Pick<RulePlace, 'file' | 'line'>;
type Done = undefined;

export interface LabResults {
  rules: RulesView;
  editRules: RulesView;
  saveRules: Done;
  discardRules: Done;
  switchRules: Done;

  addRuleFile: { readonly file: string };
  renameRuleFile: { readonly file: string };
  moveRuleFile: Done;
  removeRuleFile: Done;
  /** `doubtful`: the files whose encoding had to be guessed, and what was guessed. */
  importRules: { readonly files: readonly string[]; readonly doubtful: { paths: string[]; doubts: string[] } };
  exportRules: Done;

  /** Newest first. `unsaved` leads from the saved rules to the draft. */
  ruleVersions: { readonly versions: readonly RuleVersion[]; readonly unsaved: readonly FileDifference[] };
  ruleVersion: VersionView;
  restoreRules: Done;

  ruleOutline: OutlineEntry[];
  ruleCompletions: Completion[];
  ruleHover: Hover | undefined;
  ruleDefinition: RulePlace | undefined;
  ruleExamples: { readonly stamp: string; readonly examples: readonly ExampleView[] };

  ruleEffect: Effect;
  ruleScores: RuleScores;
  ruleHits: Hits<RuleHit>;
  ruleSteps: SentenceSteps;
  /** Undefined where no rule stands at the line. */
  whyNot: WhyNot | undefined;
  addExample: RuleLine;

  draftRules: Proposal[];
  proposeRules: Proposal[];
  learnRules: { readonly tokens: number; readonly proposals: readonly Proposal[] };
  acceptRules: RuleLine;
}
