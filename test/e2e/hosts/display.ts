import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onPath } from './at-hand.ts';

export interface Display {
  readonly env: Readonly<Record<string, string>>;
  stop(): void;
}

/** A virtual screen where Xvfb is installed, so that test windows leave the real one alone. */
export async function startDisplay(): Promise<Display> {
  const xvfb = process.platform === 'linux' ? onPath('Xvfb') : undefined;
  if (!xvfb) return { env: {}, stop: () => {} };
  const options = ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn(xvfb, options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  return { env: { DISPLAY: `:${String(number).trim()}` }, stop: () => server.kill() };
}
