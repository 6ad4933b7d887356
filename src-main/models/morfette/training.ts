import type { Parse } from '../../morphology/parse.ts';
import type { LabelledSentence } from '../../morphology/word.ts';
import { InputError } from '../../text/input-error.ts';
import type { Training } from '../model.ts';
import { seededRandom, shuffled } from '../random.ts';
import { type Decision, type Example, Examples, type Token } from './examples.ts';
import { type Entry, Lexicon, makeEntry } from './lexicon.ts';
import { type Maxent, MaxentTrainer, softmax } from './maxent.ts';
import { Spelling } from './spelling.ts';
import { TagInventory } from './tags.ts';

/** All that a Morfette model is made of. */
export interface MorfetteParts {
  readonly inventory: TagInventory;
  readonly lexicon: Lexicon;
  /** p(tag | words, pairs to the left) and p(tag | words, pairs to the right), with the words' weights in common. */
  readonly tagger: Maxent;
  /** p(lemma class | form, tag) */
  readonly lemmatizer: Maxent;
}

const FOLDS = 10;
/** In a corpus of fewer labels, too few words recur between folds to teach that a known word keeps its analysis. */
const TINY = 1000;
const EPOCHS = 4;
const RATE = 0.1;
/** The table of weights has a power of two entries, between these. */
const FEWEST_BITS = 16;
const MOST_BITS = 22;
const WEIGHTS_PER_DECISION = 64;
/** A small corpus is gone over more often, until this many decisions have been seen. */
const FEWEST_STEPS = 20_000;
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

/** The distinct analyses of the corpus, and its sentences in terms of them. */
function indexCorpus(
  sentences: readonly LabelledSentence[],
  inventory: TagInventory,
  spelling: Spelling,
): { entries: Entry[]; tokens: Token[][] } {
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

/** Takes one step on an example. Returns the probability that it lacked, in its worst variant. */
function learn(trainer: MaxentTrainer, { classes, answer, evidence, variants }: Decision): number {
  const { model } = trainer;
  let base: number[] | undefined;
  for (const shared of evidence) base = model.scores(classes, shared, base);
  const mean = classes.wholes.map(() => 0);
  let worst = 0;
  for (const variant of variants) {
    const errors = softmax(model.scores(classes, variant, base));
    for (let at = 0; at < errors.length; at++) errors[at] = (at === answer ? 1 : 0) - errors[at];
    worst = Math.max(worst, errors[answer]);
    trainer.step(classes, variant, errors);
    for (let at = 0; at < errors.length; at++) mean[at] += errors[at] / variants.length;
  }
  for (const shared of evidence) trainer.step(classes, shared, mean);
  return worst;
}

function trainClassifier(examples: readonly Example[], seed: number, progress: (share: number) => void): Maxent {
  const wantedBits = Math.ceil(Math.log2(WEIGHTS_PER_DECISION * (examples.length + 1)));
  const trainer = new MaxentTrainer(Math.max(FEWEST_BITS, Math.min(MOST_BITS, wantedBits)));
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
  const { entries, tokens } = indexCorpus(sentences, inventory, spelling);
  const report = (phase: number, share: number): void => progress?.(Math.round(100 * (phase + share)), 300);
  const lexicon = new Lexicon(entries, inventory.tags, spelling);
  const examples = new Examples();
  if (labels.length < TINY) examples.add(tokens, entries, lexicon);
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
