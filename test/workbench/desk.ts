import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { workerScript } from '../../src-main/hosts/worker-script.ts';
import { createService } from '../../src-main/workbench/service.ts';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tezgah-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A service on a new project that holds `content`, with learning off and `Deniz` as its annotator. */
export async function deskWith(content, name = 'metin.txt', { gold = false, annotator = 'Deniz' } = {}) {
  const folder = scratchFolder();
  const events = [];
  const write = (file, text) => {
    writeFileSync(join(folder, file), text);
    return join(folder, file);
  };
  write('settings.json', JSON.stringify({ annotator, learnFromPicks: false }));
  const start = (file) =>
    createService({ dataFolder: folder, file, jobWorker: workerScript('job'), emit: (event) => events.push(event) });
  let service = start(write('first.txt', 'Başla.'));
  onTestFinished(() => service.close());

  const desk = {
    folder,
    events,
    write,
    reply: (method, params) => service.handle(method, params),
    async call(method, params = {}) {
      const reply = await service.handle(method, params);
      if (!reply.ok) throw new Error(reply.failure.message);
      return reply.value;
    },
    async restart(file) {
      await service.close();
      service = start(file);
    },
    /** The sentences of a document, by its place in the project. */
    async sentences(at = 0) {
      const { documents } = await desk.call('overview');
      return desk.call('sentences', { document: documents[at].id, from: 0, count: 500 });
    },
    /** The place of the nth token of this form in the first document. */
    async find(form, nth = 0) {
      const places = (await desk.sentences()).flatMap(({ id, tokens }) =>
        tokens.flatMap((token, at) => (token.form === form ? [{ sentence: id, token: at }] : [])),
      );
      return places[nth];
    },
    async pick(form, parse, nth = 0) {
      return desk.call('pick', { ...(await desk.find(form, nth)), parses: [parse], how: 'picked' });
    },
    async confirm({ id, tokens, units }) {
      const shown = units.map(({ start, end, parse }) => ({ start, end, parse: parse.text }));
      return desk.call('confirmSentence', {
        sentence: id,
        parses: tokens.map(({ parse }) => parse.text),
        units: shown,
      });
    },
    async exported(options) {
      const path = join(folder, `out.${options.format}`);
      const report = await desk.call('export', { path, ...options });
      return { report, text: readFileSync(report.files[0], 'utf8') };
    },
  };
  await desk.call('newProject');
  await desk.call('importFiles', { files: [{ path: write(name, content) }], gold, external: false });
  return desk;
}

/** A trmor file of sentences, each a list of lines with spaces for tabs. */
export const trmor = (...sentences) =>
  sentences.map((lines) => `<S>\n${lines.map((line) => line.replaceAll(' ', '\t')).join('\n')}\n</S>\n`).join('');

export const DEEP = 'derin+Adj';
export const YOUR_SKIN = 'deri+Noun+A3sg+P2sg+Nom';
export const FACE = 'yüz+Noun+A3sg+Pnon+Nom';
export const HUNDRED = 'yüz+Num+Card';
