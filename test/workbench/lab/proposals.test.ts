import { describe, expect, it } from 'vitest';
import { trmor } from '../desk.ts';
import { ALWAYS_ADJECTIVE, DEEP, GATHER, labWith, SKIN } from './lab.ts';

const faults = async (lab) => (await lab.call('ruleExamples')).examples.map(({ fault }) => fault);

describe('a rule drafted from a pick', () => {
  it('gives the pick, even one that a rule removed, breaks nothing, and brings a passing example', async () => {
    const lab = await labWith(ALWAYS_ADJECTIVE);
    const drafts = await lab.call('draftRules', await lab.find('derin'));
    expect(drafts[0]).toMatchObject({ fixed: 1, broken: 0, changes: [{ before: [DEEP], after: [SKIN] }] });
    expect(drafts[0].text).toContain('example Senin derin[Noun] yandı');
    expect(await lab.call('acceptRules', { rules: [drafts[0]] })).toEqual({ file: '01-corrections.rules', line: 4 });
    expect(await lab.left('derin')).toEqual([SKIN]);
    expect((await lab.call('ruleEffect')).rules).toMatchObject({ fixed: 1, broken: 0 });
    expect(await faults(lab)).toEqual([undefined]);
  });

  it('gets a name of its own when taken twice', async () => {
    const lab = await labWith('');
    const [draft] = await lab.call('draftRules', await lab.find('derin'));
    await lab.call('acceptRules', { rules: [draft, draft] });
    const names = (await lab.call('ruleOutline', { file: '01-corrections.rules' })).map(({ name }) => name);
    expect(names).toEqual(['choose', draft.name, `${draft.name}-2`]);
  });

  it('is valid for words and tags that the rule language would trip over', async () => {
    const content = trmor(['a"[b]\\ x+vblex+pri x+n+sg', '{$&} y+det']);
    const lab = await labWith('', { content });
    const drafts = await lab.call('draftRules', await lab.find('a"[b]\\'));
    await lab.call('acceptRules', { rules: drafts });
    expect((await lab.call('rules')).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(await faults(lab)).toEqual(drafts.map(() => undefined));
    expect(await lab.left('a"[b]\\')).toEqual(['x+vblex+pri']);
  });

  it('says why there can be none', async () => {
    const lab = await labWith('stage multiword. rule early Poss = P2sg : Delete.');
    await expect(lab.call('draftRules', await lab.find('derin'))).rejects.toThrow('"early" removes this parse');
    await expect(lab.call('draftRules', await lab.find('göl'))).rejects.toThrow('needs no rule');
    await lab.call('clear', { sentence: (await lab.find('göl')).sentence, start: 0, end: 3 });
    await expect(lab.call('draftRules', await lab.find('Derin'))).rejects.toThrow('pick this token');
  });
});

describe('rules proposed from all picks', () => {
  it('come best first, and fix what they say they fix', async () => {
    const lab = await labWith('Poss = P2sg : Output. Finalcat = Adverb : Output.', { model: true });
    const proposals = await lab.call('proposeRules');
    expect(proposals.map(({ fixed, broken, changes }) => [changes[0].form, fixed, broken])).toEqual([
      ['Derin', 2, 0],
      ['sonra', 1, 0],
    ]);
    await lab.call('acceptRules', { rules: proposals });
    expect(await lab.call('ruleEffect')).toMatchObject({ model: { fixed: 3, broken: 0 }, after: { accuracy: 1 } });
    expect(await lab.call('proposeRules')).toEqual([]);
  });
});

describe('the unsupervised learner', () => {
  // Adjectives stand before nouns wherever the text is unambiguous. The one gold sentence has derin there.
  const sure = Array.from({ length: 60 }, () => ['temiz temiz+Adj', 'göl göl+Noun+A3sg+Pnon+Nom', '. .+Punc']);
  const others = Array.from({ length: 30 }, () => [`x ${SKIN}`, '. .+Punc', `y ${GATHER}`, '. .+Punc']);
  const content = trmor([`derin ${DEEP} ${SKIN}`, 'göl göl+Noun+A3sg+Pnon+Nom', '. .+Punc'], ...sure, ...others);

  it('offers its rules with their scores and examples, tried on the gold', async () => {
    const lab = await labWith('', { content, gold: false });
    await lab.pick('derin', SKIN);
    const { proposals } = await lab.call('learnRules');
    expect(proposals).toMatchObject([{ kind: 'choose', fixed: 0, broken: 1, learned: { tokens: 1 } }]);
    await lab.call('acceptRules', { rules: proposals });
    expect(await lab.left('derin')).toEqual([DEEP]);
    expect(await faults(lab)).toEqual([undefined]);
  });

  it('learns after the draft, and not after the saved rules', async () => {
    const lab = await labWith('', { content, gold: false });
    await lab.type(ALWAYS_ADJECTIVE);
    expect((await lab.call('learnRules')).proposals).toEqual([]);
  });

  it('learns from files that are not in the project, and can be cancelled', async () => {
    const lab = await labWith('');
    const files = [lab.write('ham.trmor', content)];
    const stopped = lab.reply('learnRules', { files });
    await lab.call('cancel', { name: 'proposals' });
    expect(await stopped).toMatchObject({ ok: false, failure: { kind: 'cancelled' } });
    expect(await lab.call('learnRules', { files })).toMatchObject({ tokens: 303, proposals: [{ kind: 'choose' }] });
  });
});
