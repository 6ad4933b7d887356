/** The rule lab's commands. */
import { bridge } from '../bridge/bridge.ts';
import { saveFile } from '../export/save-file.ts';
import { revealRule } from '../shell/layout.ts';
import { notify } from '../shell/notices.ts';
import { ask, change, inStep, useRules } from './store.ts';
import { strings } from './strings.ts';

export async function saveRules(note?: string): Promise<void> {
  await inStep();
  if (!useRules.getState().view?.unsaved) return notify(strings.t('nothingToSave'));
  await change('saveRules', { note });
  notify(strings.t('savedNow'));
}

export async function importRules(): Promise<void> {
  const paths = await bridge.chooseFiles('rules', true);
  if (paths.length === 0) return;
  const { files, doubts } = await change('importRules', { paths });
  revealRule(files[0], 1);
  notify([strings.t('imported', { files: files.join(', ') }), ...doubts].join('\n'), doubts.length > 0);
}

/** Without a file, all of them as one. */
export async function exportRules(file?: string): Promise<void> {
  const name = file ?? 'grammar.rules';
  const done = await saveFile(name, (path) => ask('exportRules', { path, file }).then(() => true));
  if (done) notify(strings.t('exported'));
}
