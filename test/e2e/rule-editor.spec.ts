import { readFileSync } from 'node:fs';
import { expect, test } from './fixture.ts';
import { labOn } from './rule-lab.ts';

const TEXT = 'Dersten sonra derin gölde yüzdük. Kuşlar yuvalarına döndüler.';
const FILE = '05-mine.rules';

test('rules are edited with language support, re-tag the text, and survive a kill', async ({ workbench }) => {
  test.slow();
  let lab = await labOn(workbench, workbench.write('göl.txt', TEXT));
  const { page } = lab;
  const derin = () => lab.token('derin');

  await test.step('a rule in a trace leads to its line', async () => {
    await lab.select('sonra');
    await lab.inspector.getByRole('region').getByRole('button', { name: 'postposition-after-ablative' }).click();
    const line = (await lab.text('30-postpositions.rules'))
      .split('\n')
      .findIndex((it) => it.includes('after-ablative "'));
    await expect(lab.editor.locator('.active-line-number')).toHaveText(String(line + 1));
    await expect(lab.lens(/^1 match/)).toBeVisible();
  });

  await test.step('completion writes a rule, and the text follows', async () => {
    await lab.newFile('05-mine');
    await expect(derin()).toContainText('Adj');
    await page.keyboard.type('Lex = "derin", Pos', { delay: 40 });
    await expect(page.locator('.suggest-widget .focused')).toContainText('Poss');
    await lab.press('Tab');
    await page.keyboard.type(' = P2s', { delay: 40 });
    await expect(page.locator('.suggest-widget .focused')).toContainText('P2sg');
    await lab.press('Tab');
    await page.keyboard.type(' : Output.');
    await expect(derin()).toContainText('P2sg');
  });

  await test.step('comments toggle, and undo is the editor’s own', async () => {
    await lab.press('Control+/');
    await expect(derin()).toContainText('Adj');
    await lab.press('Control+z');
    await expect(derin()).toContainText('P2sg');
    if (workbench.host !== 'electron') return;
    await lab.press('Control+/');
    await expect(derin()).toContainText('Adj');
    await workbench.app.evaluate(({ Menu }) => {
      const edit = Menu.getApplicationMenu().items.find(({ label }) => label.includes('Edit'));
      edit.submenu.items.find(({ label }) => label.includes('Undo')).click();
    });
    await expect(derin()).toContainText('P2sg');
  });

  await test.step('a fault is underlined and has a quick fix, and the last good result stays', async () => {
    await lab.retype('Lex = "derin", Mood = Imperative : Output.');
    await expect(lab.errors).toHaveCount(1);
    await expect(lab.state).toContainText('1 error');
    await expect(derin()).toContainText('P2sg');
    await lab.tab('Problems');
    await lab.evidence.getByRole('button', { name: /did you mean "Imp"/ }).click();
    await lab.check('error');
    await lab.press('Control+.');
    await expect(page.getByText('Change to Imp')).toBeVisible();
    await lab.press('Enter');
    await expect(derin()).toContainText('Imp');
  });

  await test.step('hover explains, and a set leads to its definition', async () => {
    await lab.lines.getByText('Mood', { exact: true }).hover();
    await expect(page.locator('.monaco-hover').first()).toContainText('Neces');
    await lab.retype('Lex = "derin", Mood = Imp : Output.\nCat = Det : Output; Lex = @Demonstratives.');
    await lab.press('ArrowLeft', 'ArrowLeft', 'F12');
    await expect(page.locator('.rule-files [aria-current=true]').first()).toHaveText('32-determiners');
    await lab.button(/^05-mine/).click();
  });

  await test.step('find, the list of symbols, multiple cursors and the palette work', async () => {
    await lab.retype('rule one Case = Equ : Delete.\nrule two Case = Equ : Output.');
    await lab.press('Control+f');
    await page.keyboard.type('Equ');
    await expect(lab.editor.locator('.matchesCount')).toHaveText(/of 2/);
    await lab.press('Alt+Enter');
    await page.keyboard.insertText('Gen');
    await expect
      .poll(() => lab.text(FILE))
      .toMatch(/^rule one Case = Gen : Delete\.\s+rule two Case = Gen : Output\.$/);
    await lab.press('Escape', 'Control+Shift+o');
    await expect(page.locator('.quick-input-list')).toContainText('two');
    await lab.press('Escape');
    await lab.open('Control+k');
    await lab.press('Escape');
    await expect(lab.editor.locator('.monaco-editor.focused')).toBeVisible();
    await lab.press('Escape', 'Escape', 'Escape');
    await expect(page.getByRole('grid')).not.toBeFocused();
    await lab.press('F6');
    await expect(page.getByRole('grid')).toBeFocused();
  });

  await test.step('a half-typed draft survives a kill, with its last good rules', async () => {
    await lab.retype('Lex = "derin", Mood = Imp : Output.\n');
    await expect(derin()).toContainText('Imp');
    await page.keyboard.insertText('Case = ');
    await expect(lab.state).toContainText('1 error');
    await workbench.quit('kill');
    lab = await labOn(workbench);
    await expect(derin()).toContainText('Imp');
    await lab.openLab();
    await lab.button(/^05-mine/).click();
    await expect(lab.lines).toContainText(/Output\.Case\s=\s$/);
    await expect(lab.errors).toHaveCount(1);
  });

  await test.step('discarding brings back the saved rules', async () => {
    await lab.button('Discard').click();
    await lab.dialog.getByRole('button', { name: 'Discard' }).click();
    await expect(derin()).toContainText('Adj');
    await expect(lab.button(/^05-mine/)).toBeHidden();
  });

  await test.step('typing goes on after the service crashes, and another project has rules of its own', async () => {
    await lab.newFile('05-mine');
    await workbench.crashService();
    await expect(lab.page.getByRole('alert').filter({ hasText: /\w/ }).first()).toBeVisible();
    await lab.retype('Lex = "derin", Mood = Imp : Output.');
    await expect(derin()).toContainText('Imp');
    await lab.press('Control+j');
    await lab.openLab();
    await expect(lab.lines).toContainText('Imp');
    await lab.command('New project');
    await expect(lab.state).toContainText('All saved');
    await expect(lab.button(/^05-mine/)).toBeHidden();
    await expect(lab.lines).toContainText('set');
  });
});

test('rules are scored, proposed, learned, versioned and exchanged', async ({ workbench }) => {
  test.slow();
  const lab = await labOn(workbench, workbench.write('göl.txt', TEXT));
  const { page, evidence, dialog } = lab;
  const rows = evidence.locator('tbody tr');

  await test.step('a pick becomes a rule', async () => {
    await lab.pick('sonra', 'sonra+Adverb');
    await lab.pick('yuvalarına', 'yuva+Noun+A3pl+P2sg+Dat');
    await lab.press('d');
    await expect(evidence).toContainText('example Kuşlar yuvalarına[');
    await lab.press('Control+u');
    await lab.check('proposals');
    await lab
      .button(/^Accept yuvalarına/)
      .first()
      .click();
    await expect(evidence).toContainText('+1 fixed');
    await expect(lab.editor.locator('.example-passes')).toBeVisible();
  });

  await test.step('the table finds a harmful rule, and switches it off', async () => {
    await lab.tab('Scores');
    await lab.button('Gold').click();
    await expect(rows.first()).toContainText('postposition-after-ablative');
    await lab.check('scores');
    await lab.button(/^Dead/).click();
    await expect(rows.first().getByRole('cell').first()).toHaveText('0');
    await lab.button(/^Harmful/).click();
    await expect(rows).toHaveCount(1);
    await rows.getByRole('button').click();
    await expect(evidence).toContainText('removes gold sonra Adverb');
    await lab.button('Back to all rules').click();
    await rows.getByRole('checkbox').click();
    await expect(lab.lens('Off: switch on')).toBeVisible();
    await expect(lab.inspector).not.toContainText('postposition-after-ablative');
    await lab.lens('Off: switch on').click();
    await expect(rows.getByRole('checkbox')).toBeChecked();
  });

  await test.step('all picks give proposals', async () => {
    await lab.tab('Proposals');
    await lab.button('From all picks').click();
    await expect(evidence.getByRole('listitem')).toHaveCount(1);
    await expect(evidence).toContainText('Reads sonra as Adverb');
    await lab.button(/^Reject/).click();
    await expect(evidence.getByRole('listitem')).toHaveCount(0);
  });

  await test.step('the learner can be cancelled, and its rules are reviewed in the same way', async () => {
    const long = workbench.write('uzun.txt', readFileSync('fixtures/sample.txt', 'utf8').repeat(1500));
    await workbench.chooseFiles([long], () => lab.button('Learn from files…').click());
    await expect(evidence.getByRole('progressbar')).toHaveAttribute('value');
    await lab.button('Cancel').click();
    await expect(evidence).toContainText('Draft a rule from the pick');
    const short = workbench.write('kısa.txt', readFileSync('fixtures/sample.txt', 'utf8').repeat(20));
    await workbench.chooseFiles([short], () => lab.button('Learn from files…').click());
    await lab
      .button(/^Accept learned-/)
      .first()
      .click({ timeout: 60_000 });
    await expect(lab.lines).toContainText(/stage\slearned/);
  });

  await test.step('a saved version shows its changes, and an earlier one is restored', async () => {
    await lab.tab('Versions');
    await lab.button(/^Unsaved edits/).click();
    await dialog.getByLabel('Note for the history').fill('kuşlar');
    await lab.press('Enter');
    await lab.button(/^kuşlar/).click();
    await expect(dialog.getByRole('region', { name: '01-corrections.rules' })).toContainText('Lex = "yuvalarına"');
    await lab.check('version');
    await lab.press('Escape');
    await lab.button(/^The rules before that/).click();
    await dialog.getByRole('button', { name: 'Restore all files' }).click();
    await expect(lab.button(/^01-corrections/)).toBeHidden();
    await expect(lab.state).toContainText('Tagging with your draft');
    await expect(workbench.page.getByRole('contentinfo')).toContainText('Rules in draft');
  });

  await test.step('a Windows-1254 file imports, and the lab speaks Turkish', async () => {
    const bytes = Buffer.from(
      '# <img src=x onerror=alert(1)> \xfd\xfe\xfdk\nLex = "derin", Mood = Imp : Output.\r\n',
      'latin1',
    );
    await workbench.chooseFiles([workbench.write('02-eski.rules', bytes)], () =>
      lab.button('Import rule files…').click(),
    );
    await expect(lab.lines).toContainText(/<img\ssrc=x\sonerror=alert\(1\)>\sışık/);
    await expect(lab.token('derin')).toContainText('Imp');
    await expect(dialog).toContainText('Windows-1254');
    await dialog.getByRole('button', { name: 'Keep' }).click();
    await lab.command('Türk');
    await expect(page.getByRole('tab', { name: 'Öneriler' })).toBeVisible();
    await expect(lab.lens('Neden olmadı?')).toBeVisible();
  });
});
