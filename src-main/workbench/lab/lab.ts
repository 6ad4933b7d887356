import type { Rule, RuleFile } from '../../grammar/grammar.ts';
import type { Analyzer } from '../../morphology/analyzer.ts';
import { recordVersion, savingRules, writeDraft } from '../../project/rule-sets.ts';
import { InputError } from '../../text/input-error.ts';
import { LIMITS } from '../../text/limits.ts';
import type { Workspace } from '../workspace.ts';
import { Bench } from './bench.ts';
import { errorsOf, RuleDraft } from './draft.ts';

/** The work that an edit makes pointless, by its names in the scheduler. */
const MEASURING = ['ruleEffect', 'ruleScores', 'ruleHits', 'ruleExamples'];

/** A project's rules while they are edited. */
export class Lab {
  readonly #workspace: Workspace;
  #draft: RuleDraft | undefined;
  #bench: Bench | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** Made when first asked for, as checking the rules is of no use to one who only annotates. */
  get draft(): RuleDraft {
    const { project, pipeline } = this.#workspace;
    this.#draft ??= RuleDraft.of(project, pipeline.parts.analyzer, pipeline.parts.grammar);
    return this.#draft;
  }

  get bench(): Bench {
    if (!this.#bench?.serves(this.#workspace)) this.#bench = new Bench(this.#workspace);
    return this.#bench;
  }

  /** These sentences have been edited, or others have been added. */
  textChanged(sentences: readonly number[]): void {
    this.#bench?.samples.outdate(sentences);
  }

  file(name: string): RuleFile {
    const file = this.draft.typed.find((known) => known.name === name);
    if (!file) throw new InputError('the project no longer has this rule file', { file: name });
    return file;
  }

  rule(name: string): Rule {
    const rule = this.draft.grammar.rules.find((known) => known.name === name);
    if (!rule) throw new InputError(`no rule "${name}" is in force; if you are typing it, mend its errors first`);
    return rule;
  }

  /** Makes these the typed files. They are on disk before anything is tagged with them. */
  edit(files: readonly RuleFile[], off?: readonly string[]): void {
    const long = files.find(({ text }) => text.length > LIMITS.ruleFileLength);
    if (long) throw new InputError('the rule file is too long; split it into several', { file: long.name });
    const workspace = this.#workspace;
    const draft = this.draft.with(files, off);
    draft.keepIn(workspace.project);
    this.#take(draft);
    if (draft.grammar !== workspace.pipeline.parts.grammar) workspace.retag({ grammar: draft.grammar });
    else workspace.around.emit({ type: 'changed' });
  }

  write(name: string, text: string): void {
    const file = this.file(name);
    this.edit(this.draft.typed.map((other) => (other === file ? { name, text } : other)));
  }

  /** Makes the draft the saved rules, as one edit that can be undone, and adds them to the history. */
  save(note: string): void {
    const { draft } = this;
    const { project, around } = this.#workspace;
    const [error] = errorsOf(draft.typedGrammar);
    if (error) throw new InputError(`${error.message}. Mend this to save; your draft is kept`, error);
    const changes = savingRules(project, draft.typed);
    if (changes.length === 0) return;
    const rewritten = changes.filter(({ before, after }) => before?.text !== after?.text);
    const names = (rewritten.length > 0 ? rewritten : changes).map(({ before, after }) => (after ?? before)?.name);
    const subject = note || (names.length > 3 ? `${names.slice(0, 3).join(', ')}, …` : names.join(', '));
    const { annotator } = around.settings;
    project.store.transaction(() => {
      recordVersion(project, annotator, '');
      project.history.commit({ label: { kind: 'rules', subject }, changes }, annotator);
      recordVersion(project, annotator, subject);
      writeDraft(project, draft);
    });
    this.#workspace.absorb(changes);
  }

  /** Reads the draft again, once the saved rules or the lexicon have changed under it. */
  reread(analyzer: Analyzer): RuleDraft {
    const { project } = this.#workspace;
    const draft = RuleDraft.of(project, analyzer);
    draft.keepIn(project);
    return this.#take(draft);
  }

  #take(draft: RuleDraft): RuleDraft {
    for (const name of MEASURING) this.#workspace.scheduler.cancel(name);
    this.#draft = draft;
    return draft;
  }
}
