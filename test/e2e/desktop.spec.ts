import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test, type Workbench } from './fixture.ts';
import { ROOT } from './hosts/running-host.ts';

const word = ({ page }: Workbench, form: string) => page.getByText(form, { exact: true }).first();

test('a dropped file is taken in, and the page stays', async ({ workbench }) => {
  const page = await workbench.launch(workbench.write('a.txt', 'Kar yağdı.'));
  await expect(word(workbench, 'yağdı')).toBeVisible();
  const address = page.url();
  await workbench.dropFiles([workbench.write('b.txt', 'Rüzgâr dindi.')]);
  await expect(page.getByText('dindi').first()).toBeVisible();
  expect(page.url()).toBe(address);
});

test.describe('the window', () => {
  test.skip(({ host }) => host !== 'electron', 'a browser has menus of its own');

  test('has menus that follow the language, and that reach the page', async ({ workbench }) => {
    const page = await workbench.launch(workbench.write('a.txt', 'Kar yağdı.'));
    await expect(word(workbench, 'yağdı')).toBeVisible();
    const menus = () => workbench.app.evaluate(({ Menu }) => Menu.getApplicationMenu().items.map(({ label }) => label));
    expect(await menus()).toEqual(expect.arrayContaining(['File', 'Edit', 'View', 'Help']));
    await workbench.call('setSettings', { language: 'tr' });
    await expect.poll(menus).toEqual(expect.arrayContaining(['Dosya', 'Düzen', 'Görünüm', 'Yardım']));
    await workbench.app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('shortcuts').click());
    await expect(page.getByRole('dialog')).toBeVisible();
  });

  test('opens a recent project from its menu, and takes its name as the title', async ({ workbench }) => {
    await workbench.launch(workbench.write('kış.txt', 'Kar yağdı.'));
    await workbench.launch(workbench.write('yaz.txt', 'Rüzgâr dindi.'));
    await expect(word(workbench, 'dindi')).toBeVisible();
    await workbench.app.evaluate(({ Menu }) => {
      const { items } = Menu.getApplicationMenu().getMenuItemById('recent').submenu;
      items.find(({ label }) => label.startsWith('kış')).click();
    });
    await expect(word(workbench, 'yağdı')).toBeVisible();
    expect(await workbench.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].title)).toMatch(/^kış/);
  });

  test('opens the file of a second launch, which then ends', async ({ workbench }) => {
    await workbench.launch(workbench.write('kış.txt', 'Kar yağdı.'));
    await expect(word(workbench, 'yağdı')).toBeVisible();
    workbench.write('yaz.txt', 'Rüzgâr dindi.');
    const { stderr } = await promisify(execFile)(process.execPath, [join(ROOT, 'bin/tezgah.cjs'), 'yaz.txt'], {
      cwd: workbench.folder,
      env: workbench.env,
    });
    expect(stderr).toContain('already running');
    await expect(word(workbench, 'dindi')).toBeVisible();
  });
});
