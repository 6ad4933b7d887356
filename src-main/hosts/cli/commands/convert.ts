import type { Format } from '../../../formats/corpus.ts';
import { corpusWriter } from '../../../formats/write.ts';
import { type InputOptions, streamInput } from '../input.ts';
import { orStandardInput } from '../operands.ts';
import { type OutputOptions, withOutput } from '../output.ts';

export interface ConvertOptions extends InputOptions, OutputOptions {
  readonly to: Format;
}

export function convert(files: readonly string[], options: ConvertOptions): Promise<void> {
  const writer = corpusWriter(options.to, { candidates: true, markMachine: true });
  return withOutput(options.output, async (write) => {
    for (const file of orStandardInput(files)) {
      for await (const sentences of streamInput(file, options)) {
        await write(sentences.map((sentence) => writer.write(sentence)).join(''));
      }
    }
    await write(writer.end());
  });
}
