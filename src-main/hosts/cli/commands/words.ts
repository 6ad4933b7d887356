import { type Analyzer, turkishAnalyzer } from '../../../morphology/analyzer.ts';
import { parseOf } from '../../../morphology/parse.ts';
import { checkParse } from '../../../morphology/tagset.ts';
import { InputError } from '../../../text/input-error.ts';
import { readLexiconFile } from '../lexicon-file.ts';
import { writeOutput } from '../output.ts';

interface WordOptions {
  readonly lexicon?: string;
}

const analyzerFor = ({ lexicon }: WordOptions): Analyzer => turkishAnalyzer(lexicon ? readLexiconFile(lexicon) : []);

const itemsOf = (operands: readonly string[]): string[] => operands.flatMap((operand) => operand.match(/\S+/g) ?? []);

export function analyze(words: readonly string[], options: WordOptions): Promise<void> {
  const analyzer = analyzerFor(options);
  const lines = itemsOf(words).flatMap((form) => {
    const { parses, guessed } = analyzer.analyze(form);
    if (parses.length === 0) return [`${form}\t*UNKNOWN*\n`];
    return parses.map((parse) => {
      const morphemes = analyzer.morphemes(form, parse) ?? [form];
      return `${form}\t${parse.text}\t${morphemes.join('·')}${guessed ? '\tguess' : ''}\n`;
    });
  });
  return writeOutput(undefined, lines.join(''));
}

export function generate(parses: readonly string[], options: WordOptions): Promise<void> {
  const analyzer = analyzerFor(options);
  const lines = itemsOf(parses).flatMap((text) => {
    const parse = parseOf(text);
    const words = analyzer.generate(parse);
    if (words.length > 0) return words.map((word) => `${text}\t${word}\n`);
    const cause = checkParse(parse) ?? 'the lexicon has no such root, or the root does not take these suffixes';
    throw new InputError(`no word has the parse ${text}: ${cause}`);
  });
  return writeOutput(undefined, lines.join(''));
}
