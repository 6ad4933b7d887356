import { attempt } from '../shell/notices.ts';

let queue: Promise<void> = Promise.resolve();

/** Runs the action after those before it, so that keys typed faster than the answers come each reach the right token. */
export function inTurn(action: () => unknown): void {
  queue = queue.then(() => attempt(action));
}
