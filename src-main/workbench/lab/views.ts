/** What the rule lab tells a page. All of it is plain JSON. */
import type { Diagnostic, RuleFile, Location as RulePlace } from '../../grammar/diagnostic.ts';
import type { Completion } from '../../grammar/editor/completion.ts';
import type { Hover } from '../../grammar/editor/hover.ts';
import type { OutlineEntry } from '../../grammar/editor/outline.ts';
import type { RuleVersion } from '../../project/rule-sets.ts';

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
  /** `doubts` are about encodings. */
  importRules: { readonly files: readonly string[]; readonly doubts: readonly string[] };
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
}
