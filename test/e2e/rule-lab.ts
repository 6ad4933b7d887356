import AxeBuilder from '@axe-core/playwright';
import { deskOn } from './desk.ts';
import { expect } from './fixture.ts';

/** The window with its rule lab, as a grammar writer sees it. */
export async function labOn(workbench, file) {
  const desk = await deskOn(workbench, file);
  const { page } = desk;
  await page.setViewportSize({ width: 1280, height: 720 });
  const panel = page.getByRole('region', { name: /^(Rules|Kurallar)$/ });
  const editor = page.locator('.rule-editor');
  const lab = {
    ...desk,
    editor,
    lines: editor.locator('.view-lines'),
    errors: editor.locator('.squiggly-error'),
    evidence: page.getByRole('tabpanel'),
    button: (name) => panel.getByRole('button', { name, exact: typeof name === 'string' }),
    lens: (text) => editor.locator('.codelens-decoration a').getByText(text).filter({ visible: true }).first(),
    tab: (name) => page.getByRole('tab', { name }).click(),
    state: panel.locator('.pane-head'),
    async openLab() {
      await page.keyboard.press('Control+j');
      await expect(editor.locator('.view-line').first()).toBeVisible();
    },
    async newFile(name) {
      await lab.button('New rule file').click();
      await desk.dialog.getByLabel('Name').fill(name);
      await page.keyboard.press('Enter');
      await expect(lab.lines).toHaveText(/^stage\schoose\.$/);
      await expect(editor.locator('.monaco-editor.focused')).toBeVisible();
    },
    /** Puts this text in the place of the open file's. */
    async retype(text) {
      await editor.locator('.view-line').last().click();
      await page.keyboard.press('Control+a');
      await page.keyboard.insertText(text);
    },
    text: async (name) => (await workbench.call('rules')).texts.find((known) => known.name === name)?.text,
    /** No fault of WCAG AA in either theme. With TEZGAH_SCREENSHOTS set to a folder, the view is saved there. */
    async check(view) {
      for (const theme of ['dark', 'light']) {
        await page.emulateMedia({ colorScheme: theme });
        await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
        const folder = process.env.TEZGAH_SCREENSHOTS;
        if (folder) await page.screenshot({ path: `${folder}/rules-${view}-${theme}.png` });
        const within = (await desk.dialog.isVisible()) ? '.dialog' : '#tool';
        const axe = new AxeBuilder({ page }).setLegacyMode(true).include(within);
        const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];
        const { violations } = await (theme === 'light'
          ? axe.withTags(tags)
          : axe.withRules('color-contrast')
        ).analyze();
        const faults = violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id} ${node.target} ${node.failureSummary}`),
        );
        expect.soft(faults, `${view}, ${theme}`).toEqual([]);
      }
    },
  };
  return lab;
}
