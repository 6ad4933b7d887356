/** The unsupervised learner, as a job for a thread of its own. */
import { readInputFile } from '../../formats/files.ts';
import { readCorpus } from '../../formats/read.ts';
import { constrained } from '../../models/constrained.ts';
import { exampleOf, sight } from '../../models/corrections/example.ts';
import { type LearnedRule, learnRules } from '../../models/learning/learn-rules.ts';
import type { Training } from '../../models/model.ts';
import { turkishAnalyzer } from '../../morphology/analyzer.ts';
import { createTagger, type TokenInput } from '../../tagging/tagger.ts';
import type { JobContext } from '../jobs/jobs.ts';
import { compileRules } from '../pipeline.ts';
import { wordsOfText } from './editing.ts';

export interface LearningInput {
  readonly sentences: readonly (readonly TokenInput[])[];
  readonly files: readonly string[];
}

/** Each rule's text has an example from the training text, where the learner's samples give one. */
export function learn(
  input: LearningInput,
  { lexicon, rules }: JobContext,
  progress: Training['progress'],
): { tokens: number; rules: LearnedRule[] } {
  const analyzer = turkishAnalyzer(lexicon);
  const tagger = createTagger({ analyzer, stages: ['analysis'] });
  const read = input.files.flatMap((file) => readCorpus(readInputFile(file), { file }).sentences);
  const words = [...input.sentences, ...read.map(({ tokens }) => tokens)].map(tagger.words);
  const grammar = compileRules(rules, analyzer);
  const learned = learnRules(words, grammar, { progress });

  const own = compileRules({ files: [{ name: 'learned', text: learned.text }], off: [] }, analyzer);
  const wordsOf = wordsOfText(analyzer);
  const examples = new Map<string, string>();
  for (const at of new Set(learned.rules.flatMap(({ samples }) => samples.map(({ sentence }) => sentence)))) {
    const sentence = constrained(words[at], grammar);
    own.apply(sentence, 'learned', (firing) => {
      const target = firing.matches.find(({ removed }) => removed.length > 0);
      // The rule must pass its example alone, and so with no unit that another rule made.
      if (!target || examples.has(firing.cause.rule) || firing.matches.some(({ unit }) => unit)) return;
      const source = {
        words: words[at],
        sighting: sight(sentence, firing),
        marked: new Map([[target.token, undefined]]),
      };
      examples.set(firing.cause.rule, exampleOf(source, 'open', wordsOf));
    });
  }
  const withExample = (rule: LearnedRule): LearnedRule => {
    const example = examples.get(rule.name);
    return {
      ...rule,
      text: rule.text.replace(/^ {2}(?=LP)/m, (indent) => (example ? `  example ${example}\n` : '') + indent),
    };
  };
  return { tokens: learned.tokens, rules: learned.rules.map(withExample) };
}
