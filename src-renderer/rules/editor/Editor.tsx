import { type ReactElement, useEffect, useRef, useState } from 'react';
import { MENU_EDIT, runCommand } from '../../commands/keyboard.ts';
import { useLayout } from '../../shell/layout.ts';
import type { Measures } from '../measures.ts';
import { useRules } from '../store.ts';
import { strings } from '../strings.ts';
import { showScores } from './lenses.ts';
import { markRules, showExamples } from './marks.ts';
import { modelOf } from './models.ts';
import { monaco } from './monaco.ts';

type CodeEditor = monaco.editor.IStandaloneCodeEditor;
type Model = monaco.editor.ITextModel;
type Target = { readonly file: string; readonly line: number; readonly column?: number };

/** Where each file's cursor and scroll stood. */
const viewStates = new WeakMap<Model, monaco.editor.ICodeEditorViewState | null>();

// Monaco would take Ctrl+K as the first half of a chord.
monaco.editor.registerCommand('tezgah.palette', () => runCommand('palette'));
monaco.editor.addKeybindingRule({ keybinding: monaco.KeyMod.CtrlCmd | monaco.KeyCode.KeyK, command: 'tezgah.palette' });

monaco.editor.registerCommand('tezgah.text', () => runCommand('text'));
monaco.editor.addKeybindingRule({ keybinding: monaco.KeyCode.F6, command: 'tezgah.text' });

// Turkish layouts have no key of their own for the slash; on Q it is Shift+7.
monaco.editor.addKeybindingRule({
  keybinding: monaco.KeyMod.CtrlCmd | monaco.KeyMod.Shift | monaco.KeyCode.Digit7,
  command: 'editor.action.commentLine',
});

function show(editor: CodeEditor, model: Model | null): void {
  const old = editor.getModel();
  if (old === model) return;
  if (old) viewStates.set(old, editor.saveViewState());
  editor.setModel(model);
  if (!model) return;
  editor.restoreViewState(viewStates.get(model) ?? null);
  useRules.setState({ line: editor.getPosition()?.lineNumber ?? 1 });
}

function goTo(editor: CodeEditor, model: Model, { file, line, column = 1 }: Target): void {
  const lineNumber = Math.min(line, model.getLineCount());
  useRules.setState({ file });
  show(editor, model);
  editor.setPosition({ lineNumber, column });
  editor.setScrollTop(editor.getTopForLineNumber(Math.max(1, lineNumber - 1)), monaco.editor.ScrollType.Immediate);
}

function create(element: HTMLElement): CodeEditor {
  const editor = monaco.editor.create(element, {
    model: null,
    acceptSuggestionOnEnter: 'smart',
    automaticLayout: true,
    codeLensFontFamily: '"Inter Variable", system-ui, sans-serif',
    codeLensFontSize: 11,
    fixedOverflowWidgets: true,
    folding: false,
    fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
    fontSize: 12,
    glyphMargin: true,
    guides: { indentation: false },
    lineHeight: 19,
    lineNumbersMinChars: 2,
    minimap: { enabled: false },
    overviewRulerBorder: false,
    padding: { top: 6, bottom: 38 },
    quickSuggestions: { other: 'on', comments: 'off', strings: 'off' },
    scrollBeyondLastLine: false,
    scrollbar: { useShadows: false, verticalScrollbarSize: 10 },
    wordBasedSuggestions: 'off',
    wordWrap: 'on',
    wrappingIndent: 'indent',
  });
  editor.onDidChangeCursorPosition(({ position }) => useRules.setState({ line: position.lineNumber }));
  return editor;
}

export function Editor({ measures: { scores, examples } }: { measures: Measures }): ReactElement {
  const label = strings.useT()('editor');
  const element = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<CodeEditor>();
  const file = useRules((state) => state.file);
  const texts = useRules((state) => state.texts);
  const view = useRules((state) => state.view);
  const stepAt = useRules((state) => state.stepAt);
  const inDialog = useLayout((state) => state.dialog !== undefined);
  const interrupted = useRef(false);
  const target = useLayout((state) => state.ruleTarget);

  useEffect(() => {
    const host = element.current as HTMLElement;
    const made = create(host);
    const fromMenu = (event: Event): void => {
      if (!made.hasTextFocus()) return;
      event.preventDefault();
      made.trigger('menu', (event as CustomEvent<string>).detail, null);
    };
    // In the text, letters decide tokens. An Escape meant for a list of completions must not send the typing there.
    const keepEscape = (event: KeyboardEvent): unknown => event.key === 'Escape' && event.preventDefault();
    host.addEventListener(MENU_EDIT, fromMenu);
    host.addEventListener('keydown', keepEscape);
    setEditor(made);
    return () => {
      host.removeEventListener(MENU_EDIT, fromMenu);
      host.removeEventListener('keydown', keepEscape);
      show(made, null);
      made.dispose();
    };
  }, []);

  useEffect(() => editor?.updateOptions({ ariaLabel: `${file}: ${label}` }), [editor, label, file]);

  useEffect(() => {
    if (editor) show(editor, texts.some(({ name }) => name === file) && file ? modelOf(file) : null);
  }, [editor, file, texts]);

  useEffect(() => {
    const model = target && texts.length > 0 && modelOf(target.file);
    if (!editor || !model) return;
    useLayout.setState({ ruleTarget: undefined });
    goTo(editor, model, target);
    if (!target.keepFocus) editor.focus();
  }, [editor, target, texts]);

  // The keys come back after a dialog that was opened from here.
  useEffect(
    () =>
      useLayout.subscribe((now, before) => {
        if (now.dialog && !before.dialog) interrupted.current = editor?.hasTextFocus() === true;
      }),
    [editor],
  );
  useEffect(() => {
    if (inDialog || !interrupted.current) return;
    interrupted.current = false;
    editor?.focus();
  }, [editor, inDialog]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the lenses also word themselves in the label's language
  useEffect(() => showScores(scores.value?.rules ?? []), [scores.value, label]);

  useEffect(() => {
    if (examples.value && examples.value.stamp === view?.stamp) showExamples(examples.value.examples);
  }, [examples.value, view]);

  useEffect(() => {
    const model = file === undefined ? null : modelOf(file);
    if (model) void markRules(model, view?.off ?? [], stepAt?.file === file ? stepAt?.line : undefined);
  }, [file, view, stepAt]);

  // The editor follows the steps as a debugger's does, but never while it is being typed in.
  useEffect(() => {
    const model = stepAt && modelOf(stepAt.file);
    if (!editor || !model || editor.hasTextFocus()) return;
    goTo(editor, model, stepAt);
  }, [editor, stepAt]);

  return <div ref={element} className="rule-editor" />;
}
