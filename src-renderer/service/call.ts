import type { Failure, Method, Params, Result } from '../../src-main/workbench/api.ts';
import { bridge } from '../bridge/bridge.ts';

export class Refusal extends Error {
  readonly kind: Failure['kind'];

  constructor({ message, kind }: Failure) {
    super(message);
    this.kind = kind;
  }
}

export const wasCancelled = (error: unknown): boolean => error instanceof Refusal && error.kind === 'cancelled';

/** Rejects with a `Refusal`. */
export async function call<M extends Method>(method: M, params: Params<M>): Promise<Result<M>> {
  const reply = await bridge.call(method, params);
  if (!reply.ok) throw new Refusal(reply.failure);
  return (reply.value ?? undefined) as Result<M>;
}

/** Runs `load` now, or if it is running, once more when it ends. A burst of changes then costs two loads at most. */
export function coalesced(load: () => Promise<unknown>): () => void {
  let state: 'idle' | 'running' | 'again' = 'idle';
  const run = (): void => {
    if (state !== 'idle') {
      state = 'again';
      return;
    }
    state = 'running';
    const done = (): void => {
      const again = state === 'again';
      state = 'idle';
      if (again) run();
    };
    load().then(done, done);
  };
  return run;
}
