import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '../text/input-error.ts';

function platformFolder(): string {
  const { APPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Tezgah');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Tezgah');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'tezgah');
}

/** Makes and returns the folder of settings and unplaced projects. Both hosts use the same one. */
export function dataFolder(): string {
  const folder = resolve(process.env.TEZGAH_HOME || platformFolder());
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot make the data folder (${code}); set TEZGAH_HOME to a folder you can write to`, {
      file: folder,
    });
  }
  return folder;
}
