import { apertium } from './apertium.ts';
import { cg } from './cg.ts';
import type { Codec } from './codec.ts';
import { conllu } from './conllu.ts';
import type { Format } from './corpus.ts';
import { jsonl } from './jsonl.ts';
import { lisp } from './lisp.ts';
import { lookup } from './lookup.ts';
import { text } from './text.ts';
import { tokens } from './tokens.ts';
import { trmor } from './trmor.ts';
import { tsv } from './tsv.ts';

export const CODECS: Readonly<Record<Format, Codec>> = {
  text,
  tokens,
  trmor,
  jsonl,
  conllu,
  cg,
  apertium,
  lookup,
  lisp,
  tsv,
};
