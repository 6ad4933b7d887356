import { randomUUID } from 'node:crypto';
import type { Diagnostic, Grammar, RuleFile } from '../../grammar/grammar.ts';
import type { Analyzer } from '../../morphology/analyzer.ts';
import type { Project } from '../../project/project.ts';
import { type RuleSet, readDraft, sameFiles, writeDraft } from '../../project/rule-sets.ts';
import { compileRules } from '../pipeline.ts';

export const errorsOf = ({ diagnostics }: Grammar): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === 'error');

/** The rules as saved, as typed, and as they tag. It never changes: each edit gives another. */
export class RuleDraft {
  /** Tells a page whether the texts that it holds are these. */
  readonly stamp = randomUUID();
  readonly saved: readonly RuleFile[];
  readonly typed: readonly RuleFile[];
  readonly live: RuleSet;
  /** Of `live`. */
  readonly grammar: Grammar;
  /** Of `typed`, less its faulty rules. */
  readonly typedGrammar: Grammar;
  readonly #analyzer: Analyzer;

  /** A file with an error tags with its text in `last`, and so do all files if that leaves an error. */
  private constructor(
    saved: readonly RuleFile[],
    typed: readonly RuleFile[],
    last: RuleSet & { grammar?: Grammar },
    analyzer: Analyzer,
    earlier?: Grammar,
  ) {
    const compile = (files: readonly RuleFile[]): Grammar =>
      last.grammar && sameFiles(files, last.files)
        ? last.grammar
        : compileRules({ files, off: last.off }, analyzer, earlier ?? last.grammar);
    this.saved = saved;
    this.typed = typed;
    this.#analyzer = analyzer;
    this.typedGrammar = compile(typed);
    const faulty = new Set(errorsOf(this.typedGrammar).map(({ file }) => file));
    let files: readonly RuleFile[] = typed.flatMap((file) =>
      faulty.has(file.name) ? last.files.filter(({ name }) => name === file.name) : [file],
    );
    let grammar = faulty.size === 0 ? this.typedGrammar : compile(files);
    if (errorsOf(grammar).length > 0) [files, grammar] = [last.files, compile(last.files)];
    this.grammar = grammar;
    this.live = { files, off: last.off.filter((off) => grammar.rules.some(({ name }) => name === off)) };
  }

  /** `grammar` is that of the stored draft's live rules, where it has been compiled already. */
  static of(project: Project, analyzer: Analyzer, grammar?: Grammar): RuleDraft {
    const { typed, live } = readDraft(project);
    return new RuleDraft(project.ruleFiles(), typed, { ...live, grammar }, analyzer);
  }

  get unsaved(): boolean {
    return !sameFiles(this.typed, this.saved);
  }

  with(typed: readonly RuleFile[], off = this.live.off): RuleDraft {
    const grammar = off === this.live.off ? this.grammar : undefined;
    return new RuleDraft(
      this.saved,
      typed,
      { files: this.live.files, off, grammar },
      this.#analyzer,
      this.typedGrammar,
    );
  }

  /** Rules can be tried out on a read-only project, though not kept. */
  keepIn(project: Project): void {
    if (!project.store.readOnly) writeDraft(project, this);
  }
}
