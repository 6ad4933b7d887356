import type { Result } from '../../src-main/workbench/api.ts';
import { terms } from '../language/terms.ts';
import { notify } from '../shell/notices.ts';
import { loadOverview } from '../shell/session.ts';
import { openDocument } from '../text/cursor.ts';
import { strings } from './strings.ts';

export async function showImported({ documents, tokens }: Result<'importFiles'>): Promise<void> {
  await loadOverview();
  await openDocument(documents[0]);
  notify(strings.t('imported', { tokens: terms.t('tokens', { count: tokens }) }));
}
