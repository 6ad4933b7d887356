import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { createService } from '../../src-main/workbench/service.ts';
import { contentsOf, makeProject, PARSES, pickOf } from './projects.ts';
import { scratchFolder } from './served.ts';

it.each(['throw new Error("broken")', 'process.exit(3)'])(
  'reports a job worker that ends with %s, and goes on saving',
  async (script) => {
    const dataFolder = scratchFolder(onTestFinished);
    const file = makeProject(dataFolder, 5, true);
    const jobWorker = join(dataFolder, 'job.cjs');
    writeFileSync(jobWorker, script);
    const service = createService({ dataFolder, file, jobWorker, emit: () => {} });

    const { failure } = await service.handle('train', { name: 'own', method: 'trigram', source: 'gold' });
    expect(failure.message).toMatch(/a background job stopped .*the project is unchanged/);
    expect(await service.handle('pick', pickOf(0, PARSES[1]))).toMatchObject({ ok: true });
    await service.close();
    expect(contentsOf(file).yazar).toEqual(Array(40).fill(PARSES[0]).with(0, PARSES[1]));
  },
);
