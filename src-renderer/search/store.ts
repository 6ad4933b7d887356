import { create } from 'zustand';
import type { Query } from '../../src-main/workbench/api.ts';
import { showPanel } from '../shell/layout.ts';

interface Search {
  readonly query: Query;
  /** Goes up when the first field should take the focus. */
  readonly started: number;
}

export const useSearch = create<Search>(() => ({ query: {}, started: 0 }));

/** Opens the concordance, on a new query or on the last. */
export function startSearch(query = useSearch.getState().query): void {
  useSearch.setState(({ started }) => ({ query, started: started + 1 }));
  showPanel('search');
}

export function refine(changes: Query): void {
  useSearch.setState(({ query }) => ({ query: { ...query, ...changes } }));
}
