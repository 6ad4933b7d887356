/** Opening, making and saving projects. */
import type { Session } from '../../src-main/workbench/api.ts';
import { bridge } from '../bridge/bridge.ts';
import { ImportDialog } from '../import/ImportDialog.tsx';
import { call } from '../service/call.ts';
import { nextRevision } from '../service/revision.ts';
import { forgetCursor, restoreCursor } from '../text/cursor.ts';
import { showDialog, showPage } from './layout.ts';
import { notify } from './notices.ts';
import { loadOverview, takeSession, useSession } from './session.ts';
import { strings } from './strings.ts';

export const fileName = (path: string): string => path.split(/[\\/]/).pop() ?? path;

/** Shows the project that the service has open. */
export async function enter(session: Session): Promise<void> {
  if (session.project?.path !== useSession.getState().session?.project?.path) {
    forgetCursor();
    useSession.setState({ overview: undefined });
    showPage('text');
  }
  takeSession(session);
  if (session.problem) notify(session.problem, true);
  if (!session.project) return;
  await loadOverview();
  await restoreCursor();
  nextRevision();
  if (session.offer) showDialog(ImportDialog, { paths: [session.offer] });
}

export const openPath = async (path: string): Promise<void> => enter(await call('open', { path }));
export const newProject = async (): Promise<void> => enter(await call('newProject', {}));

export async function chooseAndOpen(): Promise<void> {
  const [path] = await bridge.chooseFiles('any', false);
  if (path) await openPath(path);
}

export async function importPaths(paths: readonly string[]): Promise<void> {
  if (paths.length === 0) return;
  if (!useSession.getState().session?.project) await newProject();
  showDialog(ImportDialog, { paths });
}

/** A dropped project is opened; anything else is offered for import. */
export async function receiveFiles(files: readonly File[]): Promise<void> {
  const paths = await bridge.pathsOf(files);
  const project = paths.find((path) => path.toLowerCase().endsWith('.tezgah'));
  await (project ? openPath(project) : importPaths(paths));
}

/** A browser downloads a copy. Electron goes on in the new file. */
export async function saveAs(): Promise<void> {
  const path = await bridge.chooseTarget(`${useSession.getState().session?.project?.name}.tezgah`);
  if (!path) return;
  const session = await call('saveAs', { path, copy: bridge.host === 'browser' });
  await bridge.deliver(path);
  takeSession(session);
  notify(strings.t('savedAs', { name: fileName(path) }));
}
