import './language.ts';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { MENU_EDIT, runCommand } from '../../commands/keyboard.ts';
import { useLayout } from '../../shell/layout.ts';
import { useRules } from '../store.ts';
import { strings } from '../strings.ts';
import { modelOf } from './models.ts';
import { LOOK, monaco } from './monaco.ts';

type CodeEditor = monaco.editor.IStandaloneCodeEditor;

/** Where each file's cursor and scroll stood. */
const viewStates = new WeakMap<monaco.editor.ITextModel, monaco.editor.ICodeEditorViewState | null>();

// Monaco would take Ctrl+K as the first half of a chord.
monaco.editor.registerCommand('tezgah.palette', () => runCommand('palette'));
monaco.editor.addKeybindingRule({ keybinding: monaco.KeyMod.CtrlCmd | monaco.KeyCode.KeyK, command: 'tezgah.palette' });

function show(editor: CodeEditor, model: monaco.editor.ITextModel | null): void {
  const old = editor.getModel();
  if (old === model) return;
  if (old) viewStates.set(old, editor.saveViewState());
  editor.setModel(model);
  if (!model) return;
  editor.restoreViewState(viewStates.get(model) ?? null);
  useRules.setState({ line: editor.getPosition()?.lineNumber ?? 1 });
}

function create(element: HTMLElement): CodeEditor {
  const editor = monaco.editor.create(element, {
    ...LOOK,
    model: null,
    acceptSuggestionOnEnter: 'smart',
    codeLensFontFamily: '"Inter Variable", system-ui, sans-serif',
    codeLensFontSize: 11,
    glyphMargin: true,
    guides: { indentation: false },
    lineDecorationsWidth: 0,
    wordBasedSuggestions: 'off',
  });
  editor.onDidChangeCursorPosition(({ position }) => useRules.setState({ line: position.lineNumber }));
  return editor;
}

export function Editor(): ReactElement {
  const label = strings.useT()('editor');
  const element = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<CodeEditor>();
  const file = useRules((state) => state.file);
  const texts = useRules((state) => state.texts);
  const target = useLayout((state) => state.ruleTarget);

  useEffect(() => {
    const host = element.current as HTMLElement;
    const made = create(host);
    const fromMenu = (event: Event): void => {
      if (!made.hasTextFocus()) return;
      event.preventDefault();
      made.trigger('menu', (event as CustomEvent<string>).detail, null);
    };
    host.addEventListener(MENU_EDIT, fromMenu);
    setEditor(made);
    return () => {
      host.removeEventListener(MENU_EDIT, fromMenu);
      show(made, null);
      made.dispose();
    };
  }, []);

  useEffect(() => editor?.updateOptions({ ariaLabel: `${label}: ${file}` }), [editor, label, file]);

  useEffect(() => {
    if (editor) show(editor, texts.some(({ name }) => name === file) && file ? modelOf(file) : null);
  }, [editor, file, texts]);

  useEffect(() => {
    const model = target && texts.length > 0 && modelOf(target.file);
    if (!editor || !model) return;
    const lineNumber = Math.min(target.line, model.getLineCount());
    useLayout.setState({ ruleTarget: undefined });
    useRules.setState({ file: target.file });
    show(editor, model);
    editor.setPosition({ lineNumber, column: target.column ?? 1 });
    editor.revealLineNearTop(lineNumber, monaco.editor.ScrollType.Immediate);
    editor.focus();
  }, [editor, target, texts]);

  return <div ref={element} className="rule-editor" />;
}
