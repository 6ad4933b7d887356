/** The entry of the thread on which `tag` runs the rules. */
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';
import { sentenceOf } from '../../morphology/cohort.ts';
import { type Lot, type Parcel, Receiver, TOKENS_AT_ONCE } from '../../tagging/parcel.ts';
import { type Rulings, RulingWriter } from '../../tagging/rulings.ts';
import { createTagger } from '../../tagging/tagger.ts';
import { grammarOf, type Pipeline } from './pipeline.ts';
import { answerRequests } from './thread.ts';

export type RuleSetup = Pick<Pipeline, 'stages' | 'rules' | 'tags'>;

export interface RuleReply {
  readonly rulings: Rulings;
  readonly warnings: readonly string[];
}

/**
 * The first thread has more work than this one, so where both compete with V8's compiler for two cores, it should go
 * first. Only Linux keeps a priority for each thread.
 */
function giveWay(): void {
  if (process.platform !== 'linux' || availableParallelism() > 2) return;
  try {
    setPriority(Math.min(getPriority() + 3, constants.priority.PRIORITY_LOW));
  } catch {
    // A sandbox may forbid it, which costs only time.
  }
}

answerRequests(({ stages, rules, tags }: RuleSetup) => {
  const warnings: string[] = [];
  const grammar = rules && grammarOf(rules, undefined, tags, (warning) => warnings.push(warning));
  const tagger = createTagger({ stages, grammar });
  const receiver = new Receiver();
  const writer = new RulingWriter();
  const atOnce = stages.includes('context') ? Infinity : TOKENS_AT_ONCE;
  // Compiles the shipped rules while the first parcel is being made.
  tagger.prepare([]);
  giveWay();

  function unpack(parcel: Parcel): Lot {
    const { lot, words } = receiver.unpack(parcel);
    tagger.prepare(sentenceOf(words).cohorts);
    return lot;
  }

  return (parcel: Parcel): RuleReply => {
    const lot = unpack(parcel);
    for (let sentences = lot.take(atOnce); sentences.length > 0; sentences = lot.take(atOnce)) {
      tagger.run(sentences, { prepared: true });
      for (const sentence of sentences) writer.add(sentence);
    }
    return { rulings: writer.take(), warnings: warnings.splice(0) };
  };
});
