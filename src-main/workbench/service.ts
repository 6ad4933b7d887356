import { z } from 'zod';
import { InputError } from '../text/input-error.ts';
import type { Failure, Method, Reply, Service, ServiceOptions } from './api.ts';
import { Desk } from './desk.ts';
import { LAB_MESSAGES } from './lab/messages.ts';
import { labMethods } from './lab/methods.ts';
import { DESK_MESSAGES } from './messages.ts';
import { annotatorMethods } from './methods/annotators.ts';
import { decisionMethods } from './methods/decisions.ts';
import { documentMethods } from './methods/documents.ts';
import type { Handlers } from './methods/handlers.ts';
import { lexiconMethods } from './methods/lexicon.ts';
import { listMethods } from './methods/lists.ts';
import { modelMethods } from './methods/models.ts';
import { segmentationMethods } from './methods/segmentation.ts';
import { sessionMethods } from './methods/session.ts';
import { statisticsMethods } from './methods/statistics.ts';
import { textMethods } from './methods/text.ts';
import { Cancelled } from './scheduler.ts';

const MESSAGES = { ...DESK_MESSAGES, ...LAB_MESSAGES };

const HANDLERS: Handlers<Method> = {
  ...sessionMethods,
  ...textMethods,
  ...decisionMethods,
  ...segmentationMethods,
  ...listMethods,
  ...lexiconMethods,
  ...documentMethods,
  ...annotatorMethods,
  ...statisticsMethods,
  ...modelMethods,
  ...labMethods,
};

const isMethod = (name: unknown): name is Method => typeof name === 'string' && Object.hasOwn(MESSAGES, name);

function failureOf(error: unknown): Failure {
  const kind = error instanceof InputError ? 'input' : error instanceof Cancelled ? 'cancelled' : 'internal';
  return { kind, message: error instanceof Error ? error.message : String(error) };
}

export function createService(options: ServiceOptions): Service {
  const desk = new Desk(options);

  async function handle(method: unknown, params: unknown): Promise<Reply> {
    try {
      if (!isMethod(method)) throw new InputError(`there is no method ${JSON.stringify(method)}`);
      const message = MESSAGES[method].safeParse(params ?? {});
      if (!message.success) throw new InputError(`${method}: ${z.prettifyError(message.error)}`);
      return { ok: true, value: await HANDLERS[method](message.data as never, desk) };
    } catch (error) {
      return { ok: false, failure: failureOf(error) };
    }
  }

  return { handle, close: async () => desk.close() };
}
