import { expect, it } from 'vitest';
import { menuTemplate } from '../../src-main/hosts/electron/menu.ts';
import { MENU_COMMANDS } from '../../src-main/workbench/bridge.ts';

const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.submenu ?? [])]);

it.each(['linux', 'win32', 'darwin'])('offers every command once on %s, and leaves its key to the page', (platform) => {
  const raised = [];
  const items = flatten(menuTemplate({ language: 'en', recent: [] }, (event) => raised.push(event), platform));
  for (const item of items.filter(({ click }) => click)) {
    item.click();
    expect(item).toMatchObject({ accelerator: expect.any(String), registerAccelerator: false });
  }
  expect(raised.map(({ command }) => command).sort()).toEqual([...MENU_COMMANDS].sort());
});

it('leaves no label in English in the Turkish menus', () => {
  const [english, turkish] = ['en', 'tr'].map((language) =>
    flatten(menuTemplate({ language, recent: [] }, () => {}, 'linux')).flatMap(({ label }) => label ?? []),
  );
  expect(turkish).toContain('Dosya');
  expect(turkish.filter((label) => english.includes(label))).toEqual([]);
});

it('opens a recent project by its path, and shows an ampersand in its name as it is', () => {
  const raised = [];
  const items = flatten(
    menuTemplate({ language: 'en', recent: ['/derlem/Ar&Ge.tezgah'] }, (event) => raised.push(event)),
  );
  const [project] = items.find(({ id }) => id === 'recent').submenu;
  project.click();
  expect(project.label).toBe('Ar&&Ge.tezgah  (/derlem)');
  expect(raised).toEqual([{ type: 'openFile', path: '/derlem/Ar&Ge.tezgah' }]);
});
