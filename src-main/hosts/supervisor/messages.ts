import type { Reply, ServiceOptions } from '../../workbench/bridge.ts';

export interface WorkbenchEvent {
  readonly type: string;
}

/** The `workerData` of the service's thread. */
export type ServiceStart = Omit<ServiceOptions, 'emit'>;

export type ToService =
  | { readonly type: 'call'; readonly id: number; readonly method: unknown; readonly params: unknown }
  | { readonly type: 'close' };

export type FromService =
  | { readonly type: 'ready' }
  /** The service would not start on what it was given. */
  | { readonly type: 'refused'; readonly message: string }
  | { readonly type: 'reply'; readonly id: number; readonly reply: Reply }
  | { readonly type: 'event'; readonly event: WorkbenchEvent };
