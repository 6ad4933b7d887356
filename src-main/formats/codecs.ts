import { InputError } from '../text/input-error.ts';
import type { Codec } from './codec.ts';
import type { Format } from './corpus.ts';
import { jsonl } from './jsonl.ts';
import { text } from './text.ts';
import { tokens } from './tokens.ts';
import { trmor } from './trmor.ts';

const CODECS: Readonly<Partial<Record<Format, Codec>>> = { text, tokens, trmor, jsonl };

export function codecOf(format: Format): Codec {
  const codec = CODECS[format];
  if (codec) return codec;
  throw new InputError(`unknown format "${format}"; choose one of ${Object.keys(CODECS).join(', ')}`);
}
