import { join, resolve } from 'node:path';
import { app, dialog, ipcMain, Menu } from 'electron';
import manifest from '../../../package.json' with { type: 'json' };
import { dataFolder } from '../data-folder.ts';
import { stopRequested } from '../stop-signals.ts';
import type { WorkbenchEvent } from '../supervisor/messages.ts';
import { Supervisor } from '../supervisor/supervisor.ts';
import { WORDING } from '../wording.ts';
import { CHANNELS, WINDOW_OPEN } from './channels.ts';
import { confinePages, confineSession, PAGE_URL } from './confinement.ts';
import { FileDialogs } from './file-dialogs.ts';
import { WorkbenchWindow } from './window.ts';

function fileArgument(): string | undefined {
  // Unpackaged, Electron's first operand is the app itself.
  const operands = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  const file = operands[process.defaultApp ? 1 : 0];
  return file && resolve(file);
}

function answerPage(workbench: WorkbenchWindow, service: Supervisor): void {
  const dialogs = new FileDialogs(workbench.window);
  const answers: Record<string, (first: unknown, second: unknown) => unknown> = {
    [CHANNELS.call]: (method, params) => service.handle(method, params),
    [CHANNELS.listening]: () => workbench.pageListens(),
    [CHANNELS.chooseFiles]: (kind, multiple) => dialogs.chooseFiles(kind, multiple, workbench.words),
    [CHANNELS.chooseTarget]: (name) => dialogs.chooseTarget(name),
  };
  for (const [channel, answer] of Object.entries(answers)) {
    ipcMain.handle(channel, ({ senderFrame }, first, second) => {
      if (!senderFrame?.url.startsWith(PAGE_URL)) throw new Error('only the workbench page may call the host');
      return answer(first, second);
    });
  }
}

async function run(): Promise<void> {
  const folder = dataFolder();
  let file = fileArgument();
  let workbench: WorkbenchWindow | undefined;
  app.setName('Tezgah');
  app.setPath('userData', join(folder, 'electron'));
  if (!app.requestSingleInstanceLock({ file })) {
    console.log(`Tezgah is already running; ${file ? 'it was asked to open the file' : 'its window was raised'}.`);
    return app.exit();
  }

  function open(path: string | undefined): void {
    if (!workbench) file = path ?? file;
    else if (path) workbench.raise({ type: 'openFile', path });
    workbench?.comeForward();
  }
  app.on('second-instance', (_event, _argv, _cwd, data) => open((data as { file?: string }).file));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });
  app.on('window-all-closed', () => app.quit());
  confinePages();
  // Electron would otherwise build its default menus, only for ours to replace them.
  Menu.setApplicationMenu(null);

  // macOS names the file to open in an event, which comes just before Electron is ready.
  if (process.platform === 'darwin') await app.whenReady();
  // The service loads the lexicon and the project while Electron starts and the window is being made.
  const early: WorkbenchEvent[] = [];
  const emit = (event: WorkbenchEvent): unknown => (workbench ? workbench.relay(event) : early.push(event));
  const startedOn = file;
  const service = new Supervisor({ dataFolder: folder, file, emit });
  // Its failure is reported below, once there is a window to report it with.
  service.started.catch(() => {});
  await app.whenReady();
  app.once('will-quit', (event) => {
    event.preventDefault();
    service.close().then(() => app.exit());
  });
  stopRequested().then(() => app.quit());
  app.setAboutPanelOptions({
    applicationName: 'Tezgah',
    applicationVersion: manifest.version,
    copyright: 'MIT licence',
  });
  confineSession();
  workbench = new WorkbenchWindow();
  for (const event of early) workbench.relay(event);
  if (file !== startedOn) open(file);
  answerPage(workbench, service);
  await Promise.all([service.started, workbench.load()]);
  console.log(WINDOW_OPEN);
}

// The terminal that started us may be gone by the time we write to it.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

run().catch((error: Error) => {
  console.error(error.message);
  // A packaged app has no terminal, and no launcher to fall back on.
  if (!process.defaultApp) dialog.showErrorBox(WORDING.en.cannotStart, error.message);
  app.exit(1);
});
