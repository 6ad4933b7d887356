/** The options that several commands share. */
import { type Command, Option } from 'commander';
import { FORMATS } from '../../formats/corpus.ts';
import { METHODS } from '../../models/model.ts';
import { STAGES } from '../../morphology/cohort.ts';
import { listOf, oneOf, wholeNumber } from './choices.ts';

const format = oneOf('format', FORMATS);
const analyzerFormat = oneOf('analyzer format', ['lookup', 'apertium', 'cg']);
const stage = oneOf('stage', STAGES);

export const toOption = (): Option => new Option('--to <format>', 'the format to write').argParser(format);

export const outputOption = (what: string): Option =>
  new Option('-o, --output <path>', `write ${what} to this file, whole or not at all`);

export const seedOption = (): Option =>
  new Option('--seed <n>', 'the seed of every random choice').argParser(wholeNumber(0, 2 ** 32 - 1)).default(1);

export function withInputOptions(command: Command): Command {
  return command
    .option('--from <format>', `${FORMATS.join(', ')} (default: guessed)`, format)
    .option('--encoding <name>', 'utf-8, utf-16le, windows-1254 … (default: detected)')
    .option('--sentence-per-line', 'in raw text, every line is a sentence');
}

/** Where the candidates come from, and which rules narrow them. */
export function withGrammarOptions(command: Command): Command {
  return withInputOptions(command)
    .option('--rules <files...>', 'rule files or folders, in place of the shipped rules')
    .option('--add-rules <files...>', 'rule files or folders, after the other rules')
    .option('--lexicon <file>', 'roots to add to the lexicon')
    .option('--analyze', "ignore the input's candidates, and analyse its words")
    .option('--analyzer <command>', 'an external analyzer to run in place of ours, without a shell')
    .option('--analyzer-format <format>', 'what it prints: lookup (default), apertium or cg', analyzerFormat)
    .option('--analyzer-timeout <seconds>', 'its time limit for each run (default: 60)', wholeNumber(1, 86_400));
}

export function withTaggerOptions(command: Command): Command {
  return withGrammarOptions(command)
    .option('--model <file>', 'a model from "tezgah train", in place of the shipped one')
    .option('--until <stage>', `stop after one of ${STAGES.join(', ')}`, stage)
    .option('--skip <stages>', 'switch these stages off, separated by commas', listOf(stage))
    .option('--with <stages>', 'switch on stages that are off by default', listOf(stage));
}

export function withTrainingOptions(command: Command): Command {
  return command
    .addOption(new Option('--method <name>', METHODS.join(', ')).argParser(oneOf('method', METHODS)).default('ranker'))
    .option('--variant <name>', 'of a trigram model: baseline, model1, model2, model3 or bigram')
    .option(
      '--source <name>',
      'what a trigram model counts: gold, unambiguous or both',
      oneOf('source', ['gold', 'unambiguous', 'both']),
    )
    .addOption(seedOption());
}
