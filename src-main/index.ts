/** The package's API: analysing and tagging Turkish. It is synchronous, and loads each part when first needed. */
import { compileGrammar, type Grammar, type RuleFile } from './grammar/grammar.ts';
import { loadModel } from './models/model-file.ts';
import { type Analyzer, type LexiconEntry, turkishAnalyzer } from './morphology/analyzer.ts';
import { type Cohort, type Stage, sentenceOf } from './morphology/cohort.ts';
import { type Parse, parseOf } from './morphology/parse.ts';
import { batchesOf } from './tagging/batches.ts';
import { type Decider, outcomeOf } from './tagging/outcome.ts';
import { createTagger, type Tagger, type TokenInput } from './tagging/tagger.ts';
import { InputError } from './text/input-error.ts';
import { segment } from './text/segment.ts';

export type { Decider, LexiconEntry, RuleFile, Stage, TokenInput };
export { InputError };

export interface Analysis {
  /** `ev+Noun+A3sg+P1pl+Gen` */
  readonly parse: string;
  readonly root: string;
  /** The tags of each inflectional group, its category first. */
  readonly groups: string[][];
  /** `['ev', 'imiz', 'in']` */
  readonly morphemes: string[];
  /** The root is not in the lexicon. */
  readonly guessed: boolean;
}

export interface TaggedToken {
  readonly form: string;
  /** Offsets into the text, where text was tagged. */
  readonly start?: number;
  readonly end?: number;
  /** Undefined only for a token that has no parse at all. */
  readonly parse: string | undefined;
  readonly root: string | undefined;
  /** Other parses that the stages left open. Empty once the model has run. */
  readonly alternatives: string[];
  /** The probability of `parse`, where a model has scored it. */
  readonly confidence: number | undefined;
  readonly decidedBy: Decider;
  readonly rule: string | undefined;
}

export interface TaggedSentence {
  readonly tokens: TaggedToken[];
  /** Multi-word constructs, over the tokens from `start` up to but not including `end`. */
  readonly spans: { readonly start: number; readonly end: number; readonly parse: string | undefined }[];
}

export interface TezgahOptions {
  /** In place of the shipped rules. An error in them throws `InputError`. */
  readonly rules?: readonly RuleFile[];
  /** The bytes of a model file, in place of the shipped model. */
  readonly model?: Uint8Array;
  /** Roots to add to the lexicon. */
  readonly lexicon?: readonly LexiconEntry[];
  /** The stages to run, in place of the default ones. */
  readonly stages?: readonly Stage[];
}

function checkedGrammar(files: readonly RuleFile[], analyzer: Analyzer): Grammar {
  const grammar = compileGrammar(files, { markers: analyzer.markers });
  const error = grammar.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new InputError(error.message, error);
  return grammar;
}

type PlacedToken = TokenInput & Pick<TaggedToken, 'start' | 'end'>;

function describeToken({ form, start, end }: PlacedToken, cohort: Cohort): TaggedToken {
  const { parse, confidence, decidedBy, rule } = outcomeOf(cohort);
  const alternatives = cohort.survivors().flatMap((rival) => (rival === parse ? [] : [rival.text]));
  return { form, start, end, parse: parse?.text, root: parse?.root, alternatives, confidence, decidedBy, rule };
}

/** An analyzer and a tagger. Keep one for many calls: it remembers the words that it has met. */
export class Tezgah {
  readonly #analyzer: Analyzer;
  readonly #tagger: Tagger;

  constructor({ rules, model, lexicon, stages }: TezgahOptions = {}) {
    this.#analyzer = turkishAnalyzer(lexicon);
    this.#tagger = createTagger({
      analyzer: this.#analyzer,
      grammar: rules && checkedGrammar(rules, this.#analyzer),
      model: model && loadModel(model, 'model'),
      stages,
    });
  }

  /** Every parse of a word, out of context, in alphabetical order. */
  analyze(word: string): Analysis[] {
    const { parses, guessed } = this.#analyzer.analyze(word);
    return parses.map((parse: Parse) => ({
      parse: parse.text,
      root: parse.root,
      groups: parse.inflection.groups.map(({ tags }) => [...tags]),
      morphemes: this.#analyzer.morphemes(word, parse) ?? [word],
      guessed,
    }));
  }

  /** The words that have this parse. */
  generate(parse: string): string[] {
    return parse === '' ? [] : this.#analyzer.generate(parseOf(parse));
  }

  /** Splits raw text into sentences and tokens, and gives each token one parse. */
  tag(text: string, options: { readonly sentencePerLine?: boolean } = {}): TaggedSentence[] {
    return this.#tag(Array.from(segment(text, options), ({ tokens }) => tokens));
  }

  /** Tags sentences that are already split. A token may bring its own candidates, in any order. */
  tagTokens(sentences: readonly (readonly (string | TokenInput)[])[]): TaggedSentence[] {
    return this.#tag(
      sentences.map((tokens) => tokens.map((token) => (typeof token === 'string' ? { form: token } : token))),
    );
  }

  #tag(inputs: readonly (readonly PlacedToken[])[]): TaggedSentence[] {
    return [...batchesOf(inputs, (tokens) => tokens.length)].flatMap((batch) => {
      const sentences = batch.map((tokens) => sentenceOf(this.#tagger.words(tokens)));
      this.#tagger.run(sentences);
      return sentences.map(({ cohorts, spans }, index) => ({
        tokens: batch[index].map((token, position) => describeToken(token, cohorts[position])),
        spans: spans.map(({ start, end, unit }) => ({ start, end, parse: outcomeOf(unit).parse?.text })),
      }));
    });
  }
}

let shipped: Tezgah | undefined;

function standard(): Tezgah {
  shipped ??= new Tezgah();
  return shipped;
}

/** These use the shipped lexicon, rules and model. */
export const analyze: Tezgah['analyze'] = (word) => standard().analyze(word);
export const generate: Tezgah['generate'] = (parse) => standard().generate(parse);
export const tag: Tezgah['tag'] = (text, options) => standard().tag(text, options);
export const tagTokens: Tezgah['tagTokens'] = (sentences) => standard().tagTokens(sentences);
