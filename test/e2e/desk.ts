import { expect } from './fixture.ts';

/** The window as an annotator sees it, once its first sentence and that token's parses are there. */
export async function deskOn(workbench, file) {
  const page = await workbench.launch(file);
  await expect(page.getByRole('list', { name: /^(Parses|Çözümler)$/ })).toBeVisible();
  const desk = {
    page,
    inspector: page.getByRole('complementary'),
    dialog: page.getByRole('dialog'),
    token: (form, nth = 0) =>
      page
        .locator('.token')
        .filter({ has: page.getByText(form, { exact: true }) })
        .nth(nth),
    current: page.locator('.token[data-current] .form'),
    forms: (row) => page.getByRole('row').nth(row).locator('.form'),
    gold: page.locator('.token[data-state="gold"] .form'),
    option: (parse) => page.locator(`.option[title^="${parse}\\a"]`),
    panel: (name) => page.getByRole('region', { name, exact: true }),
    show: (name) => page.getByRole('navigation').getByRole('button', { name }).click(),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async select(form, nth = 0) {
      await desk.token(form, nth).click();
      await expect(desk.inspector.getByRole('heading', { level: 2 })).toHaveText(form);
    },
    async pick(form, parse, nth = 0) {
      await desk.select(form, nth);
      await desk.option(parse).click();
      await expect(desk.option(parse)).toHaveAttribute('aria-pressed', 'true');
    },
    /** Presses the key that opens a dialog, and waits for it. */
    async open(key) {
      await page.keyboard.press(key);
      await expect(desk.dialog).toBeVisible();
    },
    /** Submits the dialog from the keyboard, and waits for the text to have the keys again. */
    async submit() {
      await page.keyboard.press('Control+Enter');
      await expect(desk.dialog).toBeHidden();
      await expect(page.getByRole('grid')).toBeFocused();
    },
    async command(name) {
      await desk.open('Control+k');
      await page.keyboard.type(name);
      await expect(page.getByRole('option', { selected: true })).toContainText(name);
      await page.keyboard.press('Enter');
    },
  };
  return desk;
}
