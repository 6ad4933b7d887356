/** Tells a file's format from its first lines and its name. */
import { extname } from 'node:path';
import type { Format } from './corpus.ts';

/** How much text a guess looks at. */
export const SAMPLE_LENGTH = 8192;

export interface FormatGuess {
  readonly format: Format;
  readonly doubt?: string;
}

const BY_EXTENSION: ReadonlyMap<string, Format> = new Map([
  ['.trmor', 'trmor'],
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
  ['.conllu', 'conllu'],
  ['.conll', 'conllu'],
  ['.cg', 'cg'],
  ['.apertium', 'apertium'],
  ['.lookup', 'lookup'],
  ['.lisp', 'lisp'],
  ['.tsv', 'tsv'],
  ['.csv', 'tsv'],
  ['.tokens', 'tokens'],
  ['.tok', 'tokens'],
]);

export function formatOfName(file: string): Format | undefined {
  return BY_EXTENSION.get(extname(file).toLowerCase());
}

const TABLE_HEADER = /(^|[\t;,])"?form"?([\t;,]|$)/i;
const TABLE_COLUMN = /(^|[\t;,])"?(sentence|parse|candidates)"?([\t;,]|$)/i;
const WORD_AND_PARSE = /^[^\t]+\t[^\t]+\+[^\t]|^\S+ +\S+\+[A-Z]|\s\*UNKNOWN\*/;
const LOOKUP_ONLY = /\t[^\t]*\+\?(\t|$)|^[^\t]+\t[^\t]+\t(-?\d+[.,]\d+|inf)(\t|$)/;

/** Lookup gives each word a paragraph, and repeats the word on each line of it. */
function hasWordParagraphs(lines: readonly string[]): boolean {
  const formOf = (line: string): string => line.split('\t', 1)[0];
  const paragraphs = lines.every((line, at) => !line || !lines[at - 1] || formOf(line) === formOf(lines[at - 1]));
  return paragraphs && lines.includes('') && lines.every((line) => !line || line.split('\t').length === 2);
}

/** One that lacks its `form` column counts too, so that the table's reader can say so. */
function isTableHeader(line: string): boolean {
  const cells = line.replace(/ *\t */g, '\t');
  return (TABLE_HEADER.test(cells) && TABLE_COLUMN.test(cells)) || /^sentence\ttoken\t/i.test(cells);
}

/** The formats that cannot be mistaken for prose, or for each other. */
function evidentFormat(filled: readonly string[]): Format | undefined {
  const head = filled.slice(0, 5);
  const content = filled.filter((line) => !/^[#;]/.test(line));
  const first = content[0] ?? '';
  if (/^\{\s*"/.test(first)) return 'jsonl';
  if (head.some(isTableHeader)) return 'tsv';
  if (content.slice(0, 5).some((line) => /^\d+([-.]\d+)?(\t[^\t]*){7}/.test(line))) return 'conllu';
  if (head.some((line) => /^<(S|DOC|TITLE)\b[^>]*>\s+<[^>]*>\+B\w+Tag/.test(line))) return 'trmor';
  if (content.slice(0, 8).some((line) => /^"<.+>"/.test(line))) return 'cg';
  if (head.some((line) => /^# ?(sent_id|text|newdoc|global\.columns)\b/.test(line)) && /^\d+\s/.test(first))
    return 'conllu';
  if (
    /^\(\s*(\(\s*)?("|\(?\*CAT\*)/i.test(content.slice(0, 3).join(' ')) &&
    /\(\*CAT\*|^\(\("/i.test(content.join('\n'))
  ) {
    return 'lisp';
  }
  return head.some((line) => /\^[^^$]{1,200}(\/\*[^^$]{1,200}|>)\$/.test(line)) ? 'apertium' : undefined;
}

export function guessFormat(text: string, file: string): FormatGuess {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  // The last line is either cut short or the nothing after the final line end.
  if (lines.length > 1 && (text.length >= SAMPLE_LENGTH || lines.at(-1) === '')) lines.pop();
  const filled = lines.filter((line) => line !== '');
  const named = formatOfName(file);
  const evident = evidentFormat(filled);
  if (evident && named !== 'tokens') {
    const misnamed = named !== undefined && named !== evident;
    return {
      format: evident,
      doubt: misnamed ? `named like ${named}, but read as ${evident}, which it holds` : undefined,
    };
  }
  if (named && named !== 'tsv') return { format: named };

  const words = filled.filter((line) => !/^<.*>$/.test(line));
  const parsed = words.filter((line) => WORD_AND_PARSE.test(line) || LOOKUP_ONLY.test(line));
  if (parsed.length * 2 > words.length) {
    if (parsed.some((line) => LOOKUP_ONLY.test(line)) || hasWordParagraphs(lines)) return { format: 'lookup' };
    const marked = words.length < filled.length;
    const doubt = 'read as trmor, with the first parse of each word as its label; if it is not, choose the format';
    return { format: 'trmor', doubt: marked ? undefined : doubt };
  }
  if (named) return { format: named };

  // Single words with their punctuation attached are a word list or very short lines of prose.
  const single = filled.filter((line) => !/\s|\p{L}{4}[.,!?]$/u.test(line));
  if (filled.length >= 3 && single.length >= 0.9 * filled.length && !filled.some((line) => line.includes('\t'))) {
    return { format: 'tokens', doubt: 'read as tokens, one a line; if it is running text, choose the format text' };
  }
  const columns = filled.filter((line) => line.includes('\t')).length * 2 > filled.length;
  const doubt = 'read as raw text, though it has columns; if it is a corpus, choose its format';
  return { format: 'text', doubt: columns ? doubt : undefined };
}
