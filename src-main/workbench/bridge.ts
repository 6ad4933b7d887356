/** How a page reaches the service, whichever host serves it. All that crosses is plain JSON. */

export interface Failure {
  readonly message: string;
  /**
   * `input`: the user can mend it. `internal`: a fault of ours. `crashed`: the service died and is being restarted.
   * `cancelled`: the user, or a newer call of the same method, stopped it.
   */
  readonly kind: 'input' | 'internal' | 'crashed' | 'cancelled';
}

export type Reply = { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly failure: Failure };

/** Commands of the native menu. */
export const MENU_COMMANDS = [
  'newProject',
  'open',
  'importFiles',
  'pasteText',
  'saveAs',
  'export',
  'undo',
  'redo',
  'palette',
  'search',
  'rules',
  'settings',
  'shortcuts',
] as const;
export type MenuCommand = (typeof MENU_COMMANDS)[number];

/** Events that a host raises. The service's own pass through it untouched. */
export type HostEvent =
  | { readonly type: 'menu'; readonly command: MenuCommand }
  /** The system or the recent-projects menu asks for this file. */
  | { readonly type: 'openFile'; readonly path: string }
  /** The service died and a new one has the project open again. */
  | { readonly type: 'restarted'; readonly message: string }
  | { readonly type: 'connection'; readonly up: boolean };

/** The service's event that hosts also read: for the title, the menus, and the project to reopen after a crash. */
export interface SessionEvent {
  readonly type: 'session';
  readonly projectPath: string | undefined;
  readonly title: string;
  readonly recent: readonly string[];
  readonly language: 'en' | 'tr';
}

export type FileKind = 'any' | 'corpus' | 'project' | 'rules' | 'model';

/** Paths are always paths on the machine that runs the service. */
export interface Bridge {
  readonly host: 'electron' | 'browser';
  call(method: string, params: unknown): Promise<Reply>;
  /** Returns the function that stops listening. */
  onEvent(listener: (event: { readonly type: string }) => void): () => void;
  /** Empty when the user cancels. A browser uploads the files, and gives the paths of the copies. */
  chooseFiles(kind: FileKind, multiple: boolean): Promise<string[]>;
  /** The paths of dropped files, uploaded in a browser. */
  pathsOf(files: readonly File[]): Promise<string[]>;
  /** Undefined when the user cancels. A browser gives a scratch path, to be handed to `deliver` once it is written. */
  chooseTarget(suggestedName: string): Promise<string | undefined>;
  /** Downloads the file in a browser. Does nothing in Electron, where it is already where the user asked. */
  deliver(path: string): Promise<void>;
}

export interface ServiceOptions {
  /** Holds the user's settings and the projects that have not been given a place yet. */
  readonly dataFolder: string;
  /** The text, corpus or project to start on. Without one: the last project, or else the sample. */
  readonly file?: string;
  /** The script of the worker thread for long jobs: `workbench/jobs/worker.ts` or its bundle. */
  readonly jobWorker: string;
  readonly emit: (event: { readonly type: string }) => void;
}

export interface Service {
  /** Validates the message and answers it. Never rejects. */
  handle(method: unknown, params: unknown): Promise<Reply>;
  /** Leaves the project as one closed file. */
  close(): Promise<void>;
}
