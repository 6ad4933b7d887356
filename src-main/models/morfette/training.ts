import type { Parse } from '../../morphology/parse.ts';
import type { LabelledSentence } from '../../morphology/word.ts';
import { InputError } from '../../text/input-error.ts';
import { hashText } from '../hashing.ts';
import type { Training } from '../model.ts';
import { seededRandom, shuffled } from '../random.ts';
import { type Direction, type History, historyEvidence, neighbourEvidence, wordsAhead } from './context-features.ts';
import { LemmaChoice } from './lemma-choice.ts';
import { type Entry, Lexicon, makeEntry } from './lexicon.ts';
import { type Classes, type Evidence, type Maxent, MaxentTrainer, softmax } from './maxent.ts';
import { Spelling } from './spelling.ts';
import { TagChoice } from './tag-choice.ts';
import { TagInventory } from './tags.ts';
import { WordType } from './word-type.ts';

/** All that a Morfette model is made of. */
export interface MorfetteParts {
  readonly inventory: TagInventory;
  readonly lexicon: Lexicon;
  /** p(tag | words, pairs to the left) and p(tag | words, pairs to the right), with the words' weights in common. */
  readonly tagger: Maxent;
  /** p(lemma class | form, tag) */
  readonly lemmatizer: Maxent;
}

/** One decision with its right answer. */
interface Decision {
  readonly classes: Classes;
  readonly answer: number;
  readonly evidence: readonly Evidence[];
  /** The decision is learned once for each of these, together with `evidence`. */
  readonly variants: readonly Evidence[];
}

/** Made anew each time that it is learned: the features of every token at once would fill the memory. */
type Example = () => Decision;

interface Token {
  readonly form: string;
  /** Index of its entry; undefined where it has no label. */
  readonly entry: number | undefined;
}

/**
 * Each slice of the corpus is described by a lexicon of the other slices. Training so meets unseen words and unseen
 * tags about as often as new text does, and learns how far to trust the lexicon.
 */
const FOLDS = 10;
const EPOCHS = 4;
const RATE = 0.1;
/** A small corpus is gone over more often, until this many decisions have been seen. */
const FEWEST_STEPS = 20_000;
const DIRECTIONS: readonly Direction[] = [1, -1];
const MOST_EPOCHS = 40;
/** A decision that lacks less probability than this sits out the epochs up to the last. */
const LEARNED = 0.005;

function inventoryOf(labels: readonly Parse[]): TagInventory {
  const tallies = new Map<string, { parse: Parse; count: number }>();
  for (const parse of labels) {
    const tally = tallies.get(parse.inflection.text) ?? { parse, count: 0 };
    tally.count++;
    tallies.set(parse.inflection.text, tally);
  }
  return new TagInventory([...tallies.values()].sort((a, b) => b.count - a.count).map(({ parse }) => parse.inflection));
}

function index(sentences: readonly LabelledSentence[], inventory: TagInventory, spelling: Spelling) {
  const entries: (Entry & { count: number })[] = [];
  const places = new Map<string, number>();
  const tokens = sentences.map(({ words, gold }) =>
    words.map(({ form }, position): Token => {
      const parse = gold[position];
      if (!parse) return { form, entry: undefined };
      const key = `${form}\t${parse.text}`;
      const entry = places.get(key) ?? entries.length;
      if (entry === entries.length) {
        places.set(key, entry);
        entries.push(makeEntry(form, parse.root, inventory.tagOf(parse.inflection), 0, spelling));
      }
      entries[entry].count++;
      return { form, entry };
    }),
  );
  return { entries, tokens };
}

class Examples {
  readonly tags: Example[] = [];
  readonly lemmas: Example[] = [];

  addFold(fold: readonly (readonly Token[])[], { entries, tags, spelling }: Lexicon): void {
    const inside = new Int32Array(entries.length);
    for (const sentence of fold) for (const { entry } of sentence) if (entry !== undefined) inside[entry]++;
    const others = entries.flatMap((entry, at) => {
      if (inside[at] === 0) return entry;
      return entry.count > inside[at] ? { ...entry, count: entry.count - inside[at] } : [];
    });
    const lexicon = new Lexicon(others, tags, spelling);
    const types = new Map<string, TagChoice>();
    const choiceOf = (form: string): TagChoice => {
      const choice = types.get(form) ?? new TagChoice(new WordType(form, lexicon));
      types.set(form, choice);
      return choice;
    };
    for (const sentence of fold) {
      const choices = sentence.map(({ form }) => choiceOf(form));
      const answers = sentence.map(({ entry }) => (entry === undefined ? undefined : entries[entry]));
      this.#addSentence(choices, answers);
    }
    entries.forEach(({ form, tag, lemma }, at) => {
      if (inside[at] === 0) return;
      const choice = new LemmaChoice(choiceOf(form).word, tag, [lemma]);
      if (choice.lemmas.length === 1) return;
      const decision = {
        classes: choice.classes,
        answer: choice.lemmas.indexOf(lemma),
        evidence: [],
        variants: [choice],
      };
      for (let times = Math.min(inside[at], 3); times > 0; times--) this.lemmas.push(() => decision);
    });
  }

  #addSentence(choices: TagChoice[], answers: readonly (Entry | undefined)[]): void {
    // The right tag is added to a token's choices only for its own decision: a neighbour must not see it there.
    const complete = choices.map((choice, position) => {
      const tag = answers[position]?.tag;
      return !tag || choice.tags.includes(tag) ? choice : new TagChoice(choice.word, [tag]);
    });
    const histories = DIRECTIONS.map((direction) => {
      const before: (History | undefined)[] = choices.map(() => undefined);
      let history: History | undefined;
      for (let position = direction === 1 ? 0 : choices.length - 1; choices[position]; position += direction) {
        const [choice, answer] = [choices[position], answers[position]];
        before[position] = history;
        // A token with no label is still context, under its likeliest tag.
        const tag = answer?.tag ?? choice.tags.at(0);
        history = tag && { tag, lemma: answer ? hashText(answer.lemma) : choice.word.hash, before: history };
      }
      return before;
    });
    complete.forEach((choice, position) => {
      const tag = answers[position]?.tag;
      if (!tag || choice.tags.length === 1) return;
      this.tags.push(() => ({
        classes: choice.classes,
        answer: choice.tags.indexOf(tag),
        evidence: [choice, neighbourEvidence(choices, position)],
        variants: DIRECTIONS.map((direction, side) =>
          historyEvidence(choice, histories[side][position], wordsAhead(choices, position, direction), direction),
        ),
      }));
    });
  }
}

/** Takes one step on an example. Returns the probability that it lacked, in its worst variant. */
function learn(trainer: MaxentTrainer, { classes, answer, evidence, variants }: Decision): number {
  const { model } = trainer;
  let base: number[] | undefined;
  for (const shared of evidence) base = model.scores(classes, shared, base);
  let mean: number[] | undefined;
  let worst = 0;
  for (const variant of variants) {
    const errors = softmax(model.scores(classes, variant, base));
    for (let at = 0; at < errors.length; at++) errors[at] = (at === answer ? 1 : 0) - errors[at];
    worst = Math.max(worst, errors[answer]);
    trainer.step(classes, variant, errors);
    if (mean) for (let at = 0; at < errors.length; at++) mean[at] = (mean[at] + errors[at]) / 2;
    mean ??= errors;
  }
  if (mean) for (const shared of evidence) trainer.step(classes, shared, mean);
  return worst;
}

function trainClassifier(examples: readonly Example[], seed: number, progress: (share: number) => void): Maxent {
  const trainer = new MaxentTrainer(Math.max(14, Math.min(22, Math.ceil(Math.log2(examples.length + 1)) + 6)));
  let unlearned = examples;
  const random = seededRandom(seed);
  const epochs = Math.min(MOST_EPOCHS, Math.max(EPOCHS, Math.ceil(FEWEST_STEPS / (examples.length + 1))));
  for (let epoch = 0; epoch < epochs; epoch++) {
    trainer.rate = RATE * (1 - epoch / epochs);
    const due = shuffled(epoch === epochs - 1 ? examples : unlearned, random);
    unlearned = due.filter((example) => learn(trainer, example()) > LEARNED);
    progress((epoch + 1) / epochs);
  }
  return trainer.model;
}

export function trainParts(sentences: readonly LabelledSentence[], { seed = 1, progress }: Training): MorfetteParts {
  const labels = sentences.flatMap(({ gold }) => gold.filter((parse) => parse !== undefined));
  if (labels.length === 0) {
    throw new InputError('no token has a label to train on; give a CoNLL-U or trmor file with lemmas and tags');
  }
  const inventory = inventoryOf(labels);
  const spelling = Spelling.of(sentences.flatMap(({ words }) => words.map((word) => word.form)));
  const { entries, tokens } = index(sentences, inventory, spelling);
  const report = (phase: number, share: number): void => progress?.(Math.round(100 * (phase + share)), 300);
  const lexicon = new Lexicon(entries, inventory.tags, spelling);
  const examples = new Examples();
  const folds = Math.min(FOLDS, tokens.length);
  for (let fold = 0; fold < folds; fold++) {
    const [from, to] = [fold, fold + 1].map((edge) => Math.floor((edge * tokens.length) / folds));
    examples.addFold(tokens.slice(from, to), lexicon);
    report(0, (fold + 1) / folds);
  }
  return {
    inventory,
    lexicon,
    tagger: trainClassifier(examples.tags, seed, (share) => report(1, share)),
    lemmatizer: trainClassifier(examples.lemmas, seed + 1, (share) => report(2, share)),
  };
}
