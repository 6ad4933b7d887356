/** The rule lab's commands. */
import { bridge } from '../bridge/bridge.ts';
import { saveFile } from '../export/save-file.ts';
import { call } from '../service/call.ts';
import { revealRule, showDialog, showPanel, useLayout } from '../shell/layout.ts';
import { notify } from '../shell/notices.ts';
import { loadOverview } from '../shell/session.ts';
import { moveTo, useCursor } from '../text/cursor.ts';
import { withToken } from '../text/decisions.ts';
import { EncodingDialog } from './FileDialogs.tsx';
import { search } from './proposals.ts';
import { ask, change, inStep, useRules } from './store.ts';
import { strings } from './strings.ts';

export async function saveRules(note?: string): Promise<void> {
  await inStep();
  if (!useRules.getState().view?.unsaved) return notify(strings.t('nothingToSave'));
  await change('saveRules', { note });
  if (useLayout.getState().panel !== 'rules') notify(strings.t('savedNow'));
}

/** A pick moves the cursor on, so from a token with no gold this goes back to the pick that was just made. */
async function backToPick(): Promise<void> {
  const last = (await loadOverview()).undo;
  await withToken(async ({ decision }) => {
    const place = !decision && last?.kind === 'pick' && last.place && (await call('locate', last.place));
    if (place) await moveTo(place);
  });
}

export async function draftRule(): Promise<void> {
  await backToPick();
  await withToken(({ sentence, token, form }) => search('draft', () => ask('draftRules', { sentence, token }), form));
}

/** Makes the sentence at the cursor an example of the rule `at` a line, or else of the rule that acts on the token. */
export async function addExample(at?: { file: string; line: number }): Promise<void> {
  await backToPick();
  const { location } = useCursor.getState();
  if (!location) return;
  const { file, line } = await change('addExample', { sentence: location.sentence, token: location.token, at });
  showPanel('rules');
  useLayout.setState({ ruleTarget: { file, line, keepFocus: true } });
}

/** Shows the steps of the sentence, or if they are shown, the next. */
export function stepThrough(): void {
  const { tab, question, stepsAsked } = useRules.getState();
  const shown = useLayout.getState().panel === 'rules' && tab === 'why' && question === 'steps';
  showPanel('rules');
  useRules.setState({ tab: 'why', question: 'steps', stepsAsked: stepsAsked + Number(shown) });
}

export function askWhyNot(): void {
  showPanel('rules');
  useRules.setState({ tab: 'why', question: 'whyNot' });
}

export async function importRules(): Promise<void> {
  const paths = await bridge.chooseFiles('rules', true);
  if (paths.length === 0) return;
  const { files, doubtful } = await change('importRules', { paths });
  revealRule(files[0], 1);
  notify(strings.t('imported', { files: files.join(', ') }));
  if (doubtful.paths.length > 0) showDialog(EncodingDialog, doubtful);
}

/** Without a file, all of them as one. */
export async function exportRules(file?: string): Promise<void> {
  const name = file ?? 'grammar.rules';
  const done = await saveFile(name, (path) => ask('exportRules', { path, file }).then(() => true));
  if (done) notify(strings.t('exported'));
}
