import type { Method, Params, Result } from '../api.ts';
import type { Desk } from '../desk.ts';

type Handler<M extends Method, Answer> = (params: Params<M>, desk: Desk) => Answer | Promise<Answer>;

/** The functions that answer these methods. Their parameters have been validated. */
export type Handlers<M extends Method> = {
  readonly [K in M]: Result<K> extends undefined ? Handler<K, void> : Handler<K, Result<K>>;
};
