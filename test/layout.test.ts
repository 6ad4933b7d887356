import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';

const LAYERS = ['text', 'morphology', 'grammar', 'models', 'tagging', 'formats', 'project', 'workbench', 'hosts'];

/** Each import of a folder's files that leads into src-main, as the importer and the path within src-main. */
function importsOfMain(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  return files.flatMap((name) => {
    const file = join(folder, name);
    const specifiers = [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)];
    const targets = specifiers.map(([, path]) => relative('src-main', join(dirname(file), path)).split(sep));
    return targets.filter(([first]) => first !== '..').map((target) => ({ file, target }));
  });
}

it.each(LAYERS)('src-main/%s imports only from the folders above it', (layer) => {
  const allowed = LAYERS.slice(0, LAYERS.indexOf(layer) + 1);
  const imports = importsOfMain(join('src-main', layer));
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(({ target }) => !allowed.includes(target[0]))).toEqual([]);
});

it('the renderer imports only the contract', () => {
  const targets = importsOfMain('src-renderer').map(({ target }) => target.join('/'));
  expect(new Set(targets)).toEqual(new Set(['workbench/api.ts']));
});
