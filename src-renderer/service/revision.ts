import { create } from 'zustand';

/** Goes up whenever the service says that something shown may be out of date. */
export const useRevision = create<number>(() => 0);

export function nextRevision(): void {
  useRevision.setState((revision) => revision + 1, true);
}
