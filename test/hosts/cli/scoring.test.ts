import { describe, expect, it } from 'vitest';
import { AFTER_CLASS, documentOf, file, LETTER, parsesIn, pathOf, SUMMER, tezgah, trmor } from './terminal.ts';

const gold = file('gold.trmor', documentOf(AFTER_CLASS, SUMMER) + documentOf(LETTER));
const noImperatives = file('a.rules', 'rule no-imperative "A test."\n  Mood = Imp : Delete.\n');
const json = async (...args: string[]) => JSON.parse((await tezgah(...args, '--json')).stdout);

describe('tezgah eval', () => {
  it('has a row a stage', async () => {
    const { stdout } = await tezgah('eval', gold, '--rules', noImperatives, '--until', 'delete', '--skip', 'multiword');
    // 17 parses for 11 tokens. The rule removes two, one of them gold.
    expect(stdout).toMatch(
      /^analysis +1\.545 +100\.00% +64\.71% .*\nmultiword +off\nchoose +1\.364 +90\.91% +66\.67% /m,
    );
    expect(stdout).not.toMatch(/^model/m);
  });

  it('lists each error with the rule that caused it', async () => {
    const { errors } = await json('eval', gold, '--rules', noImperatives, '--errors');
    expect(errors).toContainEqual({
      form: 'yaz',
      gold: 'yaz+Verb+Pos+Imp+A2sg',
      chosen: 'yaz+Noun+A3sg+Pnon+Nom',
      kind: 'removed',
      stage: 'choose',
      rule: 'no-imperative',
      context: 'Mektup [yaz] !',
    });
  });

  it("starts from the file's candidates, or from our analysis", async () => {
    const odd = file('odd.trmor', trmor(['ev ev+Noun+A3sg+Pnon+Nom', 'geldi geldi+Interj']));
    expect((await json('eval', odd)).stages[0].recall).toBe(1);
    expect((await json('eval', odd, '--analyze')).stages[0].recall).toBe(0.5);
  });

  it('says when the model trained on the sentences, and scores the others apart', async () => {
    await tezgah('train', file('part.trmor', trmor(AFTER_CLASS, SUMMER)), '-o', pathOf('part.model'));
    const { stdout, stderr } = await tezgah('eval', gold, '--model', pathOf('part.model'), '--json');
    expect(stderr).toContain('trained on 2 of these 3 sentences');
    expect(JSON.parse(stdout).trainedOn).toMatchObject({ sentences: 2, tokens: 8, unseen: { tokens: 3 } });
    expect((await json('eval', gold, '--model', pathOf('part.model'), '--until', 'delete')).trainedOn).toBeNull();
  });

  it('cross-validates without showing a model its test document', async () => {
    // Each document contradicts the other, so only a model that had seen it could get it right.
    const [noun, verb] = [SUMMER[1], LETTER[1]].map((line) => documentOf([line], [line]));
    const options = ['--folds', '2', '--method', 'frequency', '--rules', file('none.rules', '')];
    expect(await json('eval', file('rivals.trmor', noun + verb), ...options)).toMatchObject({ tokens: 4, accuracy: 0 });
    expect(await json('eval', file('twins.trmor', verb + verb), ...options)).toMatchObject({ tokens: 4, accuracy: 1 });
  });

  it("refuses raw text and a tagger's output as gold", async () => {
    await tezgah('tag', gold, '--to', 'jsonl', '-o', pathOf('machine.jsonl'));
    for (const input of [pathOf('machine.jsonl'), file('raw.txt', 'Kedi uyudu.')]) {
      expect(await tezgah('eval', input)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('no token has a gold'),
      });
    }
  });
});

describe('tezgah train', () => {
  const habit = file('habit.trmor', trmor(...Array(20).fill(['Bu bu+Det', LETTER[1], 'bitti bit+Verb+Pos+Past+A3sg'])));

  it.each(['ranker', 'trigram', 'frequency'])('makes a %s model that follows its data', async (method) => {
    const [model, rules] = [pathOf(`${method}.model`), file('none.rules', '')];
    expect((await tezgah('train', habit, '--method', method, '--rules', rules, '-o', model)).status).toBe(0);
    const { stdout } = await tezgah('tag', file('in.trmor', trmor(SUMMER)), '--model', model, '--rules', rules);
    expect(parsesIn(stdout)[1]).toEqual(['yaz+Verb+Pos+Imp+A2sg']);
  });

  it('makes a Morfette model that fills the morphology of CoNLL-U, and leaves the rest alone', async () => {
    const sentence = (article: string, noun: string) =>
      `# note = x\n1\tlas\t${article}\t2\tdet\t_\t_\n2\tcasas\t${noun}\t0\troot\t_\tSpaceAfter=No\n\n`;
    const tagged = sentence('el\tDET\tda\tNumber=Plur', 'casa\tNOUN\tnc\tGender=Fem|Number=Plur');
    const model = pathOf('es.model');
    await tezgah('train', file('es.conllu', tagged.repeat(10)), '--method', 'morfette', '-o', model);
    for (const columns of ['_\t_\t_\t_', 'x\tVERB\tv\tMood=Ind']) {
      const input = file('in.conllu', sentence(columns, columns));
      expect((await tezgah('tag', input, '--model', model, '--to', 'conllu')).stdout).toBe(tagged);
    }
  });

  it('counts the roots and forms of gold', async () => {
    expect((await tezgah('frequencies', habit)).stdout).toMatch(/yaz\+Verb\+Pos\+Imp\+A2sg\t20/);
  });
});

describe('tezgah agree', () => {
  const first = file('first.trmor', trmor(SUMMER));

  it('gives observed agreement and kappa', async () => {
    const second = file('second.trmor', trmor(SUMMER.with(1, LETTER[1])));
    // Three of four agree. By chance 3/16.
    expect(await json('agree', first, second, '--differences')).toMatchObject({
      tokens: 4,
      observed: 0.75,
      kappa: expect.closeTo(9 / 13),
      root: { observed: 1 },
      differences: [{ token: 2, form: 'yaz' }],
    });
  });

  it('leaves out what the machine chose', async () => {
    const tokens = SUMMER.map((line) => line.split(' ')).map(([form, parse], at) => ({
      form,
      parse,
      decidedBy: at === 0 ? 'model' : 'user',
    }));
    const mixed = file('mixed.jsonl', JSON.stringify({ tokens }));
    expect(await json('agree', first, mixed)).toMatchObject({ tokens: 3, skipped: 1, observed: 1 });
  });

  it('refuses two different texts, and says where they part', async () => {
    const other = await tezgah('agree', first, file('other.trmor', trmor(SUMMER.slice(0, 2), LETTER)));
    expect(other.stderr).toMatch(/^other\.trmor:5: token 3 is "Mektup", but "bitti" in first\.trmor:1/);
    const longer = await tezgah('agree', first, file('longer.trmor', trmor(SUMMER, LETTER)));
    expect([longer.stderr, longer.status]).toEqual([expect.stringMatching(/^longer\.trmor:7: first\.trmor ends/), 1]);
  });
});
