import { app, BrowserWindow, dialog, Menu, nativeTheme } from 'electron';
import { resourcePath } from '../../text/resources.ts';
import type { HostEvent, SessionEvent } from '../../workbench/bridge.ts';
import { CrashCount } from '../supervisor/crash-count.ts';
import type { WorkbenchEvent } from '../supervisor/messages.ts';
import { WORDING, type Wording } from '../wording.ts';
import { builtPath } from '../worker-script.ts';
import { CHANNELS } from './channels.ts';
import { PAGE_URL } from './confinement.ts';
import { clipboardItems, menuTemplate } from './menu.ts';
import { lastPlacement, savePlacement } from './placement.ts';

type MenuState = Pick<SessionEvent, 'language' | 'recent'>;

/** The one window with its menus. It reloads its page after a crash. */
export class WorkbenchWindow {
  readonly window: BrowserWindow;
  private readonly crashes = new CrashCount();
  private menuState: MenuState | undefined;
  /** The host's events, kept while the page is loading. Undefined once it listens. */
  private held: HostEvent[] | undefined = [];

  constructor() {
    const { bounds, maximized } = lastPlacement();
    this.window = new BrowserWindow({
      ...bounds,
      minWidth: 800,
      minHeight: 520,
      title: 'Tezgah',
      icon: resourcePath('assets', 'icon.png'),
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#17181c' : '#ffffff',
      webPreferences: {
        preload: builtPath('electron/preload.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    if (maximized) this.window.maximize();
    this.showMenus({ language: app.getLocale().startsWith('tr') ? 'tr' : 'en', recent: [] });
    this.window.on('close', () => savePlacement(this.window));
    this.window.on('page-title-updated', (event) => event.preventDefault());
    const { webContents } = this.window;
    webContents.on('render-process-gone', (_, { reason }) => {
      if (reason !== 'clean-exit') this.recover();
    });
    webContents.on('context-menu', (_, { isEditable, selectionText }) => {
      const items = clipboardItems(this.words).filter(({ role }) => isEditable || (selectionText && role === 'copy'));
      if (items.length > 0) Menu.buildFromTemplate(items).popup();
    });
  }

  get words(): Wording {
    return WORDING[this.menuState?.language ?? 'en'];
  }

  async load(): Promise<void> {
    try {
      await this.window.loadURL(PAGE_URL);
    } catch (error) {
      // A window that the user closed at once has not failed to start.
      if (!this.window.isDestroyed()) throw error;
    }
  }

  /** Passes on an event of the service. A page that is still loading will ask for the state itself. */
  relay(event: WorkbenchEvent): void {
    if (this.window.isDestroyed()) return;
    if (event.type === 'session') this.follow(event as SessionEvent);
    if (!this.held) this.window.webContents.send(CHANNELS.event, event);
  }

  /** Sends an event of the host, as soon as the page listens. */
  raise(event: HostEvent): void {
    if (this.held) this.held.push(event);
    else this.relay(event);
  }

  pageListens(): void {
    const held = this.held ?? [];
    this.held = undefined;
    for (const event of held) this.relay(event);
  }

  comeForward(): void {
    if (this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  private follow({ title, projectPath, language, recent }: SessionEvent): void {
    this.window.setTitle(title.includes('Tezgah') ? title : `${title} – Tezgah`);
    if (process.platform === 'darwin') this.window.setRepresentedFilename(projectPath ?? '');
    this.showMenus({ language, recent });
  }

  private showMenus(state: MenuState): void {
    // Replacing the menus closes the one that is open.
    if (JSON.stringify(state) === JSON.stringify(this.menuState)) return;
    this.menuState = state;
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(state, (event) => this.raise(event))));
  }

  private recover(): void {
    if (this.window.isDestroyed()) return;
    if (this.crashes.allowsRestart()) {
      this.held = [{ type: 'restarted', message: this.words.windowRestarted }];
      // Reloading inside the crash notification takes the main process down too.
      setImmediate(() => this.window.reload());
    } else {
      dialog.showErrorBox('Tezgah', this.words.windowGivenUp);
      app.quit();
    }
  }
}
