import { describe, expect, it } from 'vitest';
import { DEEP, deskWith, FACE, HUNDRED, trmor, YOUR_SKIN } from './desk.ts';

const formsOf = (sentences) => sentences.map(({ tokens }) => tokens.map(({ form }) => form).join(' '));

describe('a token', () => {
  it('shows its morphemes, and the rule and neighbour that settled it', async () => {
    const desk = await deskWith('Dersten sonra buluştuk.');
    const { options, trace } = await desk.call('token', await desk.find('sonra'));
    expect(options[0]).toMatchObject({ parse: { text: 'sonra+Postp+PCAbl' }, preferred: true });
    expect(trace[0].cause).toMatchObject({ stage: 'choose', file: expect.stringMatching(/\.rules$/) });
    expect(trace[0].neighbours).toContainEqual({ token: 0, form: 'Dersten' });
    expect((await desk.call('token', await desk.find('Dersten'))).options[0].morphemes).toEqual(['Ders', 'ten']);
  });

  it('is left ambiguous by stages that are switched off, also after a restart', async () => {
    const desk = await deskWith('Dersten sonra buluştuk.');
    await desk.call('setStages', { stages: ['analysis'] });
    await desk.restart();
    expect((await desk.sentences())[0].tokens[1]).toMatchObject({ decidedBy: 'open', toCheck: true });
  });
});

describe('a pick', () => {
  it('may take a removed parse, and records who made it and how', async () => {
    const desk = await deskWith('Derin gölde yüzdük.');
    const { tokens } = await desk.pick('Derin', 'der+Verb+Pos+Imp+A2pl');
    expect(tokens[0]).toMatchObject({ decidedBy: 'user', parse: { text: 'der+Verb+Pos+Imp+A2pl' } });
    const { decision } = await desk.call('token', await desk.find('Derin'));
    expect(decision).toMatchObject({ annotator: 'Deniz', how: 'picked' });
    expect(Math.abs(Date.parse(decision.time) - Date.now())).toBeLessThan(600_000);
  });

  it('is context for its neighbours', async () => {
    const evi = 'evi ev+Noun+A3sg+P3sg+Nom ev+Noun+A3sg+Pnon+Acc';
    const desk = await deskWith(trmor([evi, 'için için+Postp+PCNom iç+Verb+Pos+Imp+A2pl']), 'a.trmor');
    await desk.call('setStages', { stages: ['analysis', 'choose'] });
    const caseBefore = async (parse) => {
      const [{ parse: best, survivors }] = (await desk.pick('için', parse)).tokens;
      return survivors === 1 ? best.groups[0].at(-1) : 'open';
    };
    expect(await caseBefore('için+Postp+PCNom')).toBe('Nom');
    expect(await caseBefore('iç+Verb+Pos+Imp+A2pl')).not.toBe('Nom');
  });

  it('is undone and redone across restarts', async () => {
    const desk = await deskWith('Derin gölde yüzdük.');
    await desk.pick('Derin', YOUR_SKIN);
    await desk.restart();
    expect(await desk.call('undo')).toMatchObject({
      label: { kind: 'pick', subject: 'Derin' },
      location: { token: 0 },
    });
    expect((await desk.sentences())[0].tokens[0].decidedBy).not.toBe('user');
    await desk.restart();
    await desk.call('redo');
    expect((await desk.sentences())[0].tokens[0]).toMatchObject({ decidedBy: 'user', parse: { text: YOUR_SKIN } });
  });

  it('is not replaced when its sentence is confirmed', async () => {
    const desk = await deskWith('Derin gölde yüzdük.');
    const [shown] = await desk.sentences();
    await desk.pick('Derin', YOUR_SKIN);
    expect((await desk.confirm(shown)).tokens[0].parse.text).toBe(YOUR_SKIN);
    expect((await desk.call('token', await desk.find('gölde'))).decision.how).toBe('confirmed');
    expect((await desk.call('overview')).tally).toMatchObject({ confirmedSentences: 1, toCheck: 0, expectedErrors: 0 });
  });

  it('outlives a new lexicon entry for its word', async () => {
    const desk = await deskWith('Zırtapozlukçu flörbiti aldı. Flörbite baktık.');
    await desk.pick('flörbiti', 'flörbiti+Noun+A3sg+Pnon+Nom');
    expect((await desk.call('wordLog')).unknown.map(({ form }) => form)).toContain('Flörbite');
    await desk.call('addRoot', { root: 'flörbit', category: 'Noun', flags: [] });
    const [first, second] = await desk.sentences();
    expect(first.tokens[1].parse.text).toBe('flörbiti+Noun+A3sg+Pnon+Nom');
    expect(second.tokens[0]).toMatchObject({ guessed: false, parse: { text: 'flörbit+Noun+A3sg+Pnon+Dat' } });
    await desk.call('undo');
    expect((await desk.sentences())[1].tokens[0].guessed).toBe(true);
  });
});

describe('the like ones', () => {
  const TEXT = 'Yüz kişi geldi. Yüz lira verdi. Güzel bir yüz gördüm. Yüzü güldü.';

  it('are previewed with conflicts marked, never override a pick unasked, and undo in one step', async () => {
    const desk = await deskWith(TEXT);
    await desk.pick('yüz', FACE);
    const { hits } = await desk.call('likeOnes', { ...(await desk.find('Yüz')), parse: HUNDRED, likeness: 'anywhere' });
    expect(hits.map(({ form, conflict }) => [form, conflict])).toEqual([
      ['Yüz', false],
      ['Yüz', false],
      ['yüz', true],
    ]);
    expect(await desk.call('bulkPick', { parse: HUNDRED, places: hits, overrides: [] })).toEqual({
      picked: 2,
      kept: 1,
    });
    const gold = async () => (await desk.call('search', { decidedBy: 'user' })).hits.map(({ parse }) => parse);
    expect(await gold()).toEqual([HUNDRED, HUNDRED, FACE]);
    await desk.call('undo');
    expect(await gold()).toEqual([FACE]);
    await desk.call('bulkPick', { parse: HUNDRED, places: [], overrides: [hits[2]] });
    expect(await gold()).toEqual([HUNDRED]);
  });

  it('with different gold are listed as inconsistent, only where the context is alike', async () => {
    const desk = await deskWith(TEXT);
    await desk.pick('Yüz', HUNDRED);
    await desk.pick('yüz', FACE);
    expect((await desk.call('consistency', { likeness: 'categories' })).total).toBe(0);
    await desk.pick('Yüz', FACE, 1);
    const [found] = (await desk.call('consistency', { likeness: 'categories' })).hits;
    expect(found).toMatchObject({ form: 'yüz', context: '# _ Noun' });
    expect(found.variants.map(({ parse }) => parse).sort()).toEqual([FACE, HUNDRED]);
  });
});

describe('the concordance', () => {
  it('finds by form with Turkish case folding, by root, tag, pattern and rule', async () => {
    const desk = await deskWith('IŞIK yandı. İşten sonra eve döndük. Işıklar söndü.');
    const found = async (query) => (await desk.call('search', query)).hits.map(({ form }) => form);
    expect(await found({ form: 'ışık*' })).toEqual(['IŞIK', 'Işıklar']);
    expect(await found({ form: 'iş*' })).toEqual(['İşten']);
    expect(await found({ root: 'ev' })).toEqual(['eve']);
    expect(await found({ tags: 'Past !A3sg' })).toEqual(['döndük']);
    expect(await found({ pattern: 'Case = Abl; Cat = Postp' })).toEqual(['İşten']);
    const { trace } = await desk.call('token', await desk.find('sonra'));
    expect(await found({ rule: trace[0].cause.rule })).toContain('sonra');
    await expect(found({ pattern: 'Case = Dative' })).rejects.toThrow(/^pattern:1:8: .*"Dat"/);
  });
});

describe('the review queue', () => {
  it('runs from the least confident, and loses a token once it is decided', async () => {
    const desk = await deskWith('Derin yüz yazın koyun. Yüz yaz kır at. Gül dolu bir yar.');
    await desk.call('setSettings', { threshold: 1 });
    await desk.sentences();
    const { hits, total, expectedErrors } = await desk.call('review');
    const confidences = hits.map(({ confidence }) => confidence);
    expect(total).toBeGreaterThan(8);
    expect(confidences).toEqual([...confidences].sort((a, b) => a - b));
    expect(expectedErrors).toBeCloseTo(confidences.reduce((sum, confidence) => sum + 1 - confidence, 0));
    await desk.call('pick', { ...hits[0], parses: [hits[0].parse], how: 'confirmed' });
    expect((await desk.call('review')).total).toBe(total - 1);
  });

  it('learns from picks, while the score against gold stays with the model that has not seen them', async () => {
    const desk = await deskWith('Derin güzel. '.repeat(13));
    await desk.call('setStages', { stages: ['analysis', 'model'] });
    for (let nth = 0; nth < 12; nth++) await desk.pick('Derin', YOUR_SKIN, nth);
    const odds = async () =>
      (await desk.call('token', await desk.find('Derin', 12))).options.find(({ parse }) => parse.text === YOUR_SKIN)
        .probability;
    const [before, scores] = [await odds(), (await desk.call('statistics')).scores];
    await desk.call('learnNow');
    expect(await odds()).toBeGreaterThan(before + 0.1);
    expect((await desk.call('statistics')).scores).toEqual(scores);
    expect(scores.at(-1)).toMatchObject({ stage: 'model', tokens: 12, accuracy: 0 });
  });
});

describe('mending the segmentation', () => {
  it('keeps the picks elsewhere', async () => {
    const desk = await deskWith('Bende derin gölde yüzdüm. Her kes geldi.');
    await desk.pick('derin', DEEP);
    await desk.call('splitToken', { ...(await desk.find('Bende')), at: 3 });
    await desk.call('mergeTokens', { sentence: (await desk.find('Her')).sentence, start: 0, end: 2 });
    await desk.call('splitSentence', await desk.find('derin'));
    expect(formsOf(await desk.sentences())).toEqual(['Ben de', 'derin gölde yüzdüm .', 'Her kes geldi .']);
    await desk.call('mergeSentences', await desk.find('Ben'));
    expect((await desk.call('search', { decidedBy: 'user' })).hits).toMatchObject([
      { form: 'derin', token: 2, row: 0 },
    ]);
    const { text } = await desk.exported({ format: 'conllu' });
    expect(text).toContain('# text = Bende derin gölde yüzdüm.');
  });

  it('dissolves a rule’s unit for good, and makes one by hand', async () => {
    const desk = await deskWith('Yavaş yavaş eve döndük.');
    const [{ id: sentence, units }] = await desk.sentences();
    expect(units).toMatchObject([{ start: 0, end: 2, cause: { stage: 'multiword' } }]);
    await desk.call('dissolveUnit', { sentence, start: 0, end: 2 });
    await desk.call('makeUnit', { sentence, start: 2, end: 4, parse: 'eve dön+Verb+Pos+Past+A1pl' });
    await desk.restart();
    expect((await desk.sentences())[0].units).toMatchObject([{ start: 2, end: 4, cause: { stage: 'user' } }]);
  });
});

describe('a built parse', () => {
  it('is checked against the tag set, and spelled out', async () => {
    const desk = await deskWith('Ev.');
    const build = (tags) => desk.call('buildParse', { root: 'kitap', groups: [tags] });
    expect(await build(['Noun', 'A3sg', 'P1sg', 'Dat'])).toMatchObject({ problem: undefined, forms: ['kitabıma'] });
    expect((await build(['Noun', 'A3sg', 'Pnon', 'Dative'])).problem).toContain('"Dat"');
  });
});
