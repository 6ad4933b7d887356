// A service that does as it is told, crashing included, for testing what stands around the real one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { answerCalls } from '../../src-main/hosts/supervisor/answer-calls.ts';
import { InputError } from '../../src-main/text/input-error.ts';

answerCalls(({ file, dataFolder, emit }) => {
  if (file === 'refused') throw new InputError('not a project', { file });
  let project = file;
  return {
    async handle(method, params) {
      if (method === 'open') {
        project = params.path;
        emit({ type: 'session', projectPath: project, title: '', recent: [], language: params.language });
      } else if (method === 'crash') {
        await new Promise(() => setImmediate(() => JSON.parse('{')));
      }
      return { ok: true, value: method === 'project' ? project : params };
    },
    close: async () => writeFileSync(join(dataFolder, 'closed'), ''),
  };
});
