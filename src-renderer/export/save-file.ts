import type { Params, Query } from '../../src-main/workbench/api.ts';
import { bridge } from '../bridge/bridge.ts';
import { call } from '../service/call.ts';
import { attempt, notify } from '../shell/notices.ts';
import { strings } from './strings.ts';

const FILE_NAMES = { wordLog: 'unknown-words.tsv', frequencies: 'frequencies.tsv', concordance: 'concordance.tsv' };

/** Asks where a file should go, has `write` make it there, and hands it to the user. Undefined if they cancel. */
export async function saveFile<T>(suggestedName: string, write: (path: string) => Promise<T>): Promise<T | undefined> {
  const path = await bridge.chooseTarget(suggestedName);
  if (!path) return undefined;
  const result = await write(path);
  await bridge.deliver(path);
  return result;
}

export function exportTable(table: Params<'exportTable'>['table'], query?: Query): Promise<void> {
  return attempt(async () => {
    const written = await saveFile(FILE_NAMES[table], (path) => call('exportTable', { path, table, query }));
    if (written) notify(strings.t('rows', { count: written.rows }));
  });
}
