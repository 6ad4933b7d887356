import type { Word } from '../../morphology/word.ts';
import { InputError } from '../../text/input-error.ts';
import { type Constraints, constrained } from '../constrained.ts';
import type { Training } from '../model.ts';
import { type ChooseSettings, learnChooseRules } from './choose-rules.ts';
import { type DeleteSettings, learnDeleteRules } from './delete-rules.ts';
import { describeFinding, type LearnedRule, learnedRuleFile } from './learned-rule.ts';
import { ProjectedText } from './projected-text.ts';
import { Projector } from './projection.ts';
import { type Templates, turkishTemplates } from './templates.ts';

export { type LearnedRule, learnedRuleFile } from './learned-rule.ts';

export interface LearningOptions extends Pick<Training, 'progress'> {
  readonly templates?: Templates;
  readonly choose?: Partial<ChooseSettings>;
  readonly delete?: Partial<DeleteSettings>;
  /** Rules are called `PREFIX-choose-1` and so on. */
  readonly prefix?: string;
}

export interface LearnedRules {
  /** A rule file for the `learned` stage. */
  readonly text: string;
  /** The same rules, in the file's order. `learnedRuleFile` writes a selection of them. */
  readonly rules: readonly LearnedRule[];
  readonly chooseRules: number;
  readonly deleteRules: number;
  /** In the training text. */
  readonly tokens: number;
}

const CHOOSE: ChooseSettings = {
  thresholds: [1000, 1500, 2000, 4000],
  damping: 0.9,
  lowerLimit: 7,
  margin: 0.5,
  mostRules: 500,
};
const DELETE: DeleteSettings = { fraction: 0.2, evidence: 5, plainCounts: true, mostRules: 1000 };

/** The method as published, without our guards against thin evidence. */
export const PAPER_SETTINGS = { choose: { margin: 0 }, delete: { evidence: 0, plainCounts: false } } as const;

/** Learns choose and delete rules from the sentences of an unlabelled text, after the grammar's own rules. */
export function learnRules(
  words: readonly (readonly Word[])[],
  grammar: Constraints | undefined,
  options: LearningOptions = {},
): LearnedRules {
  const { templates = turkishTemplates(), prefix = 'learned', progress } = options;
  const choose = { ...CHOOSE, ...options.choose };
  if (!(choose.damping > 0 && choose.damping < 1))
    throw new InputError('the damping must lie between 0 and 1; try 0.9');
  if (!(choose.lowerLimit > 0)) throw new InputError('the lowest score must be above 0; try 7');
  const report = (from: number, to: number, share: number): void =>
    progress?.(Math.round(from + (to - from) * share), 100);

  const sentences = words.map((sentence, index) => {
    if (index % 500 === 0) report(0, 40, index / words.length);
    return constrained(sentence, grammar);
  });
  const coarse = new ProjectedText(sentences, new Projector(templates.choose));
  const chosen = learnChooseRules(coarse, choose, (share) => report(40, 85, share));
  const fine = new ProjectedText(sentences, new Projector(templates.delete));
  const deleted = learnDeleteRules(fine, { ...DELETE, ...options.delete });
  const rules = [
    ...chosen.map((finding, index) => describeFinding(finding, `${prefix}-choose-${index + 1}`, coarse)),
    ...deleted.map((finding, index) => describeFinding(finding, `${prefix}-delete-${index + 1}`, fine)),
  ];
  report(85, 100, 1);
  const tokens = words.reduce((sum, sentence) => sum + sentence.length, 0);
  return { text: learnedRuleFile(rules), rules, chooseRules: chosen.length, deleteRules: deleted.length, tokens };
}
