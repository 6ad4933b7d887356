import { useEffect, useState } from 'react';
import type { Method, Params, Result } from '../../src-main/workbench/api.ts';
import { call, coalesced, wasCancelled } from './call.ts';
import { useRevision } from './revision.ts';

export interface Answer<T> {
  /** The latest result. While `pending`, it may be for earlier parameters. */
  readonly value?: T;
  readonly error?: string;
  readonly pending: boolean;
}

/** The result of a method that only reads, asked again when the project changes. Without `params`, nothing is asked. */
export function useAnswer<M extends Method>(method: M, params: Params<M> | undefined, live = true): Answer<Result<M>> {
  const key = JSON.stringify(params);
  const [answer, setAnswer] = useState<{ key?: string; value?: Result<M>; error?: string }>({});
  useEffect(() => {
    if (key === undefined) return;
    let wanted = true;
    const load = coalesced(async () => {
      try {
        const value = wanted ? await call(method, JSON.parse(key)) : undefined;
        if (wanted) setAnswer({ key, value });
      } catch (error) {
        if (wanted)
          setAnswer((last) => (wasCancelled(error) ? { ...last, key } : { key, error: (error as Error).message }));
      }
    });
    load();
    const stop = live ? useRevision.subscribe(load) : undefined;
    return () => {
      wanted = false;
      stop?.();
    };
  }, [method, key, live]);
  return key === undefined
    ? { pending: false }
    : { value: answer.value, error: answer.error, pending: answer.key !== key };
}
