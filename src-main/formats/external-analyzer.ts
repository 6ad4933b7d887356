/**
 * Another program as the source of candidates. It gets word forms on standard input, one a line. The command comes
 * from the user's own settings or command line, and must never be taken from a project or corpus file.
 */
import { type ExecFileException, execFile, spawnSync } from 'node:child_process';
import { InputError } from '../text/input-error.ts';
import { foldCase } from '../text/letter-case.ts';
import { LIMITS } from '../text/limits.ts';
import { excerpt } from './codec.ts';
import type { CorpusSentence, CorpusToken } from './corpus.ts';
import { readCorpus } from './read.ts';
import { sortedCandidates } from './sentence-builder.ts';

export const ANALYZER_FORMATS = ['lookup', 'apertium', 'cg'] as const;
export type AnalyzerFormat = (typeof ANALYZER_FORMATS)[number];

export interface ExternalAnalyzer {
  /** The program, then its arguments. No shell sees them. */
  readonly command: readonly string[];
  /** What the program prints. */
  readonly format: AnalyzerFormat;
  /** For one run. The default is a minute. */
  readonly timeLimitMs?: number;
  readonly outputLimitBytes?: number;
}

/** The sorted candidates of each form that was asked about. Empty for one that the analyzer does not know. */
export type Analyses = Map<string, readonly string[]>;

/** Splits a typed command at spaces outside quotes. Nothing else is special: no variables, pipes or wildcards. */
export function splitCommand(line: string): string[] {
  const words = line.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+|["']/g) ?? [];
  if (words.some((word) => word === '"' || word === "'")) {
    throw new InputError(`a quote is never closed in the analyzer command ${excerpt(line)}`);
  }
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

interface Outcome {
  readonly code: string | number | null | undefined;
  readonly signal: string | null | undefined;
  readonly stdout: Buffer;
  readonly stderr: Buffer;
}

interface Limits {
  readonly timeout: number;
  readonly maxBuffer: number;
  readonly killSignal: 'SIGKILL';
  readonly windowsHide: true;
}

const TIMED_OUT = 'ETIMEDOUT';

function limitsOf({
  command,
  timeLimitMs = 60_000,
  outputLimitBytes = LIMITS.analyzerOutputBytes,
}: ExternalAnalyzer): Limits {
  if (!command[0] || command.some((word) => word.includes('\0'))) {
    throw new InputError('the analyzer command is empty or malformed; give a program and its arguments');
  }
  if (!(timeLimitMs >= 1 && timeLimitMs < 2 ** 31))
    throw new InputError("the analyzer's time limit must be a positive number");
  return { timeout: Math.ceil(timeLimitMs), maxBuffer: outputLimitBytes, killSignal: 'SIGKILL', windowsHide: true };
}

function inputFor({ format }: ExternalAnalyzer, forms: readonly string[]): string {
  // Apertium's tools reserve some characters, and they and CG's may join words on adjacent lines into one unit.
  if (format === 'apertium') return forms.map((form) => `${form.replace(/[\\^$/<>[\]{}@]/g, '\\$&')}\n\n`).join('');
  return forms.map((form) => (format === 'cg' ? `${form}\n\n` : `${form}\n`)).join('');
}

function failureOf(analyzer: ExternalAnalyzer, { code, signal, stderr }: Outcome): string | undefined {
  const { timeout, maxBuffer } = limitsOf(analyzer);
  if (code === 'ENOENT') return 'was not found; install it, or give its full path';
  if (code === 'EACCES') return 'cannot be run; check that it is a program and that you may run it';
  if (code === TIMED_OUT)
    return `was stopped at its time limit of ${timeout / 1000} s; it must end when its input does`;
  if (code === 'ENOBUFS' || code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
    return `was stopped after printing more than ${maxBuffer} bytes`;
  if (!code && !signal) return undefined;
  const said = stderr.toString().trim().split('\n').at(-1)?.slice(0, 300);
  return `failed (${signal ?? (typeof code === 'number' ? `exit status ${code}` : code)})${said ? `: ${said}` : ''}`;
}

function analysesFrom(analyzer: ExternalAnalyzer, forms: readonly string[], outcome: Outcome): Analyses {
  const name = `the analyzer "${analyzer.command[0]}"`;
  const failure = failureOf(analyzer, outcome);
  if (failure) throw new InputError(`${name} ${failure}`);
  const file = `output of ${analyzer.command[0]}`;
  const { sentences } = readCorpus(outcome.stdout, { file, format: analyzer.format, sentencePerLine: true });
  const printed = new Map<string, readonly string[]>();
  for (const { form, candidates = [] } of sentences.flatMap((sentence) => sentence.tokens)) {
    printed.set(form, sortedCandidates([...(printed.get(form) ?? []), ...candidates]));
  }
  if (printed.size === 0 && forms.some((form) => /\p{L}/u.test(form))) {
    throw new InputError(`${name} printed no ${analyzer.format} output; check its arguments and its format`);
  }
  // Some analyzers echo a word in lower case.
  return new Map(
    forms.map((form) => [
      form,
      printed.get(form) ?? printed.get(foldCase(form)) ?? printed.get(form.toLowerCase()) ?? [],
    ]),
  );
}

/** Runs the command once over the distinct forms, and blocks until it ends. */
export function runAnalyzerSync(analyzer: ExternalAnalyzer, forms: Iterable<string>): Analyses {
  const limits = limitsOf(analyzer);
  const distinct = [...new Set(forms)];
  if (distinct.length === 0) return new Map();
  const [program, ...args] = analyzer.command;
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, {
    ...limits,
    input: inputFor(analyzer, distinct),
  });
  // A program that ends without reading its input breaks the pipe. Its exit status says more.
  const fault = (error as NodeJS.ErrnoException | undefined)?.code;
  const code = fault === undefined || fault === 'EPIPE' ? status : fault;
  return analysesFrom(analyzer, distinct, {
    code,
    signal,
    stdout: stdout ?? Buffer.alloc(0),
    stderr: stderr ?? Buffer.alloc(0),
  });
}

export async function runAnalyzer(analyzer: ExternalAnalyzer, forms: Iterable<string>): Promise<Analyses> {
  const limits = limitsOf(analyzer);
  const distinct = [...new Set(forms)];
  if (distinct.length === 0) return new Map();
  const [program, ...args] = analyzer.command;
  const outcome = await new Promise<Outcome>((resolve) => {
    const done = (error: ExecFileException | null, stdout: Buffer, stderr: Buffer): void => {
      const timedOut = child.killed && typeof error?.code !== 'string';
      resolve({ code: timedOut ? TIMED_OUT : error?.code, signal: error?.signal, stdout, stderr });
    };
    const child = execFile(program, args, { ...limits, encoding: 'buffer' }, done);
    child.stdin?.on('error', () => undefined).end(inputFor(analyzer, distinct));
  });
  return analysesFrom(analyzer, distinct, outcome);
}

/** The sentences with the analyzer's candidates on each token that had none of its own. */
export function withExternalCandidates(
  analyzer: ExternalAnalyzer,
  sentences: readonly CorpusSentence[],
): CorpusSentence[] {
  const bare = sentences.flatMap(({ tokens }) => tokens.filter((token) => !token.candidates));
  const analyses = runAnalyzerSync(
    analyzer,
    bare.map((token) => token.form),
  );
  const analysed = (token: CorpusToken): CorpusToken =>
    token.candidates ? token : { ...token, candidates: analyses.get(token.form) };
  return sentences.map((sentence) => ({ ...sentence, tokens: sentence.tokens.map(analysed) }));
}
