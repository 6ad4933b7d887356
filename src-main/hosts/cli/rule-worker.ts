/** The entry of the thread on which `tag` runs the rules. */
import { parentPort, workerData } from 'node:worker_threads';
import { sentenceOf } from '../../morphology/cohort.ts';
import { type Lot, type Parcel, Receiver, TOKENS_AT_ONCE } from '../../tagging/parcel.ts';
import { type Rulings, RulingWriter } from '../../tagging/rulings.ts';
import { createTagger } from '../../tagging/tagger.ts';
import { grammarOf, type Pipeline } from './pipeline.ts';

export type RuleSetup = Pick<Pipeline, 'stages' | 'rules' | 'tags'>;

export interface RuleReply {
  readonly rulings: Rulings;
  readonly warnings: readonly string[];
}

const { stages, rules, tags } = workerData as RuleSetup;
const warnings: string[] = [];
const grammar = rules && grammarOf(rules, undefined, tags, (warning) => warnings.push(warning));
const tagger = createTagger({ stages, grammar });
const receiver = new Receiver();
const writer = new RulingWriter();

const atOnce = stages.includes('context') ? Infinity : TOKENS_AT_ONCE;

function unpack(parcel: Parcel): Lot {
  const { lot, words } = receiver.unpack(parcel);
  tagger.prepare(sentenceOf(words).cohorts);
  return lot;
}

parentPort?.on('message', (parcel: Parcel) => {
  const lot = unpack(parcel);
  for (let sentences = lot.take(atOnce); sentences.length > 0; sentences = lot.take(atOnce)) {
    tagger.run(sentences);
    for (const sentence of sentences) writer.add(sentence);
  }
  const reply: RuleReply = { rulings: writer.take(), warnings: warnings.splice(0) };
  parentPort?.postMessage(reply);
});
