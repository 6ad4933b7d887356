import type { CorpusWriter, WriteOptions } from './codec.ts';
import { columnsOf, joinMisc, MISC, miscOf, morphologyOf, OUR_KEYS, tokenOfColumns } from './conllu-word.ts';
import { type CorpusSentence, type CorpusToken, isMachineChoice } from './corpus.ts';
import { cleanField } from './sentence-builder.ts';

const WORD_LINE = /^ *\d+ *\t[^\r\n]*/gm;

const lineStarts: string[] = [];

function lineStart(at: number): string {
  lineStarts[at] ??= `\n${at + 1}\t`;
  return lineStarts[at];
}

function freshSentence({ tokens, id, document }: CorpusSentence, name: string, options: WriteOptions): string {
  let text = '';
  let words = '';
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const last = at === tokens.length - 1;
    const joined = !last && token.end !== undefined && token.end === tokens[at + 1].start;
    const morphology = morphologyOf(token);
    const misc = joinMisc(miscOf(token, morphology, options, true), joined ? 'SpaceAfter=No' : '');
    text += joined || last ? token.form : `${token.form} `;
    words += lineStart(at) + token.form + morphology.afterForm + (misc || '_');
  }
  const opening = document === undefined ? '' : `# newdoc${document && ` id = ${cleanField(document)}`}\n`;
  return `${opening}# sent_id = ${id ? cleanField(id).replaceAll(' ', '_') : name}\n# text = ${text}${words}\n\n`;
}

function isUnedited(token: CorpusToken, original: CorpusToken, options: WriteOptions): boolean {
  // A tagger that found no parse must not let the file's label pass for its answer.
  if (token.parse === undefined && !options.markMachine && isMachineChoice(token)) return original.parse === undefined;
  if (token.parse === undefined && !token.alternatives?.length) return true;
  const confirmed = original.decidedBy !== undefined && !isMachineChoice(token);
  return (
    token.parse === original.parse && `${token.alternatives ?? ''}` === `${original.alternatives ?? ''}` && !confirmed
  );
}

function editedLine(line: string, token: CorpusToken, original: CorpusToken, options: WriteOptions): string {
  if (isUnedited(token, original, options)) return line;
  const columns = columnsOf(line);
  const morphology = morphologyOf(token);
  const kept = columns[MISC]
    .trim()
    .split('|')
    .filter((item) => item !== '_' && !OUR_KEYS.test(item));
  const misc = joinMisc(miscOf(token, morphology, options, original.candidates !== undefined), kept.join('|'));
  const parsed = token.parse === original.parse ? columns.slice(2, 6) : [morphology.columns];
  return [columns[0], columns[1], ...parsed, ...columns.slice(6, MISC), misc || '_'].join('\t');
}

/** Undefined where tokens were split or joined, so that the source's numbering and tree no longer hold. */
function editedSource(raw: string, tokens: readonly CorpusToken[], options: WriteOptions): string | undefined {
  let count = 0;
  const edited = raw.replace(WORD_LINE, (line) => {
    const token = tokens.at(count++);
    if (!token) return line;
    const columns = columnsOf(line);
    const original = tokenOfColumns(columns);
    const spelled = token.form === original.form ? line : [columns[0], token.form, ...columns.slice(2)].join('\t');
    return editedLine(spelled, token, original, options);
  });
  return count === tokens.length ? edited : undefined;
}

/** What must follow a sentence before another can: nothing, unless it ended its file without a blank line. */
function missingEnd(written: string): string {
  const tail = written.slice(written.trimEnd().length);
  const lineEnds = tail.match(/\r\n?|\n/g) ?? [];
  return (lineEnds[0] ?? '\n').repeat(Math.max(0, 2 - lineEnds.length));
}

export function conlluWriter(options: WriteOptions): CorpusWriter {
  let count = 0;
  let owed = '';
  return {
    write(sentence) {
      const { source, tokens } = sentence;
      const mark = source?.format === 'conllu' && source.raw[0] === '\ufeff' ? '\ufeff' : '';
      const kept =
        source?.format === 'conllu' ? editedSource(source.raw.slice(mark.length), tokens, options) : undefined;
      const before = count++ === 0 ? mark : owed;
      owed = kept === undefined ? '' : missingEnd(kept);
      return before + (kept ?? freshSentence(sentence, `${count}`, options));
    },
    end: () => '',
  };
}
