import { create } from 'zustand';
import { wasCancelled } from '../service/call.ts';

export interface Notice {
  readonly id: number;
  readonly text: string;
  /** A failure stays until it is dismissed. */
  readonly failure: boolean;
}

const SHOWN_MS = 6000;
const MOST_SHOWN = 3;

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

let lastId = 0;

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** News takes the place of older news, so that a run of undos does not pile up. */
export function notify(text: string, failure = false): void {
  const id = ++lastId;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.failure && notice.text !== text), { id, text, failure }].slice(
      -MOST_SHOWN,
    ),
  }));
  if (!failure) setTimeout(() => dismiss(id), SHOWN_MS);
}

/** Runs what the user asked for, and tells them if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!wasCancelled(error)) notify((error as Error).message, true);
  }
}
