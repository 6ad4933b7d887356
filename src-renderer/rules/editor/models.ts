/** A Monaco model for each file of the draft. They outlive the editor, so closing the panel keeps each file's undo. */
import { diffLines } from 'diff';
import type { Diagnostic, RuleFile } from '../../../src-main/workbench/api.ts';
import { isUnsent, typed, useRules } from '../store.ts';
import { LANGUAGE, monaco, rangeOf } from './monaco.ts';

type Model = monaco.editor.ITextModel;

const SCHEME = 'rules';
const DIFF_MS = 200;

export const uriOf = (file: string): monaco.Uri => monaco.Uri.from({ scheme: SCHEME, path: `/${file}` });
export const fileOf = ({ scheme, path }: monaco.Uri): string | undefined =>
  scheme === SCHEME ? path.slice(1) : undefined;
export const modelOf = (file: string): Model | null => monaco.editor.getModel(uriOf(file));

export function eachModel(visit: (model: Model, file: string) => void): void {
  for (const model of monaco.editor.getModels()) {
    const file = fileOf(model.uri);
    if (file !== undefined) visit(model, file);
  }
}

let rewriting = false;

/** Touches only the lines that differ, so that the cursor stays, and the change can be undone like typing. */
function rewrite(model: Model, text: string): void {
  const parts = diffLines(model.getValue(), text, { timeout: DIFF_MS });
  let offset = 0;
  const edits = parts?.flatMap(({ value, added, removed }) => {
    const start = model.getPositionAt(offset);
    if (!added) offset += value.length;
    const range = monaco.Range.fromPositions(start, model.getPositionAt(offset));
    return added || removed ? [{ range, text: added ? value : '' }] : [];
  });
  rewriting = true;
  model.pushStackElement();
  model.pushEditOperations(null, edits ?? [{ range: model.getFullModelRange(), text }], () => null);
  model.pushStackElement();
  rewriting = false;
}

function takeTexts(files: readonly RuleFile[]): void {
  eachModel((model, file) => files.some(({ name }) => name === file) || model.dispose());
  for (const { name, text } of files) {
    const known = modelOf(name);
    if (known) {
      if (!isUnsent(name) && known.getValue() !== text) rewrite(known, text);
      continue;
    }
    const model = monaco.editor.createModel(text, LANGUAGE, uriOf(name));
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.updateOptions({
      tabSize: 2,
      insertSpaces: true,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    model.onDidChangeContent(() => rewriting || typed(name, model.getValue()));
  }
}

/** A file that has been typed in since keeps its underlines, which Monaco moves along with the text. */
export function underline(owner: string, diagnostics: readonly Diagnostic[]): void {
  const { Error: error, Warning: warning } = monaco.MarkerSeverity;
  eachModel((model, file) => {
    if (isUnsent(file)) return;
    const markers = diagnostics
      .filter((found) => found.file === file)
      .map((found) => ({
        ...rangeOf(found),
        message: found.message,
        severity: found.severity === 'error' ? error : warning,
      }));
    monaco.editor.setModelMarkers(model, owner, markers);
  });
}

export function provideModels(): void {
  const follow = (now = useRules.getState(), before?: typeof now): void => {
    if (now.texts !== before?.texts) takeTexts(now.texts);
    if (now.view !== before?.view) underline('diagnostics', now.view?.diagnostics ?? []);
  };
  follow();
  useRules.subscribe(follow);
}
