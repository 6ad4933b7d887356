import { describe, expect, it } from 'vitest';
import { AFTER, ALWAYS_ADJECTIVE, BEFORE_NOUN, DEEP, FILE, GOVERNMENT, LATER, labWith, SKIN } from './lab.ts';

describe('the effect on gold', () => {
  it('counts and lists what an edit fixes and breaks, though every token is picked', async () => {
    const lab = await labWith('');
    await lab.type(ALWAYS_ADJECTIVE);
    const { tokens, before, after, rules } = await lab.call('ruleEffect');
    // 15 tokens; derin has three parses three times, and sonra two twice.
    expect([tokens, before]).toEqual([15, { recall: 1, precision: 15 / 23, ambiguity: 23 / 15 }]);
    expect(after).toEqual({ recall: 14 / 15, precision: 14 / 17, ambiguity: 17 / 15 });
    expect(rules).toMatchObject({ fixed: 2, broken: 1, changed: 0 });
    const broken = { kind: 'broken', left: 'Senin', form: 'derin', right: 'yandı', row: 2, token: 1 };
    expect(rules.tokens[0]).toMatchObject({ ...broken, after: [DEEP], gold: SKIN, rule: 'always-adjective' });
  });

  it('calls a token changed when it narrows and stays ambiguous', async () => {
    const lab = await labWith('');
    await lab.type('Mood = Imp : Delete.');
    expect((await lab.call('ruleEffect')).rules).toMatchObject({ fixed: 0, broken: 0, changed: 3 });
  });

  it('is against the saved rules, and follows new picks', async () => {
    const lab = await labWith(ALWAYS_ADJECTIVE);
    await lab.type(BEFORE_NOUN);
    expect((await lab.call('ruleEffect')).rules).toMatchObject({ fixed: 1, broken: 0 });
    await lab.pick('derin', DEEP);
    expect((await lab.call('ruleEffect')).rules).toMatchObject({ fixed: 0, broken: 1 });
    await lab.call('saveRules');
    expect((await lab.call('ruleEffect')).rules.tokens).toEqual([]);
  });

  it('shows what a rule is worth when it is switched off', async () => {
    const lab = await labWith(GOVERNMENT);
    await lab.call('switchRules', { rules: ['government'], on: false });
    const { rules } = await lab.call('ruleEffect');
    expect(rules.tokens).toMatchObject([{ kind: 'broken', left: 'Dersten', before: [AFTER], after: [LATER, AFTER] }]);
  });

  it('also counts the final choice, which a new rule binds', async () => {
    const lab = await labWith(BEFORE_NOUN, { model: true });
    await lab.type('Finalcat = Adj : Delete; Finalcat = Noun.');
    const { model, scored, before, after } = await lab.call('ruleEffect');
    expect([scored, model.broken, model.fixed]).toEqual([15, 2, 0]);
    expect(before.accuracy - after.accuracy).toBeCloseTo(2 / 15);
  });

  it('does not score a model on sentences that it trained on', async () => {
    const lab = await labWith('', { model: true });
    await lab.call('train', { name: 'own', method: 'ranker' });
    await lab.type(ALWAYS_ADJECTIVE);
    const { scored, after, model, rules } = await lab.call('ruleEffect');
    expect([scored, after.accuracy, model.tokens, rules.broken]).toEqual([0, undefined, [], 1]);
  });

  it('is cancelled by a newer edit', async () => {
    const lab = await labWith('');
    const older = lab.reply('ruleEffect');
    await lab.type(BEFORE_NOUN);
    expect(await older).toMatchObject({ ok: false, failure: { kind: 'cancelled' } });
  });
});

describe('the scores', () => {
  it('tell a harmful rule from a sound one and from a dead one', async () => {
    const lab = await labWith(`${GOVERNMENT}${ALWAYS_ADJECTIVE}rule dead\n  Case = Equ : Delete.`);
    expect((await lab.call('ruleScores')).rules).toMatchObject([
      { name: 'government', line: 1, matches: 1, removed: 1, goldRemoved: 0, precision: 1 },
      { name: 'always-adjective', matches: 3, removed: 6, goldRemoved: 1, precision: 1 - 1 / 6 },
      { name: 'dead', state: 'on', matches: 0, precision: undefined },
    ]);
    const { hits, total } = await lab.call('ruleHits', { rule: 'always-adjective' });
    expect([total, hits[0]]).toMatchObject([3, { left: 'Senin', harmful: true, removed: [SKIN] }]);
  });

  it('count matches in text with no gold, and do not call a rule dead for its stage being off', async () => {
    const lab = await labWith(ALWAYS_ADJECTIVE, { gold: false });
    expect((await lab.call('ruleScores')).rules).toMatchObject([{ matches: 3, precision: undefined }]);
    await lab.call('setStages', { stages: ['analysis'] });
    expect((await lab.call('ruleScores')).rules).toMatchObject([{ state: 'stageOff' }]);
  });
});

describe('why and why not', () => {
  it('steps through a sentence with the bindings', async () => {
    const lab = await labWith(GOVERNMENT);
    const { steps, tokens } = await lab.call('ruleSteps', await lab.find('sonra'));
    expect(steps).toMatchObject([{ cause: { rule: 'government' }, bindings: [{ _C: 'Abl' }] }]);
    expect(steps[0].tokens.flatMap(({ token, removed }) => removed.map((at) => tokens[token].parses[at]))).toEqual([
      LATER,
    ]);
  });

  it('names the first condition that fails, at its place', async () => {
    const lab = await labWith(GOVERNMENT);
    const ask = async (nth, line = 2) => lab.call('whyNot', { ...(await lab.find('sonra', nth)), file: FILE, line });
    expect(await ask(0)).toMatchObject({ rule: 'government', outcome: 'acts' });
    expect(await ask(1)).toMatchObject({ outcome: 'fails', condition: { text: expect.stringContaining('= _C') } });
    expect(await ask(1, 9)).toBeUndefined();
  });

  it('takes the neighbours’ picks as context only when asked', async () => {
    const lab = await labWith('Careful, Finalcat = Adj; Finalcat = Noun : Output.');
    const asked = { ...(await lab.find('göl')), file: FILE, line: 1 };
    expect(await lab.call('whyNot', asked)).toMatchObject({ outcome: 'fails' });
    expect(await lab.call('whyNot', { ...asked, picks: true })).toMatchObject({ outcome: 'no-effect' });
  });
});

describe('a gold sentence as an example', () => {
  it('goes to the rule that acts on the token, once, and passes', async () => {
    const lab = await labWith(GOVERNMENT);
    for (const _ of [1, 2])
      expect(await lab.call('addExample', await lab.find('sonra'))).toEqual({ file: FILE, line: 2 });
    expect(await lab.text()).toBe(GOVERNMENT.replace('\n', '\n  example Dersten sonra[Postp] uyudu\n'));
    expect((await lab.call('ruleExamples')).examples).toMatchObject([{ fault: undefined }]);
  });

  it('fails while the rule removes its gold, and passes once the rule is mended', async () => {
    const lab = await labWith(ALWAYS_ADJECTIVE);
    await lab.call('addExample', await lab.find('derin'));
    expect((await lab.call('ruleExamples')).examples[0].fault).toContain(DEEP);
    await lab.type((await lab.text()).replace('Output.', 'Output; Finalcat = Noun.'));
    expect((await lab.call('ruleExamples')).examples).toMatchObject([{ fault: undefined }]);
  });

  it('names a rule that has no name', async () => {
    const lab = await labWith('stage choose. Finalcat = Adj : Output; Finalcat = Noun.');
    await lab.call('addExample', await lab.find('Derin'));
    expect(await lab.text()).toMatch(/^stage choose\.\nrule \S+\n {2}example Derin\[Adj\] göl dondu\n {2}Finalcat/);
  });

  it('is never made from the machine’s own choice', async () => {
    const lab = await labWith(GOVERNMENT, { gold: false });
    await expect(lab.call('addExample', await lab.find('sonra'))).rejects.toThrow('made from gold');
  });
});
