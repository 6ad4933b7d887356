/** Rebuilds the shipped rankers, or prints the tables of docs/accuracy.md that measure the statistical models. */
import { Command } from 'commander';
import { writeWhole } from '../src-main/formats/files.ts';
import { InputError } from '../src-main/text/input-error.ts';
import { resourcePath } from '../src-main/text/resources.ts';
import { type Corpora, readCorpora } from './models/corpora.ts';
import { printAblation, printAccuracy } from './models/ranker-tables.ts';
import { adapt, LEANS, pretrain } from './models/recipe.ts';
import { printTrigramTables } from './models/trigram-tables.ts';

function rebuild({ dev, automatic, heldAside, corrected }: Corpora): void {
  const pretrained = pretrain([...automatic, ...heldAside]);
  for (const [name, lean] of Object.entries(LEANS)) {
    const ranker = adapt(pretrained, [...dev, ...corrected], { lean });
    const bytes = ranker.save();
    writeWhole(resourcePath('rules', 'turkish', name), bytes);
    const { knownRules, temperature } = ranker.parts;
    console.error(`${name}: ${bytes.length} bytes, ${knownRules.size} rules weighed, temperature ${temperature}`);
  }
}

const program = new Command('train-model').option('--data <folder>', 'where the corpora are', '../shared/data/turkish');
const corpora = (): Corpora => readCorpora(program.opts().data);

program
  .command('rebuild', { isDefault: true })
  .description('write the rankers under rules/turkish')
  .action(() => rebuild(corpora()));
program
  .command('accuracy [leans...]')
  .description('cross-validate the rankers: accuracy, calibration and stages')
  .action((leans: string[]) => printAccuracy(corpora(), leans.length > 0 ? leans.map(Number) : Object.values(LEANS)));
program
  .command('ablation')
  .description("leave out each of the ranker's feature groups and sources of labels")
  .action(() => printAblation(corpora()));
program
  .command('trigrams')
  .description('score the trigram models and the root and word-form statistics')
  .action(() => printTrigramTables(corpora()));

try {
  program.parse();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  program.error(error.message);
}
