/** Typing, saving, and the editor's questions about the language. */
import { complete } from '../../grammar/editor/completion.ts';
import { hover } from '../../grammar/editor/hover.ts';
import { definition, outline } from '../../grammar/editor/outline.ts';
import type { WordsOfText } from '../../grammar/example-text.ts';
import { runExamples } from '../../grammar/examples.ts';
import type { Analyzer } from '../../morphology/analyzer.ts';
import type { Task } from '../../project/task.ts';
import { segment } from '../../text/segment.ts';
import type { Handlers } from '../methods/handlers.ts';
import type { Workspace } from '../workspace.ts';
import type { RuleDraft } from './draft.ts';
import type { ExampleView, LabResults, RulesView } from './views.ts';

function rulesView(draft: RuleDraft, withTexts: boolean): RulesView {
  const { stamp, typed, saved, unsaved, live, typedGrammar } = draft;
  return {
    stamp,
    files: typed.map(({ name, text }) => ({ name, unsaved: saved.find((file) => file.name === name)?.text !== text })),
    texts: withTexts ? typed : undefined,
    diagnostics: typedGrammar.diagnostics,
    unsaved,
    off: live.off,
  };
}

const wordSources = new WeakMap<Analyzer, WordsOfText>();

/** The same function for the same analyzer, so that examples that passed under it are known again. */
export function wordsOfText(analyzer: Analyzer): WordsOfText {
  const wordsOf: WordsOfText =
    wordSources.get(analyzer) ??
    ((text) => [...segment(text)].flatMap(({ tokens }) => tokens.map(({ form }) => analyzer.analyze(form))));
  wordSources.set(analyzer, wordsOf);
  return wordsOf;
}

function* examples(workspace: Workspace): Task<LabResults['ruleExamples']> {
  const { stamp, typedGrammar: grammar } = workspace.lab.draft;
  const wordsOf = wordsOfText(workspace.pipeline.parts.analyzer);
  const views: ExampleView[] = [];
  for (const [done, rule] of grammar.rules.entries()) {
    for (const { example, passed, message } of runExamples(grammar, wordsOf, [rule]))
      views.push({ rule: rule.name, place: example.location, fault: passed ? undefined : message });
    yield done / grammar.rules.length;
  }
  return { stamp, examples: views };
}

const examplesRun = new WeakMap<RuleDraft, LabResults['ruleExamples']>();

export const editingMethods: Handlers<
  | 'rules'
  | 'editRules'
  | 'saveRules'
  | 'discardRules'
  | 'switchRules'
  | 'ruleOutline'
  | 'ruleCompletions'
  | 'ruleHover'
  | 'ruleDefinition'
  | 'ruleExamples'
> = {
  rules: ({ known }, { workspace: { lab } }) => rulesView(lab.draft, known !== lab.draft.stamp),

  editRules({ known, file, text }, { workspace: { lab } }) {
    const behind = known !== lab.draft.stamp;
    lab.write(file, text);
    return rulesView(lab.draft, behind);
  },

  saveRules: ({ note = '' }, { workspace }) => workspace.lab.save(note),
  discardRules: (_, { workspace: { lab } }) => lab.edit(lab.draft.saved, []),

  switchRules({ rules, on }, { workspace: { lab } }) {
    const others = lab.draft.live.off.filter((name) => !rules.includes(name));
    lab.edit(lab.draft.typed, on ? others : [...others, ...rules.map((name) => lab.rule(name).name)]);
  },

  ruleOutline: ({ file }, { workspace }) => outline(workspace.lab.file(file)),
  ruleCompletions: ({ file, line, column }, { workspace }) => complete(workspace.lab.draft.typed, file, line, column),
  ruleHover: ({ file, line, column }, { workspace }) => hover(workspace.lab.draft.typed, file, line, column),
  ruleDefinition: ({ file, line, column }, { workspace }) => definition(workspace.lab.draft.typed, file, line, column),

  async ruleExamples(_, { workspace }) {
    const { draft } = workspace.lab;
    const run = examplesRun.get(draft) ?? (await workspace.scheduler.run('ruleExamples', examples(workspace), 'quiet'));
    examplesRun.set(draft, run);
    return run;
  },
};
