import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let packageRoot: string | undefined;

function findPackageRoot(): string {
  const start = dirname(fileURLToPath(import.meta.url));
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'rules', 'turkish'))) return folder;
  }
  throw new Error(`the rules/turkish folder is missing above ${start}; reinstall Tezgah`);
}

/** The path of a file that ships with Tezgah, the same from the sources, a bundle or an app.asar. */
export function resourcePath(...parts: string[]): string {
  packageRoot ??= findPackageRoot();
  return join(packageRoot, ...parts);
}
