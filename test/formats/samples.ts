import type { CorpusSentence, Format } from '../../src-main/formats/corpus.ts';
import { readCorpus } from '../../src-main/formats/read.ts';
import { type WriteOptions, writeCorpus } from '../../src-main/formats/write.ts';

export const HOUSE = 'ev+Noun+A3sg+Pnon+Gen';
export const YOUR_HOUSE = 'ev+Noun+A3sg+P2sg+Nom';
export const CAME = 'gel+Verb+Pos+Past+A3sg';

export const read = (text: string, format?: Format, file = 'in') => readCorpus(Buffer.from(text), { file, format });

export const written = (sentences: readonly CorpusSentence[], format: Format, options?: WriteOptions) =>
  [...writeCorpus(sentences, format, options)].join('');

export const tokensOf = (text: string, format?: Format) => read(text, format).sentences.flatMap(({ tokens }) => tokens);

export const formsOf = (sentences: readonly CorpusSentence[]) =>
  sentences.map(({ tokens }) => tokens.map(({ form }) => form));

/** Word lines typed with spaces for tabs, and ~ for a space. */
export const tabbed = (...lines: string[]) =>
  lines.map((line) => `${line.startsWith('# ') ? line : line.replaceAll(' ', '\t').replaceAll('~', ' ')}\n`).join('');

/** Two model-labelled sentences of our own. */
export const SAMPLE: readonly CorpusSentence[] = [
  {
    document: 'öykü',
    tokens: [
      { form: 'Evin', parse: HOUSE, candidates: [YOUR_HOUSE, HOUSE] },
      {
        form: 'ışığı',
        parse: 'ışık+Noun+A3sg+P3sg+Nom',
        candidates: ['ışık+Noun+A3sg+P3sg+Nom', 'ışık+Noun+A3sg+Pnon+Acc'],
      },
      { form: 'söndü', parse: 'sön+Verb+Pos+Past+A3sg', candidates: ['sön+Verb+Pos+Past+A3sg'] },
      { form: '.', parse: '.+Punc', candidates: ['.+Punc'] },
    ],
  },
  {
    tokens: [
      { form: "İzmir'den", parse: 'İzmir+Noun+Prop+A3sg+Pnon+Abl', candidates: ['İzmir+Noun+Prop+A3sg+Pnon+Abl'] },
      { form: 'gelen', parse: 'gel+Verb+Pos^DB+Adj+PresPart', candidates: ['gel+Verb+Pos^DB+Adj+PresPart'] },
      { form: 'çocuk', parse: 'çocuk+Noun+A3sg+Pnon+Nom', candidates: ['çocuk+Noun+A3sg+Pnon+Nom'] },
      { form: 'üşüdü', parse: 'üşü+Verb+Pos+Past+A3sg', candidates: ['üşü+Verb+Pos+Past+A3sg'] },
      { form: '.', parse: '.+Punc', candidates: ['.+Punc'] },
    ],
  },
];
