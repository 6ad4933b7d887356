/** Everything that the user can ask for by key, menu, button or palette. */
import { chooseAndMerge } from '../annotators/MergeDialog.tsx';
import { bridge } from '../bridge/bridge.ts';
import { BulkDialog } from '../bulk/BulkDialog.tsx';
import { ExportDialog } from '../export/ExportDialog.tsx';
import { PasteDialog } from '../import/PasteDialog.tsx';
import { BuildParseDialog } from '../inspector/BuildParseDialog.tsx';
import { NoteDialog } from '../inspector/NoteDialog.tsx';
import { currentLanguage } from '../language/strings.ts';
import { startReview } from '../review/ReviewPanel.tsx';
import * as lab from '../rules/actions.ts';
import { learnRules, proposeRules } from '../rules/proposals.ts';
import { startSearch } from '../search/store.ts';
import { SettingsDialog } from '../settings/SettingsDialog.tsx';
import { focusText, showDialog, showPage, showPanel, toggleEnlarged, togglePanel } from '../shell/layout.ts';
import { chooseAndOpen, importPaths, newProject, saveAs } from '../shell/projects.ts';
import { changeSettings, useSession } from '../shell/session.ts';
import * as decide from '../text/decisions.ts';
import { GoToDialog } from '../text/GoToDialog.tsx';
import { moveDocument, movePage, moveRows, moveToken, moveToRow } from '../text/moves.ts';
import { planAdvance } from '../text/route.ts';
import { SplitDialog } from '../text/SplitDialog.tsx';
import * as mend from '../text/segmentation.ts';
import { RootDialog } from '../words/RootDialog.tsx';
import { Palette } from './Palette.tsx';
import { ShortcutSheet } from './ShortcutSheet.tsx';

export const GROUPS = ['move', 'decide', 'mend', 'grammar', 'project', 'view'] as const;

export interface Command {
  readonly group: (typeof GROUPS)[number];
  /** As `chordOf` spells them. `Digit` stands for 1 to 9 and 0. */
  readonly keys: readonly string[];
  /** `option` is the index of the parse that a digit names. */
  run(option: number): unknown;
}

const inGroup =
  (group: Command['group']) =>
  (keys: string, run: Command['run']): Command => ({ group, keys: keys === '' ? [] : keys.split(' '), run });
const [move, decision, mending, grammar, project, view] = GROUPS.map(inGroup);

const buildParse = (): Promise<void> =>
  decide.withToken((detail) =>
    showDialog(BuildParseDialog, {
      form: detail.form,
      start: detail.options[decide.standingOption(detail)]?.parse ?? { root: detail.form, groups: [] },
      onBuilt: (parse: string) => decide.setGold(detail, [parse]),
    }),
  );

const applyToLike = (): Promise<void> =>
  decide.withToken((detail) => {
    const parse = detail.options[decide.standingOption(detail)]?.parse;
    if (parse) showDialog(BulkDialog, { detail, parse });
  });

const addRoot = (): Promise<void> =>
  decide.withToken(({ form, options }) => showDialog(RootDialog, { form, guess: options[0]?.parse.root }));

function backToText(): void {
  showPage('text');
  focusText();
}

export const COMMANDS = {
  nextOpen: move('N', () => planAdvance()()),
  previousOpen: move('P', () => planAdvance(true)()),
  nextToken: move('ArrowRight', () => moveToken(1)),
  previousToken: move('ArrowLeft', () => moveToken(-1)),
  selectNext: move('Shift+ArrowRight', () => moveToken(1, true)),
  selectPrevious: move('Shift+ArrowLeft', () => moveToken(-1, true)),
  nextSentence: move('ArrowDown', () => moveRows(1, 0)),
  previousSentence: move('ArrowUp', () => moveRows(-1, 0)),
  pageDown: move('PageDown', () => movePage(10)),
  pageUp: move('PageUp', () => movePage(-10)),
  firstSentence: move('Home', () => moveToRow(0)),
  lastSentence: move('End', () => moveToRow(Number.MAX_SAFE_INTEGER)),
  nextDocument: move('Shift+PageDown', () => moveDocument(1)),
  previousDocument: move('Shift+PageUp', () => moveDocument(-1)),
  goTo: move('G', () => showDialog(GoToDialog, {})),

  pick: decision('Digit', (option) => decide.pick(option)),
  accept: decision('Enter', decide.accept),
  confirmSentence: decision('C', decide.confirmSentence),
  keepAlso: decision('Shift+Digit', decide.keepAlso),
  nextParse: decision('J', () => decide.moveHighlight(1)),
  previousParse: decision('K', () => decide.moveHighlight(-1)),
  applyToLike: decision('A', applyToLike),
  clear: decision('Backspace Delete', decide.clearDecisions),
  flag: decision('F', decide.toggleFlag),
  note: decision('T', () => decide.withToken((detail) => showDialog(NoteDialog, { detail }))),
  undo: decision('Mod+Z', () => decide.step('undo')),
  redo: decision('Mod+Y Mod+Shift+Z', () => decide.step('redo')),

  buildParse: mending('B', buildParse),
  addRoot: mending('L', addRoot),
  flagParse: mending('X', () => decide.flagParse()),
  splitToken: mending('S', () => decide.withToken((detail) => showDialog(SplitDialog, { detail }))),
  mergeTokens: mending('M', mend.mergeTokens),
  splitSentence: mending('Shift+S', mend.splitSentence),
  mergeSentences: mending('Shift+M', mend.mergeSentences),
  unit: mending('U', mend.makeOrDissolveUnit),

  draftRule: grammar('D', lab.draftRule),
  addExample: grammar('E', () => lab.addExample()),
  stepThrough: grammar('Y', lab.stepThrough),
  whyNot: grammar('Shift+Y', lab.askWhyNot),
  proposeRules: grammar('Shift+D', proposeRules),
  learnRules: grammar('', () => learnRules()),
  saveRules: grammar('Mod+S', () => lab.saveRules()),

  newProject: project('Mod+N', newProject),
  open: project('Mod+O', chooseAndOpen),
  importFiles: project('Mod+I', async () => importPaths(await bridge.chooseFiles('corpus', true))),
  pasteText: project('Mod+Shift+V', () => showDialog(PasteDialog, {})),
  saveAs: project('Mod+Shift+S', saveAs),
  export: project('Mod+E', () => showDialog(ExportDialog, {})),
  mergeColleague: project('', chooseAndMerge),
  importRules: project('', lab.importRules),
  exportRules: project('', () => lab.exportRules()),

  palette: view('Mod+K', () => showDialog(Palette, {})),
  shortcuts: view('F1 ?', () => showDialog(ShortcutSheet, {})),
  text: view('Escape', backToText),
  review: view('R', startReview),
  search: view('Mod+F', () => startSearch()),
  rules: view('Mod+J', () => togglePanel('rules')),
  enlargePanel: view('Mod+U', toggleEnlarged),
  words: view('W', () => togglePanel('words')),
  history: view('H', () => togglePanel('history')),
  consistency: view('', () => showPanel('consistency')),
  annotators: view('', () => showPanel('annotators')),
  statistics: view('', () => showPage('statistics')),
  models: view('', () => showPage('models')),
  settings: view('Mod+,', () => showDialog(SettingsDialog, {})),
  theme: view('', () => changeSettings({ theme: useSession.getState().dark ? 'light' : 'dark' })),
  language: view('', () => changeSettings({ language: currentLanguage() === 'tr' ? 'en' : 'tr' })),
} satisfies Record<string, Command>;

export type CommandId = keyof typeof COMMANDS;

export const commandsIn = (group: Command['group']): CommandId[] =>
  (Object.keys(COMMANDS) as CommandId[]).filter((id) => COMMANDS[id].group === group);
