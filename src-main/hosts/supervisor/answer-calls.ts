import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../text/input-error.ts';
import type { Service, ServiceOptions } from '../../workbench/bridge.ts';
import type { FromService, ServiceStart, ToService } from './messages.ts';

function post(message: FromService): void {
  parentPort?.postMessage(message);
}

/** Runs a service on this worker thread, for the supervisor that started it. */
export function answerCalls(create: (options: ServiceOptions) => Service): void {
  let service: Service;
  try {
    service = create({ ...(workerData as ServiceStart), emit: (event) => post({ type: 'event', event }) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    post({ type: 'refused', message: error.message });
    return;
  }
  parentPort?.on('message', async (message: ToService) => {
    if (message.type === 'call') {
      post({ type: 'reply', id: message.id, reply: await service.handle(message.method, message.params) });
    } else {
      await service.close();
      process.exit(); // On a worker this ends the thread alone.
    }
  });
  post({ type: 'ready' });
}
