/** A token a line, and a blank line between sentences. */
import { type Codec, fault, lineReader, sentenceWriter } from './codec.ts';
import { cleanField, SentenceBuilder } from './sentence-builder.ts';

export const tokens: Codec = {
  reader(context) {
    const sentence = new SentenceBuilder(context);
    return lineReader(context, {
      line(text, number) {
        if (text.trim().includes('\t')) {
          throw fault(context, number, 'a tab inside a token; a file with columns is trmor, lookup, tsv or conllu');
        }
        const form = cleanField(text);
        if (form) sentence.add({ form }, number);
        else sentence.finish();
      },
      end: () => sentence.finish(),
    });
  },
  writer: () => sentenceWriter((sentence) => `${sentence.tokens.map((token) => token.form).join('\n')}\n\n`),
};
