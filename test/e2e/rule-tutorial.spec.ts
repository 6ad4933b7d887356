import { readFileSync } from 'node:fs';
import { expect, test } from './fixture.ts';
import { labOn } from './rule-lab.ts';

const tutorial = readFileSync('docs/tutorial.md', 'utf8');
const [FIRST_TRY, SECOND_TRY, TESTED] = [...tutorial.matchAll(/```rules\n([^`]*)```/g)].map(([, text]) => text);
const FILE = '05-mine.rules';

test('the tutorial takes an error in the sample to a tested rule', async ({ workbench }) => {
  test.slow();
  const lab = await labOn(workbench);
  const { page, evidence } = lab;
  async function goTo(sentence, form) {
    await lab.open('g');
    await page.keyboard.type(String(sentence));
    await lab.submit();
    await lab.select(form);
  }

  await test.step('pick the right parse', async () => {
    await goTo(21, 'salonları');
    await lab.pick('salonları', 'salon+Noun+A3pl+Pnon+Acc');
    await goTo(28, 'kitaplarını');
    await lab.pick('kitaplarını', 'kitap+Noun+A3pl+P3pl+Acc');
  });

  await test.step('ask why', async () => {
    await lab.press('y');
    await expect(evidence).toContainText('third-person-not-your');
    await expect(evidence.locator('.stepped .narrowed')).toHaveText('kitaplarını3');
    await expect(lab.editor.locator('.rule-step').first()).toBeVisible();
    await lab.check('steps');
    await lab.press('y');
    await expect(evidence).not.toContainText('third-person-not-your');
    await lab.button('50-noun-phrases').click();
    await lab.button('plural-subject-owns').click();
    await evidence.getByRole('button', { name: 'Why not?' }).click();
    await expect(evidence).toContainText('plural-subject-owns does not match at “kitaplarını”');
    await expect(evidence).toContainText('Çocuklar');
    await lab.check('why-not');
  });

  await test.step('a first rule fixes one token and breaks another', async () => {
    await lab.tab('Effect');
    await lab.newFile('05-mine');
    await page.keyboard.insertText(FIRST_TRY);
    await expect(evidence).toContainText('+1 fixed');
    await expect(evidence).toContainText('−1 broken');
    await expect(lab.lens(/1 gold/)).toBeVisible();
    await lab.check('effect');
    await evidence.getByRole('button', { name: /broken.*salonları/ }).click();
    await expect(lab.current).toHaveText('salonları');
  });

  await test.step('the broken token becomes a test, which fails', async () => {
    await lab.press('e');
    await expect(lab.editor.locator('.example-fails')).toBeVisible();
    await lab.tab('Problems');
    await expect(evidence).toContainText('own-possessions: salonları[?');
    await lab.check('problems');
  });

  await test.step('a narrower rule passes it', async () => {
    const lines = (await lab.text(FILE)).trimEnd().split('\n');
    await lab.retype(`${lines.slice(0, -1).join('\n')}\n${SECOND_TRY}`);
    await expect(lab.editor.locator('.example-passes')).toBeVisible();
    await lab.tab('Effect');
    await expect(evidence).toContainText('−0 broken');
    await evidence.getByRole('button', { name: /fixed.*kitaplarını/ }).click();
    await expect(lab.current).toHaveText('kitaplarını');
    await lab.press('e');
    await expect(lab.editor.locator('.example-passes')).toHaveCount(2);
    await expect(page.getByRole('tab', { name: 'Problems' })).toHaveText('Problems');
  });

  await test.step('save and export', async () => {
    await lab.press('Control+s');
    await expect(lab.state).toContainText('All saved');
    const path = await workbench.saveFile(() => lab.button('Export this file…').click());
    const squeezed = (text) => text.replace(/\s+/g, ' ').trim();
    expect(squeezed(readFileSync(path, 'utf8'))).toBe(squeezed(TESTED));
  });
});
