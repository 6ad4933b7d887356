import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { CorpusToken } from '../../src-main/formats/corpus.ts';
import { universalColumns } from '../../src-main/formats/ud-mapping.ts';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { CAME, formsOf, HOUSE, read, tabbed, written } from './samples.ts';

const ORCHARD = readFileSync('fixtures/formats/orchard.conllu', 'utf8');
const TREEBANKS = resolve('../shared/data/treebanks');

/** The file written again, with its second token changed. */
function edited(text: string, change: Partial<CorpusToken>, markMachine = false) {
  const [first, ...rest] = read(text).sentences;
  const tokens = first.tokens.with(1, { ...first.tokens[1], ...change });
  return written([{ ...first, tokens }, ...rest], 'conllu', { markMachine });
}

describe('reading CoNLL-U', () => {
  const { sentences } = read(ORCHARD);

  it('takes the words as tokens, and neither ranges nor empty nodes', () =>
    expect(formsOf(sentences)).toEqual([
      ['Ana', 'viene', 'de', 'el', 'huerto', ',', 'y', 'Luis', 'también', '.'],
      ['Trae', '10 000', 'higos'],
    ]));

  it('makes a label of the filled columns, and no candidates', () => {
    expect(sentences[0].tokens[4]).toEqual({
      form: 'huerto',
      parse: 'huerto+NOUN+Gender=Masc+Number=Sing',
      start: 16,
      end: 22,
    });
    expect(sentences[1].tokens[2].parse).toBeUndefined();
    expect(sentences[0]).toMatchObject({
      id: 'h-1',
      document: 'huerto',
      text: 'Ana viene de el huerto, y Luis también.',
    });
  });

  it.each([
    [tabbed('# c', '1 ev ev NOUN _ _ 0 root _'), /^in:2: 9 columns/],
    [tabbed('x ev ev NOUN _ _ 0 root _ _'), /^in:1: "x" is not an ID/],
    [tabbed('1 ev  NOUN _ _ 0 root _ _'), /^in:1: the LEMMA column is empty/],
    [tabbed('1 ev _ _ _ _ _ _ _ _', '1 ev _ _ _ _ _ _ _ _'), /^in:2: ID 1 where 2 was expected; put a blank line/],
    [tabbed('1-3 del _ _ _ _ _ _ _ _', '1 de _ _ _ _ _ _ _ _'), /^in:1: this range ends at word 3/],
    [tabbed('1 ev _ _ _ _ x _ _ _'), /^in:1: the HEAD "x"/],
  ])('names the line and cause of fault %#', (text, message) => expect(() => read(text, 'conllu')).toThrow(message));
});

describe('writing CoNLL-U that was read', () => {
  it.each([
    ['as it is', ORCHARD],
    ['with a byte-order mark and CRLF', `\ufeff${ORCHARD.replaceAll('\n', '\r\n')}`],
    ['with CR', ORCHARD.replaceAll('\n', '\r')],
    ['with no final newline', ORCHARD.trimEnd()],
    ['with extra blank lines and a last comment', `\n${ORCHARD.replaceAll('\n\n', '\n\n \n')}# end\n`],
    ['with decomposed accents', ORCHARD.normalize('NFD')],
  ])('gives the file back byte for byte %s', (_, text) =>
    expect(written(read(text, 'conllu').sentences, 'conllu', { candidates: true, markMachine: true })).toBe(text),
  );

  it.skipIf(!existsSync(TREEBANKS)).each(['ro', 'es', 'pl', 'hu', 'tr'])('gives the %s treebank back', (language) => {
    const text = readFileSync(`${TREEBANKS}/${language}-dev.conllu`, 'utf8');
    expect(written(read(text).sentences, 'conllu') === text).toBe(true);
  });

  it('changes only the four columns of an edited word', () =>
    expect(edited(ORCHARD, { parse: 'venir+AUX+Mood=Imp', decidedBy: 'user' }, true)).toBe(
      ORCHARD.replace('VERB\tvmip3s0\tMood=Ind|Number=Sing|Person=3|Tense=Pres', 'AUX\t_\tMood=Imp'),
    ));

  it("marks a machine's choice, and drops the mark once a person confirms it", () => {
    const marked = edited(ORCHARD, { parse: 'venir+AUX', decidedBy: 'model' }, true);
    expect(marked).toContain('\tMachine=model|Gloss=comes\n');
    expect(edited(marked, {}, true)).toBe(marked);
    expect(edited(marked, { decidedBy: 'user' }, true)).toBe(marked.replace('Machine=model|', ''));
  });

  it("does not pass the file's label off as the answer of a tagger that had none", () =>
    expect(edited(ORCHARD, { parse: undefined, decidedBy: 'unknown' })).toContain('2\tviene\t_\t_\t_\t_\t0\troot'));

  it('keeps the dependencies of a word that was respelled', () =>
    expect(edited(ORCHARD, { form: 'vino' })).toBe(ORCHARD.replace('2\tviene', '2\tvino')));

  it('joins files that lack a final newline or start with a byte-order mark', () => {
    const { sentences } = read(`\ufeff${ORCHARD.trimEnd()}`);
    expect(written([...sentences, ...sentences], 'conllu')).toBe(`\ufeff${ORCHARD}${ORCHARD.trimEnd()}`);
  });
});

describe('Turkish parses in Universal Dependencies', () => {
  it('have sent_id, text, SpaceAfter and the full parse', () => {
    const [sentence] = read('Evin\ngeldi.').sentences;
    const tokens = sentence.tokens.map((token, at) => ({ ...token, parse: [HOUSE, CAME, '.+Punc'][at] }));
    expect(written([{ ...sentence, tokens }], 'conllu')).toBe(
      tabbed(
        '# sent_id = 1',
        '# text = Evin geldi.',
        `1 Evin ev NOUN Noun Case=Gen|Number=Sing|Person=3 _ _ _ Parse=${HOUSE}`,
        `2 geldi gel VERB Verb Aspect=Perf|Mood=Ind|Number=Sing|Person=3|Polarity=Pos|Tense=Past _ _ _ Parse=${CAME}|SpaceAfter=No`,
        '3 . . PUNCT Punc _ _ _ _ Parse=.+Punc',
        '',
      ),
    );
  });

  it.each([
    ['kapı+Noun+A3pl+P1sg+Abl', 'NOUN Case=Abl|Number=Plur|Number[psor]=Sing|Person=3|Person[psor]=1'],
    ['biz+Pron+PersP+A1pl+Pnon+Dat', 'PRON Case=Dat|Number=Plur|Person=1|PronType=Prs'],
    ['iki+Num+Distrib', 'NUM NumType=Dist'],
    ['göre+Postp+PCDat', 'ADP _'],
    ['tuz+Noun+A3sg+Pnon+Nom^DB+Adj+With', 'ADJ _'],
    ['mi+Ques+Pres+A2sg', 'AUX Aspect=Perf|Mood=Ind|Number=Sing|Person=2|Tense=Pres'],
    ['yüz+Verb+Pos+Narr+Past+A1sg', 'VERB Aspect=Perf|Mood=Ind|Number=Sing|Person=1|Polarity=Pos|Tense=Pqp'],
    ['yüz+Verb^DB+Verb+Able+Neg+Aor+A3sg', 'VERB Aspect=Hab|Mood=Pot|Number=Sing|Person=3|Polarity=Neg|Tense=Pres'],
    ['yüz+Verb+Pos^DB+Adverb+ByDoingSo', 'VERB Aspect=Perf|Mood=Ind|Polarity=Pos|Tense=Pres|VerbForm=Conv'],
    [
      'sil+Verb^DB+Verb+Caus^DB+Verb+Pass+Pos^DB+Noun+Inf2+A3sg+Pnon+Dat',
      'VERB Aspect=Perf|Case=Dat|Mood=Ind|Polarity=Pos|Tense=Pres|VerbForm=Vnoun|Voice=CauPass',
    ],
    [
      'ev+Noun+A3pl+Pnon+Loc^DB+Verb+Zero+Past+A3sg',
      'NOUN Aspect=Perf|Case=Loc|Mood=Ind|Number=Plur|Person=3|Tense=Past',
    ],
    ['talo+Subst+Iness', 'X _'],
  ])('map %s to %s', (parse, expected) => {
    const { upos, feats } = universalColumns(parseOf(parse));
    expect(`${upos} ${feats}`).toBe(expected);
  });
});
