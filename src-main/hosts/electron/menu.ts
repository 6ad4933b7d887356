import { basename, dirname } from 'node:path';
import type { MenuItemConstructorOptions as Item } from 'electron';
import type { HostEvent, MenuCommand, SessionEvent } from '../../workbench/bridge.ts';
import { WORDING, type Wording } from '../wording.ts';

const ACCELERATORS: Readonly<Record<MenuCommand, string>> = {
  newProject: 'CmdOrCtrl+N',
  open: 'CmdOrCtrl+O',
  importFiles: 'CmdOrCtrl+I',
  pasteText: 'CmdOrCtrl+Shift+V',
  saveAs: 'CmdOrCtrl+Shift+S',
  export: 'CmdOrCtrl+E',
  undo: 'CmdOrCtrl+Z',
  redo: 'CmdOrCtrl+Y',
  palette: 'CmdOrCtrl+K',
  search: 'CmdOrCtrl+F',
  rules: 'CmdOrCtrl+J',
  settings: 'CmdOrCtrl+,',
  shortcuts: 'F1',
};

const SEPARATOR: Item = { type: 'separator' };

type Role = NonNullable<Item['role']> & keyof Wording;

function roleItem(role: Role, words: Wording): Item {
  return { role, label: words[role] };
}

/** Cut, copy and paste: for the Edit menu, and for the context menu of a text field. */
export function clipboardItems(words: Wording): Item[] {
  return (['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => roleItem(role, words));
}

export function menuTemplate(
  { language, recent }: Pick<SessionEvent, 'language' | 'recent'>,
  raise: (event: HostEvent) => void,
  platform: NodeJS.Platform = process.platform,
): Item[] {
  const words = WORDING[language];
  const role = (name: Role): Item => roleItem(name, words);
  // The page handles the keys itself, as it must in a browser. The menu only shows them.
  const command = (name: MenuCommand): Item => ({
    id: name,
    label: words[name],
    accelerator: ACCELERATORS[name],
    registerAccelerator: false,
    click: () => raise({ type: 'menu', command: name }),
  });
  const project = (path: string): Item => ({
    // A single ampersand would mark a mnemonic.
    label: `${basename(path)}  (${dirname(path)})`.replaceAll('&', '&&'),
    click: () => raise({ type: 'openFile', path }),
  });
  const mac = platform === 'darwin';
  const settingsAndQuit = [command('settings'), SEPARATOR, ...(mac ? [role('hide')] : []), role('quit')];

  const file: Item[] = [
    command('newProject'),
    command('open'),
    { id: 'recent', label: words.recent, enabled: recent.length > 0, submenu: recent.map(project) },
    SEPARATOR,
    command('importFiles'),
    command('pasteText'),
    SEPARATOR,
    command('saveAs'),
    command('export'),
    ...(mac ? [] : [SEPARATOR, ...settingsAndQuit]),
  ];
  const edit = [command('undo'), command('redo'), SEPARATOR, ...clipboardItems(words), SEPARATOR, command('search')];
  const zoom = [role('zoomIn'), role('zoomOut'), role('resetZoom')];
  const view = [command('palette'), command('rules'), SEPARATOR, ...zoom, SEPARATOR, role('togglefullscreen')];
  return [
    ...(mac ? [{ label: 'Tezgah', submenu: [role('about'), SEPARATOR, ...settingsAndQuit] }] : []),
    { label: words.file, submenu: file },
    { label: words.edit, submenu: edit },
    { label: words.view, submenu: view },
    ...(mac ? [{ role: 'windowMenu', label: words.window } as const] : []),
    { role: 'help', label: words.help, submenu: [command('shortcuts'), ...(mac ? [] : [role('about')])] },
  ];
}
