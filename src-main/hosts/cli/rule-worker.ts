/** The entry of the thread on which `tag` runs the rules. */
import { parentPort, workerData } from 'node:worker_threads';
import { shippedRuleFiles } from '../../grammar/grammar.ts';
import { sentenceOf } from '../../morphology/cohort.ts';
import { type Parcel, Receiver } from '../../tagging/parcel.ts';
import { RulingWriter } from '../../tagging/rulings.ts';
import { createTagger } from '../../tagging/tagger.ts';
import { grammarOf, type Pipeline } from './pipeline.ts';

export type RuleSetup = Pick<Pipeline, 'stages' | 'rules' | 'tags'>;

const { stages, rules = shippedRuleFiles(), tags } = workerData as RuleSetup;
const tagger = createTagger({ stages, grammar: grammarOf(rules, undefined, tags) });
const receiver = new Receiver();
const writer = new RulingWriter();

parentPort?.on('message', (parcel: Parcel) => {
  const sentences = receiver.unpack(parcel).map(sentenceOf);
  tagger.run(sentences);
  for (const sentence of sentences) writer.add(sentence);
  const rulings = writer.take();
  parentPort?.postMessage(rulings, [rulings.numbers.buffer]);
});
