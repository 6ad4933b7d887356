/** The entry of a job's thread: it does one job and ends. */
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../text/input-error.ts';
import { JOBS, type JobMessage, type JobOrder } from './jobs.ts';

const { kind, input, context } = workerData as JobOrder;
const post = (message: JobMessage): void => parentPort?.postMessage(message);

let told = 0;
function progress(done: number, total: number): void {
  if (Math.abs(done / total - told) < 0.005) return;
  told = done / total;
  post({ progress: told });
}

post({ progress: 0 });
try {
  post({ result: JOBS[kind](input as never, context, progress) });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  post({ refusal: error.message });
}
