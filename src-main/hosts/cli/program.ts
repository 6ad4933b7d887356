/** The commands and their options. Each command's code is loaded only when it runs. */
import { existsSync, readFileSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { InputError } from '../../text/input-error.ts';
import { resourcePath } from '../../text/resources.ts';
import { nearestName } from '../../text/suggestion.ts';
import { ruleName, splitShares, wholeNumber } from './choices.ts';
import { failureMessage, say } from './messages.ts';
import {
  outputOption,
  seedOption,
  toOption,
  withGrammarOptions,
  withInputOptions,
  withTaggerOptions,
  withTrainingOptions,
} from './options.ts';
import { refuseOverwritingInput } from './overwrite-guard.ts';

const MOST_JOBS = 64;
const USAGE_STATUS = 2;

const EXAMPLES = `
A file that is omitted or "-" is standard input.

Examples:
  echo "Derin gölde yüzdük." | tezgah tag
  tezgah tag haber.txt --to conllu -o haber.conllu
  tezgah eval gold.trmor --rules my.rules --until choose --errors
  tezgah help tag`;

function addWorkbench(program: Command): void {
  program.argument('[file]', 'a text, corpus or project to open in the workbench').action(async (file?: string) => {
    if (file !== undefined && /^\w[\w-]*$/.test(file) && !existsSync(file)) {
      const near = nearestName(
        file,
        program.commands.map((command) => command.name()),
      );
      const wayOut = near ? `did you mean "${near}"?` : 'see "tezgah --help"';
      throw new InputError(`no such file or command; ${wayOut}`, { file });
    }
    if (program.args.length > 1) throw new InputError('the workbench opens one file; see "tezgah --help"');
    await (await import('../electron/launch.ts')).openWorkbench(file);
  });
  program
    .command('serve')
    .description('serve the workbench to a browser on this machine, and print its address')
    .argument('[file]', 'a text, corpus or project')
    .option('--port <n>', 'the port on loopback (default: any free one)', wholeNumber(0, 65535))
    .option('--open', 'also open the address in the browser')
    .action(async (file, options) => (await import('../browser/serve.ts')).serve({ file, ...options }));
}

function addTagging(program: Command): void {
  withTaggerOptions(program.command('tag'))
    .description('print one parse a token or, with --until, all that survive a stage')
    .argument('[files...]')
    .addOption(toOption().default('trmor'))
    .addOption(outputOption('the tagged text'))
    .option('--candidates', 'print the removed parses too, after the chosen one')
    .option('-j, --jobs <n>', 'threads to tag on; the output is the same', wholeNumber(1, MOST_JOBS))
    .option('--unknown <path>', 'log the words that the lexicon lacks, by frequency')
    .option('--statistics', 'say what settled the tokens, on standard error')
    .action(async (files, options) => (await import('./commands/tag-start.ts')).startTag(files, options));
  withTrainingOptions(
    withTaggerOptions(program.command('eval'))
      .description('score each stage against a gold corpus')
      .argument('[gold...]')
      .option('--json', 'print the figures as JSON')
      .option('--errors', 'list every wrong token, and the rules that removed gold parses')
      .option('--confusions <n>', 'how many of the commonest confusions to list', wholeNumber(0, 1e6), 10)
      .addOption(outputOption('the report'))
      .option('--folds <n>', 'cross-validate by document, training a model for each fold', wholeNumber(2, 100))
      .option('--train <files...>', 'with --folds: more gold for every fold to train on'),
  )
    // Taken so that a `tag` command line can be scored as it stands. Neither changes a score.
    .addOption(toOption().hideHelp())
    .addOption(new Option('-j, --jobs <n>').hideHelp())
    .action(async (files, options) => (await import('./commands/eval.ts')).evaluate(files, options));
  program
    .command('analyze')
    .description('show every parse of some words, with its morphemes')
    .argument('<words...>')
    .option('--lexicon <file>', 'roots to add to the lexicon')
    .action(async (words, options) => (await import('./commands/words.ts')).analyze(words, options));
  program
    .command('generate')
    .description('spell the words that have these parses')
    .argument('<parses...>')
    .option('--lexicon <file>', 'roots to add to the lexicon')
    .action(async (parses, options) => (await import('./commands/words.ts')).generate(parses, options));
}

function addLearning(program: Command): void {
  program
    .command('check')
    .description("report errors in rule files, then run the rules' own examples")
    .argument('[rules...]', 'rule files or folders')
    .option('--shipped', 'check the shipped rules, before any others')
    .option('--lexicon <file>', 'roots to add to the lexicon')
    .option('--open-tags', 'for another tag set: an unknown feature or value is only a warning')
    .option('--strict', 'fail on warnings too')
    .action(async (files, options) => (await import('./commands/check.ts')).check(files, options));
  withGrammarOptions(program.command('learn-rules'))
    .description('learn choose and delete rules from text, using no labels')
    .argument('[files...]')
    .option('--min-score <n>', 'stop when no choose rule scores this much (default: 7)', wholeNumber(1, 1e6))
    .option('--max-rules <n>', 'the most rules of each kind', wholeNumber(1, 1e4))
    .option('--prefix <name>', 'call the rules NAME-choose-1 and so on (default: learned)', ruleName)
    .option('--paper', 'the 1996 method as published, with no guards against thin evidence')
    .addOption(outputOption('the rules'))
    .action(async (files, options) => (await import('./commands/learn-rules.ts')).learn(files, options));
  withTrainingOptions(withGrammarOptions(program.command('train')))
    .description('train a model for the last stage')
    .argument('[files...]', 'gold corpora; for a trigram model, also raw text')
    .option('--continue [model]', 'go on training this ranker (default: the shipped one)')
    .addOption(outputOption('the model').makeOptionMandatory())
    .action(async (files, options) => (await import('./commands/train.ts')).train(files, options));
  withInputOptions(program.command('frequencies'))
    .description('count the roots and word forms of a gold corpus, as TSV')
    .argument('[files...]')
    .addOption(outputOption('the table'))
    .action(async (files, options) => (await import('./commands/train.ts')).frequencies(files, options));
}

function addCorpora(program: Command): void {
  withInputOptions(program.command('convert'))
    .description('write a corpus in another format, without tagging it')
    .argument('[files...]')
    .addOption(toOption().makeOptionMandatory())
    .addOption(outputOption('the corpus'))
    .action(async (files, options) => (await import('./commands/convert.ts')).convert(files, options));
  withInputOptions(program.command('import'))
    .description('add texts or corpora to a project, which is made if it does not exist')
    .argument('<project>')
    .argument('[files...]')
    .option('--gold', "take the files' parses as a person's decisions")
    .option('--annotator <name>', 'with --gold: who made them')
    .action(async (path, files, options) => (await import('./commands/project.ts')).importInto(path, files, options));
  program
    .command('export')
    .description("write a project's corpus, and say how much of it is open or unconfirmed")
    .argument('<project>')
    .addOption(toOption().default('trmor'))
    .addOption(outputOption('the corpus'))
    .option('--document <names...>', 'only these documents')
    .option('--confirmed-only', 'only sentences in which every token is gold')
    .option('--fill-in', "write the machine's choices into imported CoNLL-U too")
    .option('--split <shares>', 'write train, dev and test files, as in 80,10,10', splitShares)
    .addOption(seedOption())
    .action(async (path, options) => (await import('./commands/project.ts')).exportFrom(path, options));
  withInputOptions(program.command('agree'))
    .description("measure two annotators' agreement on one text")
    .argument('<a>')
    .argument('<b>')
    .option('--json', 'print the figures as JSON')
    .option('--differences', 'list the tokens on which they differ')
    .addOption(outputOption('the report'))
    .action(async (a, b, options) => (await import('./commands/agree.ts')).agree(a, b, options));
}

function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(resourcePath('package.json'), 'utf8'));
  const program = new Command('tezgah')
    .description(description)
    .version(version)
    .helpCommand(true)
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'tezgah:')) })
    .hook('preAction', (_, command) => refuseOverwritingInput(command))
    .exitOverride();
  addWorkbench(program);
  addTagging(program);
  addLearning(program);
  addCorpora(program);
  // Set last, or the commands would inherit it. It lets `tezgah tga FILE --to F` get as far as a suggestion.
  return program.allowExcessArguments().enablePositionalOptions().passThroughOptions().addHelpText('after', EXAMPLES);
}

/** Never rejects: a failure is told on standard error, and sets the process's exit code. */
export async function runCommandLine(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0) process.exitCode = USAGE_STATUS;
    } else {
      say(failureMessage(error));
      process.exitCode = 1;
    }
  }
}
