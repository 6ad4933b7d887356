/** Completion, hover, outline, definitions and quick fixes. The engine's own parser answers for each. */
import type { HighlightKind, Method, OutlineEntry, Params, Result } from '../../../src-main/workbench/api.ts';
import { currentLanguage } from '../../language/strings.ts';
import { revealRule } from '../../shell/layout.ts';
import { ask } from '../store.ts';
import { strings } from '../strings.ts';
import { provideColours } from './colours.ts';
import { fileOf, provideModels, uriOf } from './models.ts';
import { LANGUAGE, monaco, rangeOf } from './monaco.ts';

const { languages } = monaco;
const { CompletionItemKind: Item, SymbolKind } = languages;
type Model = monaco.editor.ITextModel;

const ITEM_KINDS: Readonly<Partial<Record<HighlightKind, monaco.languages.CompletionItemKind>>> = {
  feature: Item.Field,
  value: Item.EnumMember,
  variable: Item.Variable,
  set: Item.Enum,
  action: Item.Function,
  stage: Item.Module,
};
const SYMBOL_KINDS = { stage: SymbolKind.Namespace, set: SymbolKind.Enum, rule: SymbolKind.Function };
// biome-ignore lint/suspicious/noTemplateCurlyInString: these are the places of a Monaco snippet
const RULE_SNIPPET = 'rule ${1:name} "${2:reason}"\n\t${3:Finalcat = Noun} : ${4:Output}.';

/** Undefined for a text that is no file of the draft, or while the service is away: the editor then offers nothing. */
async function about<M extends Method>(
  method: M,
  model: Model,
  position?: monaco.Position,
): Promise<Result<M> | undefined> {
  const file = fileOf(model.uri);
  if (file === undefined) return undefined;
  return ask(method, { file, line: position?.lineNumber, column: position?.column } as Params<M>).catch(
    () => undefined,
  );
}

export const outlineOf = async (model: Model): Promise<OutlineEntry[]> => (await about('ruleOutline', model)) ?? [];

async function provideCompletionItems(
  model: Model,
  at: monaco.Position,
  { triggerCharacter }: monaco.languages.CompletionContext,
): Promise<monaco.languages.CompletionList> {
  // A space opens the list only where a value or an action must follow.
  const idle = triggerCharacter === ' ' && !/[=:] $/.test(model.getLineContent(at.lineNumber).slice(0, at.column - 1));
  const found = idle ? [] : ((await about('ruleCompletions', model, at)) ?? []);
  const suggestions = found.map(({ label, kind, location, ...help }, rank) => ({
    label: { label, description: help[currentLanguage()] },
    kind: ITEM_KINDS[kind] ?? Item.Keyword,
    insertText: label === 'rule' ? RULE_SNIPPET : label,
    insertTextRules: label === 'rule' ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
    sortText: String(rank).padStart(5, '0'),
    range: rangeOf(location),
  }));
  return { suggestions };
}

/** Help may quote the user's own text, which must not be read as Markdown. */
export const asText = (line: string): monaco.IMarkdownString => ({ value: line.replace(/[!-/:-@[-`{-~]/g, '\\$&') });

async function provideHover(model: Model, at: monaco.Position): Promise<monaco.languages.Hover | undefined> {
  const help = await about('ruleHover', model, at);
  return help && { range: rangeOf(help.location), contents: help[currentLanguage()].split('\n').map(asText) };
}

function quickFix(model: Model, marker: monaco.editor.IMarkerData): monaco.languages.CodeAction[] {
  const meant = /did you mean "([^"]+)"\?/.exec(marker.message)?.[1];
  if (!meant) return [];
  const textEdit = { range: marker, text: model.getValueInRange(marker).replace(/[^@.]*$/, meant.replace(/^@/, '')) };
  const edit = { edits: [{ resource: model.uri, versionId: model.getVersionId(), textEdit }] };
  return [
    { title: strings.t('changeTo', { meant }), kind: 'quickfix', isPreferred: true, diagnostics: [marker], edit },
  ];
}

languages.register({ id: LANGUAGE });
provideColours();
provideModels();

languages.setLanguageConfiguration(LANGUAGE, {
  comments: { lineComment: '#' },
  brackets: [['(', ')']],
  autoClosingPairs: [
    { open: '(', close: ')', notIn: ['string', 'comment'] },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
  wordPattern: /[@\p{L}\p{N}_][\p{L}\p{N}_-]*/gu,
  onEnterRules: [{ beforeText: /^rule\s/i, action: { indentAction: languages.IndentAction.Indent } }],
});

languages.registerCompletionItemProvider(LANGUAGE, { triggerCharacters: ['@', '_', ' '], provideCompletionItems });
languages.registerHoverProvider(LANGUAGE, { provideHover });

languages.registerDefinitionProvider(LANGUAGE, {
  async provideDefinition(model, at) {
    const place = await about('ruleDefinition', model, at);
    return place && { uri: uriOf(place.file), range: rangeOf(place) };
  },
});

languages.registerDocumentSymbolProvider(LANGUAGE, {
  provideDocumentSymbols: async (model) =>
    (await outlineOf(model)).map(({ kind, name, detail, location }) => {
      const range = rangeOf(location);
      return { name, detail, kind: SYMBOL_KINDS[kind], tags: [], range, selectionRange: range.collapseToStart() };
    }),
});

languages.registerCodeActionProvider(LANGUAGE, {
  provideCodeActions: (model, _, { markers }) => ({
    actions: markers.flatMap((marker) => quickFix(model, marker)),
    dispose() {},
  }),
});

// A definition in another file.
monaco.editor.registerEditorOpener({
  openCodeEditor(_, uri, at) {
    const file = fileOf(uri);
    if (file !== undefined && at) revealRule(file, 'lineNumber' in at ? at.lineNumber : at.startLineNumber);
    return file !== undefined;
  },
});
