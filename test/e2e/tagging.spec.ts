import { readFileSync } from 'node:fs';
import { deskOn } from './desk.ts';
import { expect, test } from './fixture.ts';

const YOUR_SKIN = 'deri+Noun+A3sg+P2sg+Nom';

test('pasted text is tagged, traced, picked, kept across a restart and exported', async ({ workbench }) => {
  let desk = await deskOn(workbench);
  let { page } = desk;
  await expect(desk.forms(0).first()).toHaveText('Kasabaya');

  await test.step('paste', async () => {
    await desk.open('Control+Shift+V');
    await page.getByLabel('Text', { exact: true }).fill('Dersten sonra derin gölde yüzdük. Hep evi için çalıştı.');
    await desk.submit();
    await expect(desk.forms(1)).toHaveText(['Hep', 'evi', 'için', 'çalıştı', '.']);
  });

  await test.step('parses, morphemes and the trace', async () => {
    await desk.select('gölde');
    await expect(desk.inspector.locator('.morphemes')).toHaveText(['göl·de']);
    await expect(desk.inspector.getByText('Loc', { exact: true })).toHaveAttribute('title', /locative/);
    await desk.select('sonra');
    await expect(desk.option('sonra+Postp+PCAbl').getByLabel('The machine’s choice')).toBeVisible();
    await expect(desk.panel('Trace').getByRole('listitem').first()).toContainText(
      /Choose.*selected 1.*removed.*matched Dersten/,
    );
    await expect(desk.token('Dersten')).toHaveAttribute('data-neighbour');
  });

  await test.step('stages and statistics', async () => {
    const shares = page.getByRole('row').first().locator('.shares');
    await expect(shares).toContainText(/unambiguous \d+%.*constraints \d+%/);
    for (const name of ['Choose', 'Delete', 'Learned', 'Model']) {
      await page.getByRole('switch', { name }).click();
      await expect(page.getByRole('switch', { name })).not.toBeChecked();
    }
    await expect(shares).toContainText('still ambiguous');
    await expect(shares).not.toContainText('constraints');
    await desk.show('Statistics');
    await page.getByRole('button', { name: 'Document', exact: true }).click();
    await expect(desk.panel('Who settled what').getByRole('row', { name: /^constraints/ })).toContainText('0.0%');
    await expect(desk.panel('Parses before any stage').getByRole('rowheader')).toHaveText([
      '0',
      '1',
      '2',
      '3',
      '4',
      '5+',
    ]);
    await desk.show('Text');
    await page.getByRole('switch', { name: 'Choose' }).click();
    await expect(shares).toContainText('constraints');
  });

  await test.step('a removed parse is picked, its neighbour follows, and undo takes it back', async () => {
    const neighbour = desk.token('evi');
    await expect(neighbour).toHaveAttribute('title', /^ev\+Noun\+A3sg\+P3sg\+Nom/);
    const before = await neighbour.textContent();
    await desk.pick('için', 'iç+Verb+Pos+Imp+A2pl');
    await expect(neighbour).not.toHaveText(before);
    await desk.press('Control+z');
    await expect(neighbour).toHaveText(before);
    await expect(desk.gold).toHaveCount(0);
    await desk.select('derin');
    await desk.press(await desk.option(YOUR_SKIN).locator('kbd').textContent());
    // The cursor goes on to the next token to check, which may be in the other document.
    await expect(page.getByRole('button', { name: /^Dersten sonra.* 9%$/ })).toBeVisible();
  });

  await test.step('restart', async () => {
    desk = await deskOn(workbench);
    ({ page } = desk);
    await page.getByRole('button', { name: /^Dersten sonra/ }).click();
    await expect(desk.token('derin')).toHaveAttribute('title', `${YOUR_SKIN}\nannotator`);
    await expect(page.getByRole('switch', { name: 'Model' })).not.toBeChecked();
  });

  for (const [format, expected] of [
    ['trmor', `derin\t${YOUR_SKIN}\t`],
    ['jsonl', `"parse":"${YOUR_SKIN}"`],
    ['lisp', '(*R* "deri")'],
  ]) {
    await test.step(`export as ${format}`, async () => {
      await desk.open('Control+e');
      await page.getByLabel('Format').selectOption(format);
      await desk.dialog.getByLabel('Documents').selectOption('document');
      const path = await workbench.saveFile(() => desk.dialog.getByRole('button', { name: 'Export…' }).click());
      expect(readFileSync(path, 'utf8')).toContain(expected);
      await expect(desk.dialog.getByRole('rowheader')).toHaveText([/^Gold/, /^Unconfirmed/, /^Still open/]);
      const counts = (await desk.dialog.getByRole('cell').allTextContents()).map(Number);
      expect([counts[0], counts[1] + counts[2]]).toEqual([1, 10]);
      await desk.press('Escape');
    });
  }
});

test('a document is annotated from start to export by the keyboard alone', async ({ workbench }) => {
  const desk = await deskOn(
    workbench,
    workbench.write('göl.txt', 'Derin gölde yüzdük. Yüz kişi geldi. Yazın yine geleceğiz.'),
  );
  const { page } = desk;
  const second = await desk.inspector.locator('.option').nth(1).getAttribute('title');
  // Typed ahead, with no wait between keys.
  await desk.press('2', 'Home', 'c', 'Enter', 'Home', 'ArrowDown', 'c', 'c');
  await expect(page.getByLabel('Confirmed')).toHaveCount(3);
  await expect(page.getByRole('contentinfo')).toContainText('100.0% gold');
  await desk.open('Control+e');
  await desk.press('j', 'Tab', 'Tab', 'Space');
  await expect(page.getByLabel('Only confirmed sentences')).toBeChecked();
  const path = await workbench.saveFile(() => page.keyboard.press('Control+Enter'));
  const tokens = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .flatMap((line) => JSON.parse(line).tokens);
  expect(tokens.map(({ decidedBy }) => decidedBy)).toEqual(Array(12).fill('user'));
  expect(tokens[0]).toMatchObject({ parse: second.split('\n')[0], how: 'picked' });
  expect(tokens[1].how).toBe('confirmed');
});

test('files are imported from a preview, markup stays text, and faulty files are refused', async ({ workbench }) => {
  const desk = await deskOn(workbench);
  const { page } = desk;

  const legacy = workbench.write('eski.txt', Buffer.from('I\xfe\xfdk s\xf6nd\xfc.', 'latin1'));
  await workbench.chooseFiles([legacy], () => desk.press('Control+i'));
  await expect(desk.dialog.getByRole('list', { name: 'Preview' })).toHaveText('Işık söndü .');
  await page.getByLabel('Encoding').selectOption('utf-8');
  await expect(desk.dialog.getByRole('alert')).toContainText('eski.txt:1');
  await page.getByLabel('Encoding').selectOption('iso-8859-9');
  await desk.submit();
  await expect(desk.forms(0)).toHaveText(['Işık', 'söndü', '.']);

  const markup = '<img src=x onerror=document.title="ran">';
  await workbench.dropFiles([workbench.write('etiket.tokens', `${markup}\n{{count}}\n`)]);
  await expect(desk.dialog.getByRole('list', { name: 'Preview' })).toContainText(markup);
  await desk.submit();
  await expect(desk.forms(0)).toHaveText([markup, '{{count}}']);
  await expect(page.locator('img')).toHaveCount(0);

  await workbench.chooseFiles([workbench.write('bozuk.tezgah', 'x'.repeat(5000))], () => desk.press('Control+o'));
  await expect(page.getByRole('alert')).toContainText('not a Tezgah project');
  await expect(desk.forms(0)).toHaveCount(2);

  await page.getByRole('button', { name: 'Rename or remove eski' }).click();
  await desk.dialog.getByRole('button', { name: 'Remove from the project' }).click();
  await expect(page.getByRole('list', { name: 'Documents' }).getByRole('listitem')).toHaveText([/sample/, /etiket/]);

  const copy = await workbench.saveFile(() => desk.press('Control+Shift+S'));
  expect(readFileSync(copy, 'latin1')).toMatch(/^SQLite format 3/);
});
