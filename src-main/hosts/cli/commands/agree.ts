import type { CorpusToken } from '../../../formats/corpus.ts';
import { goldOf } from '../../../formats/tagged.ts';
import { type Parse, parseOf, sameParse } from '../../../morphology/parse.ts';
import { agreement, type Concord } from '../../../tagging/agreement.ts';
import { InputError } from '../../../text/input-error.ts';
import { type InputOptions, nameOf, readInput } from '../input.ts';
import { warn } from '../messages.ts';
import { asJson, type OutputOptions, writeOutput } from '../output.ts';
import { counted, percent, table } from '../table.ts';

export interface AgreeOptions extends InputOptions, OutputOptions {
  readonly json?: boolean;
  readonly differences?: boolean;
}

interface Decision {
  readonly form: string;
  readonly label: string | undefined;
  readonly file: string;
  /** Where the token's sentence starts. */
  readonly line: number | undefined;
}

function decisionsIn(path: string, options: InputOptions): Decision[] {
  const file = nameOf(path);
  const { sentences, format } = readInput(path, options);
  const anyHas = (label: (token: CorpusToken) => unknown): boolean =>
    sentences.some(({ tokens }) => tokens.some(label));
  if (!anyHas(({ parse }) => parse)) {
    throw new InputError(`no token has a parse (read as ${format}); give a tagged corpus`, { file });
  }
  const hasGold = anyHas(goldOf);
  if (!hasGold) warn(`${file}: no parse is gold; comparing the machine's choices`);
  return sentences.flatMap(({ tokens, line }) =>
    tokens.map((token) => ({ form: token.form, label: hasGold ? goldOf(token) : token.parse, file, line })),
  );
}

/** Sentence breaks may differ, but the tokens must not. */
function checkSameText(first: readonly Decision[], second: readonly Decision[]): void {
  const wayOut = 'the two files must hold the same text, split into the same tokens';
  for (let at = 0; at < Math.min(first.length, second.length); at++) {
    const [a, b] = [first[at], second[at]];
    if (a.form === b.form) continue;
    throw new InputError(`token ${at + 1} is "${b.form}", but "${a.form}" in ${a.file}:${a.line}; ${wayOut}`, b);
  }
  if (first.length === second.length) return;
  const [shorter, longer] = first.length < second.length ? [first, second] : [second, first];
  const extra = longer[shorter.length];
  throw new InputError(`${shorter[0].file} ends before "${extra.form}"; ${wayOut}`, extra);
}

export function agree(firstFile: string, secondFile: string, options: AgreeOptions): Promise<void> {
  const [first, second] = [firstFile, secondFile].map((file) => decisionsIn(file, options));
  checkSameText(first, second);
  const pairs: [Parse, Parse][] = [];
  const differences: { token: number; form: string; a: string; b: string }[] = [];
  first.forEach(({ form, label: a }, at) => {
    const b = second[at].label;
    if (!a || !b) return;
    const pair: [Parse, Parse] = [parseOf(a), parseOf(b)];
    pairs.push(pair);
    if (!sameParse(...pair)) differences.push({ token: at + 1, form, a, b });
  });
  if (pairs.length === 0)
    throw new InputError('no token has a gold parse in both files, so there is nothing to compare');

  const result = agreement(pairs);
  const skipped = first.length - pairs.length;
  if (options.json) {
    const listed = options.differences && { differences };
    return writeOutput(options.output, asJson({ ...result, disagreements: differences.length, skipped, ...listed }));
  }
  const row = (name: string, { observed, kappa }: Concord): string[] => [name, percent(observed), kappa.toFixed(4)];
  const leftOut = skipped > 0 ? `; ${counted(skipped, 'token')} not gold in both left out` : '';
  const parts = [
    `${counted(pairs.length, 'token')} compared, ${counted(differences.length, 'disagreement')}${leftOut}\n`,
    table([
      ['', 'observed', "Cohen's kappa"],
      row('whole parse', result),
      row('root', result.root),
      row('last group', result.lastGroup),
    ]),
  ];
  if (options.differences && differences.length > 0) {
    parts.push(table([['token', 'word', nameOf(firstFile), nameOf(secondFile)], ...differences.map(Object.values)]));
  }
  return writeOutput(options.output, parts.join('\n'));
}
