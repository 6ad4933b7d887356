import { spawn } from 'node:child_process';
import { dataFolder } from '../data-folder.ts';
import { startFile } from '../start-file.ts';
import { stopRequested } from '../stop-signals.ts';
import { startBrowserHost } from './server.ts';

export interface ServeOptions {
  readonly file?: string;
  /** Any free port by default. */
  readonly port?: number;
  /** Also opens the address in the user's browser. */
  readonly open?: boolean;
}

function openInBrowser(url: string): void {
  const opener = process.platform === 'win32' ? 'explorer' : process.platform === 'darwin' ? 'open' : 'xdg-open';
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be started; open the address yourself.'))
    .unref();
}

/** Prints the workbench's address, and serves it until the process is told to stop. */
export async function serve({ file, port = 0, open = false }: ServeOptions = {}): Promise<void> {
  const host = await startBrowserHost(port, { dataFolder: dataFolder(), file: startFile(file) });
  const stop = stopRequested();
  console.log(host.url);
  console.error('Tezgah is running at the address above. Press Ctrl+C to stop it.');
  if (open) openInBrowser(host.url);
  await stop;
  await host.close();
}
