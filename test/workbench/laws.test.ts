import fc from 'fast-check';
import { expect, it } from 'vitest';
import { deskWith } from './desk.ts';

const TEXT =
  'Otobüsten iner inmez eve döndük. Derin gölde yavaş yavaş yüzdüm.\n\nYüz kişi   ona yardım etti. Bende kaldı.';

const EDITS = {
  pick: ({ place, options, n }) => [
    'pick',
    { ...place, parses: [options[n % options.length]?.parse.text ?? 'x+Noun'], how: 'picked' },
  ],
  clear: ({ range }) => ['clear', range],
  note: ({ place, n }) => ['note', { ...place, flagged: n % 2 === 0, note: `not ${n}` }],
  splitToken: ({ place, n }) => ['splitToken', { ...place, at: 1 + (n % 3) }],
  mergeTokens: ({ range }) => ['mergeTokens', range],
  splitSentence: ({ place }) => ['splitSentence', place],
  mergeSentences: ({ place }) => ['mergeSentences', place],
  makeUnit: ({ range }) => ['makeUnit', { ...range, parse: 'öbek+Adverb' }],
  dissolveUnit: ({ range }) => ['dissolveUnit', range],
  addRoot: () => ['addRoot', { root: 'göl', category: 'Verb', flags: [] }],
  importText: ({ n }) => ['importText', { name: `ek ${n}`, text: 'Yine geldik.', sentencePerLine: false }],
  undo: () => ['undo', {}],
};

const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(99), fc.nat(99), fc.nat(99)), {
  minLength: 4,
  maxLength: 12,
});

/** An edit that does not fit where it falls is refused as the user's fault, and changes nothing. */
async function applyAll(desk, steps) {
  for (const [kind, row, at, n] of steps) {
    if (kind === 'undo' && (await desk.call('history')).filter(({ undone }) => !undone).length === 1) continue;
    const sentences = await desk.sentences();
    const { id: sentence, tokens } = sentences[row % sentences.length];
    const place = { sentence, token: at % tokens.length };
    const range = { sentence, start: place.token, end: place.token + 2 };
    const { options } = await desk.call('token', place);
    const reply = await desk.reply(...EDITS[kind]({ place, range, options, n }));
    expect(reply.ok || reply.failure.kind === 'input', JSON.stringify(reply)).toBe(true);
  }
}

async function shown(desk) {
  const { text } = await desk.exported({ format: 'jsonl' });
  const { tally } = await desk.call('statistics');
  const sentences = (await desk.sentences()).map(({ stamp, ...sentence }) => sentence);
  expect((await desk.call('overview')).tally).toEqual({
    ...tally,
    expectedErrors: expect.closeTo(tally.expectedErrors),
  });
  return { text, sentences, lexicon: (await desk.call('wordLog')).lexicon };
}

it('undoing any sequence of edits restores the project, and redoing it restores the edits', async () => {
  const desk = await deskWith(TEXT);
  const original = await shown(desk);
  const law = fc.asyncProperty(edits, async (steps) => {
    await applyAll(desk, steps);
    const edited = await shown(desk);
    const count = (await desk.call('history')).filter(({ undone }) => !undone).length - 1;
    const repeat = async (method) => {
      for (let done = 0; done < count; done++) await desk.call(method);
    };
    await repeat('undo');
    expect(await shown(desk)).toEqual(original);
    await repeat('redo');
    expect(await shown(desk)).toEqual(edited);
    await repeat('undo');
  });
  await fc.assert(law, { seed: 1994, numRuns: 15, endOnFailure: true });
});

it.each([false, true])(
  'what is shown after edits is what tagging afresh gives, and the text is kept (context: %s)',
  async (context) => {
    const desk = await deskWith(TEXT);
    if (context)
      await desk.call('setStages', { stages: ['analysis', 'multiword', 'choose', 'delete', 'context', 'model'] });
    const law = fc.asyncProperty(edits, async (steps) => {
      await applyAll(desk, steps);
      const edited = await shown(desk);
      await desk.restart();
      expect(await shown(desk)).toEqual(edited);
      const letters = edited.sentences.flatMap(({ tokens }) => tokens.map(({ form }) => form)).join('');
      expect(letters.replace(/\s/g, '')).toBe(TEXT.replace(/\s/g, ''));
    });
    await fc.assert(law, { seed: 1996, numRuns: 6, endOnFailure: true });
  },
);
