import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Supervisor } from '../../src-main/hosts/supervisor/supervisor.ts';

function supervise(file = 'first.tezgah') {
  const dataFolder = mkdtempSync(join(tmpdir(), 'tezgah-supervisor-'));
  const script = join(import.meta.dirname, 'echo-service.ts');
  const notices: string[] = [];
  const emit = (event) => event.type === 'restarted' && notices.push(event.message);
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const service = new Supervisor({ dataFolder, file, script, emit });
  onTestFinished(async () => {
    await service.close();
    log.mockRestore();
    rmSync(dataFolder, { recursive: true });
  });
  return { service, notices, dataFolder };
}

it('gives each caller its own reply, also before the service is up', async () => {
  const { service } = supervise();
  const replies = await Promise.all([1, 2, 3].map((n) => service.handle('echo', n)));
  expect(replies).toEqual([1, 2, 3].map((value) => ({ ok: true, value })));
});

it('fails the call under way when the service crashes, reopens the last project and says so', async () => {
  const { service, notices } = supervise();
  await service.handle('open', { path: 'second.tezgah', language: 'en' });
  expect(await service.handle('crash', {})).toMatchObject({ ok: false, failure: { kind: 'crashed' } });
  expect(await service.handle('project', {})).toEqual({ ok: true, value: 'second.tezgah' });
  expect(notices).toEqual([expect.stringContaining('was restarted')]);
});

it('speaks of a crash in the language of the session', async () => {
  const { service, notices } = supervise();
  await service.handle('open', { path: 'second.tezgah', language: 'tr' });
  await service.handle('crash', {});
  await service.handle('echo', {});
  expect(notices).toEqual([expect.stringContaining('yeniden başlatıldı')]);
});

it('stops restarting a service that keeps crashing', async () => {
  const { service, notices } = supervise();
  for (let crash = 0; crash < 5; crash++) await service.handle('crash', {});
  expect(notices.at(-1)).toContain('keeps stopping');
  expect(await service.handle('echo', {})).toMatchObject({ ok: false, failure: { kind: 'crashed' } });
});

it('passes on the reason when the service refuses its file', async () => {
  const { service } = supervise('refused');
  await expect(service.started).rejects.toMatchObject({ name: 'InputError', message: 'refused: not a project' });
});

it('lets the service close its project before the thread ends', async () => {
  const { service, notices, dataFolder } = supervise();
  await service.close();
  expect(existsSync(join(dataFolder, 'closed'))).toBe(true);
  expect(notices).toEqual([]);
});
