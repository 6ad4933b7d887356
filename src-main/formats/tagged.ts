import type { Cohort, Sentence } from '../morphology/cohort.ts';
import { parseOf } from '../morphology/parse.ts';
import type { LabelledSentence, Word } from '../morphology/word.ts';
import { outcomeOf } from '../tagging/outcome.ts';
import type { CorpusSentence, CorpusToken } from './corpus.ts';

export interface TaggedOptions {
  /** List the parses that are still open beside the preferred one, as `alternatives`. The default is yes. */
  readonly survivors?: boolean;
  /** List all of a token's candidates, the removed ones too. The default is yes. */
  readonly candidates?: boolean;
}

function taggedToken({ form, start, end }: CorpusToken, cohort: Cohort, options: TaggedOptions): CorpusToken {
  const { parse, decidedBy, rule, confidence } = outcomeOf(cohort);
  const rivals = cohort.open > 1 && options.survivors !== false ? cohort.survivors() : undefined;
  return {
    form,
    start,
    end,
    candidates: options.candidates === false ? undefined : cohort.parses.map(({ text }) => text),
    parse: parse?.text,
    alternatives: rivals?.filter((rival) => rival !== parse).map(({ text }) => text),
    decidedBy,
    rule,
    confidence,
    guessed: cohort.word.guessed || undefined,
  };
}

/** The input sentence with the tagger's verdicts. Its own labels, and what it says of who made them, are left behind. */
export function taggedSentence(input: CorpusSentence, sentence: Sentence, options: TaggedOptions = {}): CorpusSentence {
  const { text, offset, id, document, line, source } = input;
  return {
    text,
    offset,
    id,
    document,
    line,
    source,
    tokens: input.tokens.map((token, position) => taggedToken(token, sentence.cohorts[position], options)),
    spans: sentence.spans.flatMap(({ start, end, unit, cause }) => {
      const { parse } = outcomeOf(unit);
      return parse ? [{ start, end, parse: parse.text, decidedBy: cause.stage }] : [];
    }),
  };
}

/** A token's label, unless the file says that a machine chose it. */
export function goldOf({ parse, decidedBy }: CorpusToken): string | undefined {
  return decidedBy === undefined || decidedBy === 'user' ? parse : undefined;
}

type BareToken = Pick<CorpusToken, 'form' | 'candidates'>;

/** All that a tagger may see of some tokens. */
export function unlabelled(tokens: readonly CorpusToken[]): readonly BareToken[] {
  let at = 0;
  while (at < tokens.length && tokens[at].parse === undefined && tokens[at].alternatives === undefined) at++;
  return at === tokens.length ? tokens : tokens.map(({ form, candidates }) => ({ form, candidates }));
}

/** Parts a corpus into words and labels. `wordsOf` is handed forms and candidates, and never a label. */
export function labelledSentences(
  sentences: readonly CorpusSentence[],
  wordsOf: (tokens: readonly BareToken[]) => Word[],
): LabelledSentence[] {
  let document = 0;
  return sentences.map((sentence, index) => {
    if (index > 0 && sentence.document !== undefined) document++;
    return {
      words: wordsOf(unlabelled(sentence.tokens)),
      gold: sentence.tokens.map(goldOf).map((label) => (label ? parseOf(label) : undefined)),
      document,
    };
  });
}
