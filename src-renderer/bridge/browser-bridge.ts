import type { Bridge, FileKind } from '../../src-main/workbench/api.ts';
import { Connection } from './connection.ts';

const ACCEPTED: Partial<Record<FileKind, string>> = { project: '.tezgah', rules: '.rules' };

/** Addresses are relative, as the page's own path holds the token. Throws the server's reason for a refusal. */
async function post(route: 'upload' | 'target', name: string, body?: File): Promise<string> {
  const response = await fetch(`${route}?${new URLSearchParams({ name })}`, { method: 'POST', body });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text;
}

function upload(files: readonly File[]): Promise<string[]> {
  return Promise.all(files.map((file) => post('upload', file.name, file)));
}

function pickFiles(kind: FileKind, multiple: boolean): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: ACCEPTED[kind] ?? '',
    multiple,
    hidden: true,
  });
  return new Promise((resolve) => {
    for (const type of ['change', 'cancel']) {
      input.addEventListener(type, () => {
        resolve([...(input.files ?? [])]);
        input.remove();
      });
    }
    document.body.append(input);
    input.click();
  });
}

export function browserBridge(): Bridge {
  const connection = new Connection();
  return {
    host: 'browser',
    call: (method, params) => connection.call(method, params),
    onEvent: (listener) => connection.listen(listener),
    chooseFiles: async (kind, multiple) => upload(await pickFiles(kind, multiple)),
    pathsOf: upload,
    chooseTarget: (suggestedName) => post('target', suggestedName),
    async deliver(path) {
      const href = `download?${new URLSearchParams({ path })}`;
      // A link reports no failure, so ask first.
      if (!(await fetch(href, { method: 'HEAD' })).ok) throw new Error(`${path}: there is no such file to download`);
      Object.assign(document.createElement('a'), { href, download: '' }).click();
    },
  };
}
