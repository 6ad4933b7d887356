/** A sentence a line, as JSON. The one format that holds all that a `CorpusSentence` can. */
import { type Codec, fault, lineReader, sentenceWriter, type WriteOptions } from './codec.ts';
import type { CorpusSentence, CorpusSpan, CorpusToken } from './corpus.ts';
import { flat, oncePerText } from './ready-text.ts';
import { cleanField, SentenceBuilder, type SentenceFacts, sortedCandidates } from './sentence-builder.ts';

type Fail = (reason: string) => never;

/** What a field must be, and its value if it is that. */
type Kind = readonly [expected: string, read: (value: unknown) => unknown];

const asParse = (value: unknown): string | undefined => (typeof value === 'string' && cleanField(value)) || undefined;

function asParses(value: unknown): string[] | undefined {
  const parses = Array.isArray(value) ? value.map(asParse) : undefined;
  return parses?.every((parse) => parse !== undefined) ? parses : undefined;
}

const TEXT: Kind = ['a string', (value) => (typeof value === 'string' ? value : undefined)];
const NAME: Kind = ['a string or number', (value) => (/^(string|number)$/.test(typeof value) ? `${value}` : undefined)];
const PARSE: Kind = ['a string that is not empty', asParse];
const FLAG: Kind = ['true or false', (value) => (typeof value === 'boolean' ? value : undefined)];
const INDEX: Kind = ['a whole number', (value) => (Number.isInteger(value) && Number(value) >= 0 ? value : undefined)];
const SHARE: Kind = [
  'a number from 0 to 1',
  (value) => (typeof value === 'number' && value >= 0 && value <= 1 ? value : undefined),
];

const TOKEN_FIELDS = Object.entries({
  form: PARSE,
  parse: PARSE,
  candidates: ['a list of parses', (value) => asParses(value) && sortedCandidates(asParses(value) ?? [])],
  alternatives: ['a list of parses', asParses],
  start: INDEX,
  end: INDEX,
  decidedBy: TEXT,
  rule: TEXT,
  confidence: SHARE,
  guessed: FLAG,
  annotator: TEXT,
  time: TEXT,
  how: TEXT,
  flagged: FLAG,
  note: TEXT,
} satisfies Record<keyof CorpusToken, Kind>);
const SPAN_FIELDS = Object.entries({ start: INDEX, end: INDEX, parse: PARSE, decidedBy: TEXT });
const SENTENCE_FIELDS = Object.entries({ id: NAME, document: NAME, text: TEXT });

/** The known fields of an object, checked. A null is an absent field, and unknown fields are passed over. */
function fieldsOf<T>(value: unknown, fields: readonly [string, Kind][], what: string, fail: Fail): Partial<T> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) fail(`${what} must be a JSON object`);
  const known: Record<string, unknown> = {};
  for (const [name, [expected, read]] of fields) {
    const given = (value as Record<string, unknown>)[name];
    if (given !== undefined && given !== null)
      known[name] = read(given) ?? fail(`"${name}" of ${what} must be ${expected}`);
  }
  return known as Partial<T>;
}

function readToken(value: unknown, at: number, text: string | undefined, fail: Fail): CorpusToken {
  const what = `token ${at + 1}`;
  const given = typeof value === 'string' ? { form: value } : value;
  const { form, start, end, ...rest } = fieldsOf<CorpusToken>(given, TOKEN_FIELDS, what, fail);
  if (form === undefined) fail(`${what} has no "form"`);
  // Offsets that an edit of the text has left behind are dropped.
  const placed = start !== undefined && end !== undefined && cleanField(text?.slice(start, end) ?? '') === form;
  return placed ? { form, start, end, ...rest } : { form, ...rest };
}

function readSpans(value: unknown, tokenCount: number, fail: Fail): CorpusSpan[] {
  if (!Array.isArray(value)) fail('"spans" must be a list');
  let free = 0;
  return value.map((item, at) => {
    const { start, end, parse, ...rest } = fieldsOf<CorpusSpan>(item, SPAN_FIELDS, `span ${at + 1}`, fail);
    if (start === undefined || end === undefined || !parse) fail(`span ${at + 1} needs "start", "end" and "parse"`);
    if (start < free || end <= start || end > tokenCount)
      fail(`span ${at + 1} must cover tokens after the span before it`);
    free = end;
    return { start, end, parse, ...rest };
  });
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON escapes them
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

const escaped = (text: string): string => (NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text);

// Writing is paid by the piece, so each field that recurs is one ready string.
const parseField = oncePerText((parse) => flat('","parse":', JSON.stringify(parse)));
const deciderField = oncePerText((stage) => flat(',"decidedBy":', JSON.stringify(stage)));
const ruleField = oncePerText((rule) => flat(',"rule":', JSON.stringify(rule)));
const confidenceFields = new Array<string | undefined>(10_001);

function confidenceField(confidence: number): string {
  const step = Math.round(confidence * 1e4) || 0;
  confidenceFields[step] ??= flat(',"confidence":', step / 1e4);
  return confidenceFields[step];
}

function writeToken(token: CorpusToken, options: WriteOptions): string {
  const { parse, confidence, candidates, alternatives, annotator, time, how, note } = token;
  let out = `{"form":"${escaped(token.form)}${parse === undefined ? '","parse":null' : parseField(parse)}`;
  if (confidence !== undefined) out += confidenceField(confidence);
  if (token.decidedBy !== undefined) out += deciderField(token.decidedBy);
  if (token.rule !== undefined) out += ruleField(token.rule);
  if (token.start !== undefined && token.end !== undefined) out += `,"start":${token.start},"end":${token.end}`;
  if (alternatives?.length) out += `,"alternatives":${JSON.stringify(alternatives)}`;
  if (candidates && (options.candidates || (parse === undefined && !alternatives?.length))) {
    out += `,"candidates":${JSON.stringify(candidates)}`;
  }
  if (token.guessed) out += ',"guessed":true';
  if (token.flagged) out += ',"flagged":true';
  if (annotator || time || how || note) out += `,${JSON.stringify({ annotator, time, how, note }).slice(1, -1)}`;
  return `${out}}`;
}

function writeSentence({ tokens, id, document, text, spans }: CorpusSentence, options: WriteOptions): string {
  let out = '{"tokens":[';
  for (let at = 0; at < tokens.length; at++) out += (at > 0 ? ',' : '') + writeToken(tokens[at], options);
  const facts = JSON.stringify({ id, document, text, spans: spans?.length ? spans : undefined });
  return facts === '{}' ? `${out}]}\n` : `${out}],${facts.slice(1)}\n`;
}

export const jsonl: Codec = {
  reader(context) {
    const sentence = new SentenceBuilder(context);
    return lineReader(context, {
      line(raw, number) {
        const line = raw.trim();
        if (cleanField(line.slice(0, 8)) === '') return;
        const fail: Fail = (reason) => {
          throw fault(context, number, reason);
        };
        let value: { tokens?: unknown; spans?: unknown };
        try {
          value = JSON.parse(line);
        } catch (error) {
          fail(`not valid JSON (${(error as Error).message}); each line must hold one whole sentence`);
        }
        const facts = fieldsOf<SentenceFacts>(value, SENTENCE_FIELDS, 'a line', fail);
        if (!Array.isArray(value.tokens)) fail('a sentence needs a "tokens" list, as in {"tokens": [{"form": "ev"}]}');
        for (const [at, token] of value.tokens.entries()) sentence.add(readToken(token, at, facts.text, fail), number);
        if (value.spans) facts.spans = readSpans(value.spans, value.tokens.length, fail);
        if (sentence.tokens.length > 0) Object.assign(sentence.facts, facts);
        sentence.finish();
      },
      end: () => sentence.finish(),
    });
  },
  writer: (options) => sentenceWriter((sentence) => writeSentence(sentence, options)),
};
