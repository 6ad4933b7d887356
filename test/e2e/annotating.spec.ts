import { readFileSync } from 'node:fs';
import { deskOn } from './desk.ts';
import { expect, test } from './fixture.ts';

const FACE = 'yüz+Noun+A3sg+Pnon+Nom';
const HUNDRED = 'yüz+Num+Card';
const TEXT = 'Yüz kişi geldi. Yüz lira verdi. Yüz yıl geçti. Derin gölde yazın yüzdük.';

test('the review queue, the concordance, bulk picks, consistency and history', async ({ workbench }) => {
  const desk = await deskOn(workbench, workbench.write('yüz.txt', TEXT));
  const { page } = desk;

  await test.step('review', async () => {
    await desk.open('Control+,');
    await page.getByLabel('Your name').fill('Deniz');
    await page.getByLabel('Ask me about').selectOption('1');
    await page.getByLabel('learn from my picks').uncheck();
    await desk.submit();
    await desk.press('r');
    await expect(desk.panel('Review')).toContainText(/\d+ to check · about [\d.]+ errors left/);
    const [first, second] = await desk.panel('Review').locator('mark').allTextContents();
    await expect(desk.current).toHaveText(first);
    await desk.press('Enter');
    await expect(desk.gold).toHaveText([first]);
    await expect(desk.current).toHaveText(second);
    await desk.press('Control+z');
    await expect(desk.gold).toHaveCount(0);
  });

  await test.step('search', async () => {
    await desk.press('Control+f');
    await expect(page.getByLabel('Form', { exact: true })).toBeFocused();
    await page.keyboard.type('YÜZ*');
    await expect(desk.panel('Search').locator('mark')).toHaveText(['Yüz', 'Yüz', 'Yüz', 'yüzdük']);
    await page.getByLabel('Pattern').fill('Cat = Verb; Cat = Punc');
    await page.keyboard.press('Enter');
    await expect(desk.current).toHaveText('yüzdük');
    await page.getByRole('button', { name: 'Close the panel' }).click();
  });

  await test.step('the like ones', async () => {
    await desk.pick('Yüz', FACE, 2);
    await desk.pick('Yüz', HUNDRED, 0);
    await desk.open('a');
    await expect(desk.dialog).toContainText('1 has another gold parse');
    await desk.dialog.getByRole('button', { name: 'Apply to 1 token' }).click();
    await expect(desk.gold).toHaveCount(3);
    await expect(desk.token('Yüz', 2)).toHaveAttribute('title', `${FACE}\nannotator`);
    await desk.select('Yüz', 1);
    await expect(desk.inspector).toContainText('Bulk-applied by Deniz');
  });

  await test.step('consistency', async () => {
    await desk.show('Consistency');
    await expect(desk.panel('Consistency').locator('.hit-parse')).toHaveText([FACE, HUNDRED, HUNDRED]);
  });

  await test.step('history', async () => {
    await desk.show('History');
    const rows = desk.panel('History').getByRole('listitem');
    await expect(rows).toHaveText([/Bulk pick for “Yüz”.*Deniz/, /Pick for/, /Pick for/]);
    await rows.nth(1).getByRole('button', { name: 'Undo to before this' }).click();
    await expect(rows).toHaveText([/undone/, /undone/, /^(?!.*undone)/]);
    expect((await workbench.call('overview')).tally.settled.user).toBe(1);
  });
});

test('what the analyzer and the segmenter got wrong is mended in place', async ({ workbench }) => {
  const desk = await deskOn(workbench, workbench.write('a.txt', 'Bende flörbiti gördüm. Flörbite hiç bir şey olmadı.'));
  const { page } = desk;

  await test.step('a new root', async () => {
    await desk.press('w');
    await expect(desk.panel('Unknown words').getByRole('listitem')).toHaveCount(2);
    const log = await workbench.saveFile(() => page.getByRole('button', { name: 'Export as TSV…' }).click());
    expect(readFileSync(log, 'utf8')).toContain('unknown\tflörbiti\t1\t');
    await desk.select('flörbiti');
    await desk.open('l');
    await desk.dialog.getByLabel('Root').fill('flörbit');
    await expect(desk.dialog.getByRole('status')).toContainText('flörbit Noun A3sg Pnon Acc');
    await desk.submit();
    await expect(desk.token('Flörbite')).toHaveAttribute('title', /^flörbit\+Noun\+A3sg\+Pnon\+Dat/);
    await expect(desk.panel('Unknown words')).toContainText('knows every word');
  });

  await test.step('a bad parse, two parses, a flag and a note', async () => {
    const other = desk.inspector.locator('[data-standing="false"] kbd').first();
    await desk.press('x', `Shift+Digit${await other.textContent()}`, 'f');
    await desk.open('t');
    await page.keyboard.type('iyelik olabilir');
    await desk.submit();
    await expect(desk.inspector.locator('.option[aria-pressed="true"]')).toHaveCount(2);
    await expect(desk.inspector).toContainText(/flagged as bad.*Flagged.*iyelik olabilir/);
    await expect(page.getByRole('button', { name: 'Bad parses 1' })).toBeVisible();
    await desk.press('w');
  });

  await test.step('a built parse', async () => {
    await desk.select('şey');
    await desk.open('b');
    await desk.dialog.getByLabel('Tags').fill('Noun+A3sg+Pnon+Dative');
    await expect(desk.dialog.getByRole('status')).toContainText('did you mean "Dat"');
    await desk.dialog.getByRole('button', { name: 'Noun', exact: true }).click();
    await desk.dialog.getByRole('button', { name: 'Acc', exact: true }).click();
    await expect(desk.dialog.getByRole('status')).toContainText('It spells: şeyi');
    await desk.submit();
    await expect(desk.token('şey')).toHaveAttribute('title', /^şey\+Noun\+A3sg\+Pnon\+Acc/);
  });

  await test.step('tokens, sentences and units', async () => {
    await desk.select('Bende');
    await desk.open('s');
    await desk.submit();
    await expect(desk.forms(0)).toHaveText(['Ben', 'de', 'flörbiti', 'gördüm', '.']);
    await desk.select('hiç');
    await desk.press('m', 'Shift+S');
    await expect(desk.forms(2)).toHaveText(['hiç bir', 'şey', 'olmadı', '.']);
    await desk.press('ArrowUp', 'Shift+M');
    await expect(page.getByRole('row')).toHaveCount(2);
    await desk.select('Ben');
    await desk.press('Shift+ArrowRight');
    await desk.open('u');
    await desk.submit();
    await expect(page.getByRole('row').first().locator('.unit .form')).toHaveText(['Ben', 'de']);
    await desk.select('Ben');
    await desk.press('u');
    await expect(page.getByRole('row').first().locator('.unit')).toHaveCount(0);
    await expect(desk.gold).toHaveText(['flörbiti', 'şey']);
  });
});

test('a colleague’s export is merged, compared and adjudicated, and a model is trained on the gold', async ({
  workbench,
}) => {
  const desk = await deskOn(workbench, workbench.write('yüz.txt', TEXT));
  const { page } = desk;
  await desk.pick('Yüz', HUNDRED);
  await desk.pick('kişi', 'kişi+Noun+A3sg+Pnon+Nom');
  const theirs = workbench.write(
    'ikinci.trmor',
    `<S>\nYüz\t${FACE}\nkişi\tkişi+Noun+A3sg+Pnon+Nom\ngeldi\tgel+Verb+Pos+Past+A3sg\n.\t.+Punc\n</S>\n`,
  );
  await workbench.chooseFiles([theirs], () => desk.command('Merge a colleague'));
  await expect(page.getByLabel('Colleague’s name')).toHaveValue('ikinci');
  await desk.submit();

  const panel = desk.panel('Annotators');
  await expect(panel.getByRole('row', { name: /Whole parse/ }).getByRole('cell')).toHaveText(['50.0%', '0.333']);
  await panel.getByRole('button', { name: `ikinci ${FACE}` }).click();
  await expect(panel).toContainText('0 to adjudicate');
  await expect(panel.getByRole('button', { name: HUNDRED })).toBeVisible();
  await expect(desk.token('Yüz')).toHaveAttribute('title', `${FACE}\nannotator`);

  await desk.show('Models');
  const careful = page.getByRole('button', { name: 'Use the ranker that follows hand labels' });
  await careful.click();
  await expect(page.getByRole('radio', { name: /^ranker-adapted/ })).toBeChecked();
  await expect(careful).toBeHidden();
  await page.getByLabel('Method').selectOption('frequency');
  await page.getByRole('button', { name: 'Train on this project' }).click();
  await expect(page.getByRole('radio', { name: /^frequency/ })).toBeChecked();
  await desk.show('Statistics');
  await expect(desk.panel('Against gold')).toContainText('4 gold tokens are left out');
});
