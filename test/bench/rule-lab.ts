/** Editing the whole shipped grammar in the Electron window, on a project of 100,000 gold tokens. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sentenceOf } from '../../src-main/morphology/cohort.ts';
import { outcomeOf } from '../../src-main/tagging/outcome.ts';
import { createTagger } from '../../src-main/tagging/tagger.ts';
import { importFiles } from '../../src-main/workbench/batch.ts';
import { startElectron } from '../e2e/hosts/electron-host.ts';
import { corpusSentences } from './peers.ts';
import { median, rounded } from './row.ts';
import { reportFromWindow } from './window.ts';

const GOLD_TOKENS = 100_000;
const OPENING = 'derin gölde yüzdük'.split(' ');
const KEYSTROKES = 14;

/** Typed along with each rule: it changes the first word of the text, so that there is something to see. */
const MARKER = 'Lex = derin, Poss = P2sg : Output';
const USUAL = 'Case = Gen, Has(Poss = P2sg) : Delete; Finalcat = Verb';
const SWEEPING = 'Finalcat = Noun : Output';

/**
 * The labels are the tagger's own, as only time is measured. The lab does not run the model on sentences that it
 * trained on, and the corpus has many, so each gets one word more.
 */
function makeProject(folder) {
  const tagger = createTagger();
  const lines = [];
  let tokens = 0;
  for (const forms of [OPENING, ...corpusSentences().map((words) => ['sözde', ...words])]) {
    if (tokens >= GOLD_TOKENS) break;
    const sentence = sentenceOf(tagger.words(forms.map((form) => ({ form }))));
    tagger.run([sentence]);
    const labelled = sentence.cohorts.map((cohort, at) => ({ form: forms[at], parse: outcomeOf(cohort).parse?.text }));
    if (forms !== OPENING) tokens += labelled.filter(({ parse }) => parse).length;
    lines.push(JSON.stringify({ tokens: forms === OPENING ? forms.map((form) => ({ form })) : labelled }));
  }
  const [corpus, project] = ['news.jsonl', 'news.tezgah'].map((name) => join(folder, name));
  writeFileSync(corpus, lines.join('\n'));
  importFiles(project, [corpus], { gold: true });
  return project;
}

/** From the next key going down to the frame that shows the first word re-tagged, and to the one with the new diff. */
function watch() {
  const drawn = (root, holds) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!holds()) return;
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now() - window.pressed));
      });
      observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
    });
  const [text, tab] = ['[role=grid]', '[role=tabpanel]'].map((selector) => document.querySelector(selector));
  const tags = () => text.querySelector('.token').textContent;
  const figures = () => tab.querySelector('.gold-figures').textContent;
  const [oldTags, oldFigures] = [tags(), figures()];
  addEventListener('keydown', (event) => (window.pressed = event.timeStamp), { once: true, capture: true });
  window.shown = Promise.all([drawn(text, () => tags() !== oldTags), drawn(tab, () => figures() !== oldFigures)]);
}

let serial = 0;

/**
 * Ctrl+/ takes a line in and out of the grammar with one key, so every key changes the rules. As in typing, each line
 * has a condition that the engine has not met before.
 */
async function timesOf(page, rule) {
  const times = [];
  for (let key = 0; key < KEYSTROKES; key++) {
    if (key % 2 === 0) {
      await page.keyboard.press('Control+End');
      await page.keyboard.insertText(`\n# ${MARKER}. Lex != sözcük${serial++}, ${rule}.`);
      await page.waitForTimeout(400);
    }
    await page.keyboard.down('Control');
    await page.evaluate(watch);
    await page.keyboard.press('/');
    await page.keyboard.up('Control');
    const shown = await page.evaluate(() => window.shown);
    // Going back to rules that do what the saved ones do is the easy half, and is not counted.
    if (key % 2 === 0) times.push(shown);
    await page.waitForTimeout(150);
  }
  return { text: times.map(([text]) => text), diff: times.map(([, diff]) => diff) };
}

const row = (work, times, target) => ({
  work,
  tezgah: `${rounded(median(times))} ms; slowest ${rounded(Math.max(...times))} ms`,
  target: target === 100 ? '100 ms' : '1 s',
  met: median(times) <= target,
});

async function measure(folder, env) {
  writeFileSync(join(folder, 'settings.json'), JSON.stringify({ learnFromPicks: false }));
  const host = await startElectron({ file: makeProject(folder), env });
  try {
    const { page } = host;
    page.setDefaultTimeout(120_000);
    await page.locator('.option').first().waitFor();
    const opened = performance.now();
    await page.keyboard.press('Control+j');
    await page.locator('.gold-figures').waitFor();
    const first = (performance.now() - opened) / 1000;
    await page.getByRole('button', { name: '18-rare-roots' }).click();
    await page.locator('.view-line').first().click();
    const [usual, sweeping] = [await timesOf(page, USUAL), await timesOf(page, SWEEPING)];
    return [
      row('A keystroke in the rules, from key to re-tagged text', [...usual.text, ...sweeping.text], 100),
      row('The gold diff of 100,000 tokens, from key to frame', usual.diff, 1000),
      row('The same for a rule that acts in nearly every sentence', sweeping.diff, 1000),
      { work: 'Opening the rule lab there, until the first figures', tezgah: `${rounded(first)} s` },
    ];
  } finally {
    await host.quit();
  }
}

await reportFromWindow('The rule lab in the window', measure);
