import type { Format } from '../../../formats/corpus.ts';
import { InputError } from '../../../text/input-error.ts';
import { exportProject, importFiles } from '../../../workbench/batch.ts';
import type { InputOptions } from '../input.ts';
import { say, warn } from '../messages.ts';
import { orStandardInput } from '../operands.ts';
import { isStandardOutput, type OutputOptions } from '../output.ts';
import { counted } from '../table.ts';

export interface ImportOptions extends InputOptions {
  readonly gold?: boolean;
  readonly annotator?: string;
}

export interface ExportOptions extends OutputOptions {
  readonly to: Format;
  readonly document?: string[];
  readonly confirmedOnly?: boolean;
  readonly fillIn?: boolean;
  readonly split?: { readonly train: number; readonly dev: number; readonly test: number };
  readonly seed: number;
}

export function importInto(project: string, files: readonly string[], { from, ...rest }: ImportOptions): void {
  const { documents, sentences, tokens, gold, doubts } = importFiles(project, orStandardInput(files), {
    ...rest,
    format: from,
  });
  for (const doubt of doubts) warn(doubt);
  const sizes = [counted(documents, 'document'), counted(sentences, 'sentence'), counted(tokens, 'token')];
  say(`Imported ${sizes.join(', ')} into ${project}; ${gold.toLocaleString('en-US')} gold.`);
}

export function exportFrom(project: string, options: ExportOptions): void {
  const { to, output, document, confirmedOnly, fillIn, split, seed } = options;
  if (split && isStandardOutput(output)) throw new InputError('--split writes three files; name them with -o PATH');
  const { sentences, tokens, open, unconfirmed, files } = exportProject(
    project,
    { format: to, documents: document, confirmedOnly, fillIn, split: split && { ...split, seed } },
    isStandardOutput(output) ? (chunk) => void process.stdout.write(chunk) : output,
  );
  const place = files.length > 0 ? ` to ${files.join(', ')}` : '';
  const state = `${open.toLocaleString('en-US')} still open, ${unconfirmed.toLocaleString('en-US')} unconfirmed`;
  say(`Exported ${counted(sentences, 'sentence')}, ${counted(tokens, 'token')}${place}; ${state}.`);
}
