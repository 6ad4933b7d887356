import { labelledSentences } from '../../../formats/tagged.ts';
import { shippedRuleFiles } from '../../../grammar/grammar.ts';
import { learnRules, PAPER_SETTINGS } from '../../../models/learning/learn-rules.ts';
import { createTagger } from '../../../tagging/tagger.ts';
import { readMaterial } from '../labelled-input.ts';
import { progressOf, say, warn } from '../messages.ts';
import { checkWritable, type OutputOptions, writeOutput } from '../output.ts';
import { grammarOf, type PipelineOptions } from '../pipeline.ts';
import { counted } from '../table.ts';

export interface LearnOptions extends PipelineOptions, OutputOptions {
  readonly minScore?: number;
  readonly maxRules?: number;
  readonly prefix?: string;
  readonly paper?: boolean;
}

export async function learn(operands: readonly string[], options: LearnOptions): Promise<void> {
  const { minScore, maxRules, prefix, paper } = options;
  checkWritable(options.output);
  const { corpus, parts } = await readMaterial(operands, options);
  const words = labelledSentences(corpus, createTagger(parts).words).map((sentence) => sentence.words);
  const most = maxRules && { mostRules: maxRules };
  const learned = learnRules(words, parts.grammar ?? grammarOf(shippedRuleFiles(), parts.analyzer), {
    choose: { ...(paper && PAPER_SETTINGS.choose), ...most, ...(minScore && { lowerLimit: minScore }) },
    delete: { ...(paper && PAPER_SETTINGS.delete), ...most },
    prefix,
    progress: progressOf('Learning'),
  });
  await writeOutput(options.output, learned.text);
  const rules = `${counted(learned.chooseRules, 'choose rule')} and ${counted(learned.deleteRules, 'delete rule')}`;
  say(`Learned ${rules} from ${counted(learned.tokens, 'token')}.`);
  if (learned.rules.length === 0) warn('no context was frequent enough; give more text, or a lower --min-score');
}
