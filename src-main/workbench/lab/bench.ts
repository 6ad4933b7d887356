import type { Grammar, RuleFile } from '../../grammar/grammar.ts';
import { sameFiles } from '../../project/rule-sets.ts';
import type { Outline } from '../outline.ts';
import { compileRules, type PipelineParts } from '../pipeline.ts';
import type { Workspace } from '../workspace.ts';
import type { RuleDraft } from './draft.ts';
import { Judge, type Precedents } from './judge.ts';
import { Samples } from './samples.ts';
import { Ledger } from './scores.ts';

/** What is kept between measurements of a project's rules. It holds while all but the rules and the gold stay. */
export class Bench {
  readonly samples: Samples;
  readonly #parts: PipelineParts;
  /** With context statistics on, a sentence's tags depend on which others the project has. */
  readonly #outline: Outline | undefined;
  readonly #precedents: Precedents = new WeakMap();
  #saved: { readonly files: readonly RuleFile[]; readonly judge: Judge } | undefined;
  #live: Judge | undefined;
  #finished: Judge | undefined;
  #ledger: Ledger | undefined;

  constructor(workspace: Workspace) {
    this.samples = new Samples(workspace);
    this.#parts = workspace.pipeline.parts;
    this.#outline = workspace.pipeline.batched ? workspace.outline : undefined;
  }

  serves({ pipeline: { parts }, outline }: Workspace): boolean {
    const { analyzer, stages, model } = this.#parts;
    const same = analyzer === parts.analyzer && stages === parts.stages && model === parts.model;
    return same && (this.#outline ?? outline) === outline;
  }

  ledger(grammar: Grammar): Ledger {
    if (this.#ledger?.grammar !== grammar) this.#ledger = new Ledger(this.#parts, grammar);
    return this.#ledger;
  }

  /** This judge has seen all the gold, so the next can start from its cases. */
  finished(judge: Judge): void {
    this.#finished = judge;
  }

  judges({ saved: files, live, grammar }: RuleDraft): { saved: Judge; live: Judge } {
    const judgeOf = (rules: Grammar, of: readonly RuleFile[]): Judge =>
      new Judge({ ...this.#parts, grammar: rules }, of, this.#precedents, this.#finished ?? this.#saved?.judge);
    const unchanged = live.off.length === 0 && sameFiles(live.files, files);
    if (!this.#saved || !sameFiles(this.#saved.files, files)) {
      const judge = judgeOf(
        unchanged ? grammar : compileRules({ files, off: [] }, this.#parts.analyzer, grammar),
        files,
      );
      this.#saved = { files, judge };
    }
    if (unchanged) this.#live = this.#saved.judge;
    else if (this.#live?.grammar !== grammar) this.#live = judgeOf(grammar, live.files);
    return { saved: this.#saved.judge, live: this.#live };
  }
}
