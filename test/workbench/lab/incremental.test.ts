import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { turkishAnalyzer } from '../../../src-main/morphology/analyzer.ts';
import { resourcePath } from '../../../src-main/text/resources.ts';
import { segment } from '../../../src-main/text/segment.ts';
import { Judge } from '../../../src-main/workbench/lab/judge.ts';
import { compileRules } from '../../../src-main/workbench/pipeline.ts';
import { deskWith } from '../desk.ts';

const TEXT = readFileSync(resourcePath('fixtures', 'sample.txt'), 'utf8');

/** Each kind of rule and statement that the incremental run has to reason about. */
const PIECES = [
  'Finalcat = Noun : Output.',
  'Case = Gen : Delete; Poss = P3sg.',
  'Careful, Finalcat = Adverb; Finalcat = Verb : Output.',
  'Finalcat = Adj : Output; None, Finalcat = Verb.',
  'Unambiguous, Case = Nom; Poss = P3sg : Delete.',
  'Agr = _A, Case = Gen; LP = 1..4, Poss = _A : Output.',
  'LP = -1, Shape = Composed; LP = 0, Finalcat = Adj : Delete.',
  'Shape = Composed, Finalcat = Adj : Delete.',
  'Finalcat = Adj; Finalcat = Noun : Compose.',
  'Phrase = "derin gölde" | "eski gün-" : Compose = "+Adverb".',
  'Phrase = "otuz yıldan" : Compose = "+Adverb".',
  'Finalcat = Verb : Vote = 2.',
  'Poss = Pnon : Vote = 1; Finalcat = Verb.',
  'Root = o, Cat = Det : Delete.',
  'stage multiword.',
  'stage delete.',
  'stage learned.',
].map((text, at) => (text.startsWith('stage') ? text : `rule piece-${at} ${text}`));

const STAGE_LISTS = [
  ['analysis', 'multiword', 'choose', 'delete', 'learned', 'model'],
  ['analysis', 'multiword', 'choose', 'delete', 'context', 'learned', 'model'],
  ['analysis', 'choose', 'learned'],
];

it('a judge that starts from an earlier grammar’s cases gives the verdicts of one that starts from nothing', () => {
  const analyzer = turkishAnalyzer();
  const samples = [...segment(TEXT)].map(({ tokens }) => ({
    words: tokens.map(({ form }) => analyzer.analyze(form)),
    unseen: true,
  }));
  const judgeOf = (lines, precedents = new WeakMap(), earlier = undefined) => {
    const files = [{ name: 'mine', text: lines.join('\n') }];
    const grammar = compileRules({ files, off: [] }, analyzer);
    return new Judge({ analyzer, grammar, stages: STAGE_LISTS[0] }, files, precedents, earlier);
  };
  const verdicts = (judge) =>
    samples.map((sample) => {
      const [{ removedBy, rest, chosen }] = judge.verdictsOf([sample]);
      return `${removedBy.map((cause) => cause && `${cause.stage} ${cause.rule} ${cause.signature}`)} ${rest} ${chosen}`;
    });
  const place = fc.noBias(fc.nat(PIECES.length));
  const edits = fc.array(fc.tuple(fc.noBias(fc.constantFrom(...PIECES)), place), { minLength: 8, maxLength: 8 });
  const law = fc.property(fc.shuffledSubarray(PIECES, { maxLength: 8 }), edits, (start, toggles) => {
    const precedents = new WeakMap();
    let [lines, judge] = [start, judgeOf(start, precedents)];
    verdicts(judge);
    for (const [piece, at] of toggles) {
      const others = lines.filter((line) => line !== piece);
      lines = others.length < lines.length && at % 2 === 0 ? others : others.toSpliced(at, 0, piece);
      judge = judgeOf(lines, precedents, judge);
      expect(verdicts(judge)).toEqual(verdicts(judgeOf(lines)));
    }
  });
  fc.assert(law, { seed: 1996, numRuns: 50, endOnFailure: true });
});

const retyped = (change) => async (desk, a, b) => {
  const { texts } = await desk.call('rules');
  const file = texts.find(({ name }) => name === 'mine.rules');
  const lines = change(file.text.split('\n'), a, b);
  await desk.call('editRules', { file: file.name, text: [...new Set(lines)].join('\n') });
};

async function somePlace(desk, a, b) {
  const sentences = await desk.sentences();
  const { id, tokens } = sentences[a % sentences.length];
  return { sentence: id, token: b % tokens.length };
}

const insert = retyped((lines, a, b) => lines.toSpliced(b % (lines.length + 1), 0, PIECES[a % PIECES.length]));
const STEPS = {
  insert,
  insertMore: insert,
  insertStillMore: insert,
  remove: retyped((lines, a) => lines.toSpliced(a % lines.length, 1)),
  reorder: retyped((lines) => lines.toReversed()),
  async switchOff(desk, a) {
    const busy = (await desk.call('ruleScores')).rules.filter(({ matches }) => matches > 0);
    await desk.call('switchRules', { rules: [busy[a % busy.length].name], on: false });
  },
  moveFile: (desk, a) => desk.call('moveRuleFile', { file: 'mine.rules', to: a % 20 }),
  save: (desk) => desk.call('saveRules'),
  async pick(desk, a, b) {
    const place = await somePlace(desk, a, b);
    const { options } = await desk.call('token', place);
    await desk.call('pick', { ...place, parses: [options[a % options.length].parse.text], how: 'picked' });
  },
  split: async (desk, a, b) => desk.reply('splitSentence', await somePlace(desk, a, b)),
  stages: (desk, a) => desk.call('setStages', { stages: STAGE_LISTS[a % STAGE_LISTS.length] }),
};

async function everything(desk) {
  const { stamp: _, ...effect } = await desk.call('ruleEffect');
  const scores = (await desk.call('ruleScores')).rules.map((score) => ({ ...score, milliseconds: 0 }));
  const text = (await desk.sentences()).map(({ tokens, units }) => ({ tokens, units }));
  return { effect, scores, text };
}

it('after any edits, the effect, the scores and the text are what a fresh start gives', async () => {
  const desk = await deskWith(TEXT);
  for (const sentence of (await desk.sentences()).slice(4)) await desk.confirm(sentence);
  await desk.call('addRuleFile', { name: 'mine' });
  await desk.call('moveRuleFile', { file: 'mine.rules', to: 1 });
  await desk.call('saveRules');
  const { versions } = await desk.call('ruleVersions');
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.noBias(fc.nat(999)), fc.noBias(fc.nat(999)));
  let differing = 0;

  const law = fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 7 }), async (steps) => {
    await desk.call('discardRules');
    await desk.call('restoreRules', { version: versions[0].id });
    await desk.call('setStages', { stages: STAGE_LISTS[0] });
    for (const [name, a, b] of steps) {
      await desk.call('ruleEffect');
      await STEPS[name](desk, a, b);
    }
    const incremental = await everything(desk);
    if (incremental.effect.rules.tokens.length > 0) differing++;
    await desk.restart();
    expect(incremental).toEqual(await everything(desk));
  });
  await fc.assert(law, { seed: 1994, numRuns: 8, endOnFailure: true });
  expect(differing).toBeGreaterThan(1);
});
