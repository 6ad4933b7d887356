import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { resourcePath } from '../text/resources.ts';

/** Each worker thread's entry: its source under src-main, and its bundle under the build folder. */
const WORKERS = {
  service: { source: 'hosts/supervisor/service-worker.ts', bundle: 'service/service-worker.cjs' },
  job: { source: 'workbench/jobs/worker.ts', bundle: 'service/job-worker.cjs' },
  tag: { source: 'hosts/cli/tag-worker.ts', bundle: 'cli/tag-worker.cjs' },
  rules: { source: 'hosts/cli/rule-worker.ts', bundle: 'cli/rule-worker.cjs' },
} as const;

const thisFile = fileURLToPath(import.meta.url);
const fromSource = thisFile.endsWith('.ts');

/** A file of the build that is running. Every bundle and chunk lies one folder below the build folder. */
export function builtPath(path: string): string {
  return fromSource ? resourcePath(process.env.TEZGAH_DIST ?? 'dist', path) : join(dirname(thisFile), '..', path);
}

/** What to give `new Worker`, whether Tezgah runs from its sources, a bundle or an app.asar. */
export function workerScript(name: keyof typeof WORKERS): string {
  const { source, bundle } = WORKERS[name];
  return fromSource ? resourcePath('src-main', source) : builtPath(bundle);
}
