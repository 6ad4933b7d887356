import AxeBuilder from '@axe-core/playwright';
import { deskOn } from './desk.ts';
import { expect, test } from './fixture.ts';

const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];
const COLLEAGUE =
  '<S>\nEvin\tev+Noun+A3sg+P2sg+Nom\nkapısı\tkapı+Noun+A3sg+P3sg+Nom\nher\ther+Det\nzaman\tzaman+Noun+A3sg+Pnon+Nom\n</S>\n';

/** With TEZGAH_SCREENSHOTS set to a folder, each view is also saved there, to be looked at. */
test('every view meets WCAG AA in both themes, and fits 1280×720', async ({ workbench }) => {
  test.setTimeout(900_000);
  const desk = await deskOn(workbench);
  const { page } = desk;
  await page.setViewportSize({ width: 1280, height: 720 });

  async function check(view) {
    for (const theme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme: theme });
      await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
      const folder = process.env.TEZGAH_SCREENSHOTS;
      if (folder) await page.screenshot({ path: `${folder}/${view}-${theme}.png` });
      const axe = new AxeBuilder({ page }).setLegacyMode(true);
      const { violations } = await (theme === 'light'
        ? axe.withTags(WCAG_AA)
        : axe.withRules('color-contrast')
      ).analyze();
      const faults = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target, failureSummary }) => `${id} ${target} ${failureSummary}`),
      );
      expect.soft(faults, `${view}, ${theme}`).toEqual([]);
    }
    const cutOff = await page
      .locator('.top-bar, .status-bar, .pane-head, .pane-foot, .dialog')
      .evaluateAll((parts) =>
        parts
          .filter(
            (part) => part.scrollWidth > part.clientWidth + 1 || part.getBoundingClientRect().bottom > innerHeight + 1,
          )
          .map((part) => part.className),
      );
    expect.soft(cutOff, view).toEqual([]);
  }

  await desk.pick('Evin', 'ev+Noun+A3sg+Pnon+Gen');
  await desk.pick('koşa', 'koş+Verb+Pos+Opt+A3sg');
  await workbench.call('pick', { sentence: 2, token: 6, parses: ['koşa+Adverb'], how: 'picked' });
  await desk.press('Home', 'c', 'f');
  await workbench.call('mergeColleague', { path: workbench.write('ikinci.trmor', COLLEAGUE), annotator: 'ikinci' });
  await desk.select('sonra');
  await check('text');

  for (const [view, key] of Object.entries({
    bulk: 'a',
    build: 'b',
    root: 'l',
    split: 's',
    note: 't',
    export: 'Control+e',
    paste: 'Control+Shift+V',
    settings: 'Control+,',
    palette: 'Control+k',
    shortcuts: 'F1',
  })) {
    await desk.open(key);
    await check(view);
    await desk.press('Escape');
    await expect(page.getByRole('grid')).toBeFocused();
  }

  await workbench.chooseFiles([workbench.write('derlem.trmor', COLLEAGUE)], () => desk.press('Control+i'));
  await expect(page.getByRole('list', { name: 'Preview' })).toBeVisible();
  await check('import');
  await desk.press('Escape');

  for (const view of ['Review', 'Search', 'Unknown words', 'Consistency', 'Annotators', 'History']) {
    await desk.show(view);
    if (view === 'Search') await page.getByLabel('Root', { exact: true }).fill('dede');
    if (view === 'Consistency') await desk.panel(view).getByLabel('Context').selectOption('anywhere');
    await expect(desk.panel(view)).toBeVisible();
    await expect(desk.panel(view)).not.toContainText('Working…');
    await check(view);
  }

  await desk.show('Models');
  await expect(page.getByRole('radio')).toBeChecked();
  await check('Models');
  await desk.show('Statistics');
  await expect(desk.panel('Against gold').getByRole('table')).toBeVisible();
  await check('Statistics');

  await desk.command('Türkçe');
  await desk.show('İnceleme');
  await expect(page.locator('html')).toHaveAttribute('lang', 'tr');
  await expect(page.getByRole('contentinfo')).toContainText(/birim başına 1,\d\d çözüm/);
  await check('Turkish');

  await desk.command('Yeni proje');
  await expect(page.getByRole('heading', { name: 'Biraz metin ekleyin' })).toBeVisible();
  await check('empty');
});
