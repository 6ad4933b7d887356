/** A project of a million tokens in the Electron window: opening it, picking in it and scrolling through it. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importFiles } from '../../src-main/workbench/batch.ts';
import { startElectron } from '../e2e/hosts/electron-host.ts';
import { launchRow, launchSeconds } from './launch-time.ts';
import { corpusPath } from './peers.ts';
import { median, rounded } from './row.ts';
import { reportFromWindow } from './window.ts';

const TOKENS = 1_000_000;
const OPENINGS = 5;
const PICKS = 40;
const FRAMES = 240;
/** A brisk turn of the wheel: about fifteen sentences a second. */
const PIXELS_A_FRAME = 40;

const high = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length * 0.95)];

function makeProject(folder) {
  const corpus = readFileSync(corpusPath(), 'utf8').trim().split('\n');
  const lines = [];
  for (let tokens = 0; tokens < TOKENS; tokens += lines.at(-1).split(' ').length) {
    lines.push(corpus[lines.length % corpus.length]);
  }
  const [text, project] = ['news.txt', 'news.tezgah'].map((name) => join(folder, name));
  writeFileSync(text, lines.join('\n'));
  importFiles(project, [text], { format: 'text', sentencePerLine: true });
  return project;
}

/** From the key going down to the frame that shows the token as gold. The pick is on disk by then. */
async function pickTimes(page) {
  const times = [];
  for (let pick = 0; pick < PICKS; pick++) {
    await page.waitForSelector('.token[data-current]:not([data-state=gold])');
    await page.evaluate(() => {
      const token = document.querySelector('.token[data-current]');
      window.shown = new Promise((resolve, reject) => {
        setTimeout(reject, 10_000, new Error('the pick never showed'));
        let pressed = 0;
        addEventListener('keydown', (event) => (pressed = event.timeStamp), { once: true, capture: true });
        const drawn = () => requestAnimationFrame(() => resolve(performance.now() - pressed));
        new MutationObserver(drawn).observe(token, { attributeFilter: ['data-state'] });
      });
    });
    await page.keyboard.press('1');
    times.push(await page.evaluate(() => window.shown));
    await page.waitForTimeout(120);
  }
  return times;
}

/** The time between frames while scrolling from the middle of the document, and how many had a gap in the text. */
function scrollFrames([frames, pixels]) {
  const text = document.querySelector('[role=grid]');
  const frame = () => new Promise(requestAnimationFrame);
  const hasGap = () => {
    const { left, bottom } = text.getBoundingClientRect();
    return !document.elementFromPoint(left + 10, bottom - 10)?.closest('.sentence');
  };
  return (async () => {
    text.scrollTop = text.scrollHeight / 2;
    do await frame();
    while (hasGap());
    const times = [];
    let gaps = 0;
    for (let last = await frame(); times.length < frames; ) {
      text.scrollTop += pixels;
      const now = await frame();
      times.push(now - last);
      last = now;
      if (hasGap()) gaps++;
    }
    return { times, gaps };
  })();
}

const pickRow = (work, times) => ({
  work,
  tezgah: `${rounded(median(times))} ms; 95% within ${rounded(high(times))} ms`,
  target: '50 ms',
  met: high(times) <= 50,
});

async function measure(folder, env) {
  const file = makeProject(folder);
  const openings = [];
  while (openings.length < OPENINGS) openings.push(await launchSeconds(env, file));
  const host = await startElectron({ file, env });
  const { page } = host;
  await page.waitForFunction(() => document.querySelector('.option'));
  const opened = performance.now();
  const early = await pickTimes(page);
  await page.waitForFunction(() => !document.querySelector('footer').textContent.includes('Tagging'), null, {
    timeout: 300_000,
    polling: 250,
  });
  const tagged = (performance.now() - opened) / 1000;
  const later = await pickTimes(page);
  const { times, gaps } = await page.evaluate(scrollFrames, [FRAMES, PIXELS_A_FRAME]);
  await host.quit();
  return [
    launchRow('Launch on a million-token project', openings),
    { work: 'Tagging all of it in the background', tezgah: `${rounded(tagged)} s` },
    pickRow('A pick there, from key to frame, while the rest is being tagged', early),
    pickRow('A pick after that, with the model learning in the background', later),
    {
      work: 'Scrolling there',
      tezgah: `a frame every ${rounded(median(times))} ms; 95% within ${rounded(high(times))} ms; ${gaps} of ${FRAMES} with a gap`,
      target: '95% within 34 ms',
      met: high(times) <= 34,
    },
  ];
}

await reportFromWindow('A million-token project in the window', measure);
