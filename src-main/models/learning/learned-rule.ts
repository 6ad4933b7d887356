import { quote, ruleText, type TermDraft } from '../../grammar/rule-text.ts';
import { turkishTagset } from '../../morphology/tagset.ts';
import { OFFSETS } from './contexts.ts';
import type { ProjectedText, TokenPlace } from './projected-text.ts';
import type { Projection } from './projection.ts';
import type { Position } from './templates.ts';
import type { Finding } from './waiting-tokens.ts';

/** A learned rule as plain data, for a person to review. */
export interface LearnedRule {
  readonly name: string;
  readonly action: 'choose' | 'delete';
  /** What it does, in a line. */
  readonly reason: string;
  /**
   * For a choose rule, how many more times the parse stood in this context than its best rival would predict. For a
   * delete rule, the parse's score as a fraction of its best rival's, so that lower is surer.
   */
  readonly score: number;
  /** From 1, for two words on either side, to 4, for one word on one side. */
  readonly specificity: number;
  /** The parse that it chooses or deletes, and its neighbours, as tags: `Noun+A3sg+Pnon`. */
  readonly parse: string;
  readonly context: Readonly<Partial<Record<Position, string>>>;
  /** How many tokens of the training text it narrowed, and the first of them with the words around each. */
  readonly tokens: number;
  readonly samples: readonly (TokenPlace & { readonly words: string })[];
  /** In the rule language, with no `stage` statement. */
  readonly text: string;
}

const SAMPLES = 3;

/** A tag of another tag set, or one out of its place, goes in quotes, which the rule language does not check. */
function spelled(tag: string, feature: string): string {
  return turkishTagset()
    .find(tag)
    ?.uses.some((use) => use.feature === feature)
    ? tag
    : quote(tag);
}

function conditions({ category, root, values }: Projection, prefix = ''): string[] {
  return [
    `${prefix ? `${prefix}Cat` : 'Finalcat'} = ${spelled(category, 'Cat')}`,
    ...(root === undefined ? [] : [`Root = ${quote(root)}`]),
    ...values.map(({ feature, tag }) =>
      tag ? `${prefix}${feature} = ${spelled(tag, feature)}` : `not ${prefix}${feature}`,
    ),
  ];
}

function stemConditions({ stem }: Projection, prefix = 'Stem.'): string[] {
  return stem ? [...conditions(stem, prefix), ...stemConditions(stem, `${prefix}Stem.`)] : [];
}

function tagsOf({ category, root, values, stem }: Projection): string {
  const group = [category, ...values.flatMap(({ tag }) => tag ?? [])].join('+');
  return `${stem ? `${tagsOf(stem)}^DB+` : ''}${root === undefined ? '' : `${root}+`}${group}`;
}

function terms({ action, context, target }: Finding, text: ProjectedText): TermDraft[] {
  const { positions } = context.shape;
  const around = context.neighbours.map((neighbour, index): TermDraft => {
    const own = conditions(neighbour);
    // A derived word directly to the right also counts as its stem, where no context lies beyond it.
    const orStem = positions[index] === 'rc' && index === positions.length - 1 && neighbour.root === undefined;
    const either = [own, conditions(neighbour, 'Stem.')].map((list) => `(${list.join(', ')})`).join(' | ');
    return { position: OFFSETS[positions[index]], conditions: ['Careful', ...(orStem ? [either] : own)] };
  });
  const underived = !target.stem && text.projector.keepsStem(target.category) ? ['not Stem'] : [];
  const focus = {
    position: 0,
    conditions: [...conditions(target), ...stemConditions(target), ...underived],
    action: action === 'choose' ? 'Output' : 'Delete',
  };
  return [...around, focus].sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
}

export function describeFinding(finding: Finding, name: string, text: ProjectedText): LearnedRule {
  const { action, score, target, places } = finding;
  const { shape, neighbours } = finding.context;
  const context = Object.fromEntries(shape.positions.map((position, index) => [position, tagsOf(neighbours[index])]));
  const offsets = [0, ...shape.positions.map((position) => OFFSETS[position])];
  const samples = places.slice(0, SAMPLES).map((place) => ({
    ...text.tokenAt(place),
    words: text.forms(place + Math.min(...offsets), place + Math.max(...offsets)).join(' '),
  }));
  const sides = [
    ['after', context.llc, context.lc],
    ['before', context.rc, context.rrc],
  ].flatMap(([side, ...words]) => (words.some(Boolean) ? `${side} ${words.filter(Boolean).join(' ')}` : []));
  const parse = tagsOf(target);
  const reason = `${action === 'choose' ? 'Chooses' : 'Deletes'} ${parse} ${sides.join(' and ')}, as in: ${samples[0].words}`;
  const written = ruleText({ name, reason, score, terms: terms(finding, text) });
  const { specificity } = shape;
  return { name, action, reason, score, specificity, parse, context, tokens: places.length, samples, text: written };
}

/** The text of a rule file. The choose rules run until they remove no more, and then the delete rules do. */
export function learnedRuleFile(rules: readonly Pick<LearnedRule, 'action' | 'text'>[]): string {
  const block = (action: LearnedRule['action'], comment: string): string[] => [
    `# ${comment}\nstage learned.\n`,
    ...rules.filter((rule) => rule.action === action).map((rule) => rule.text),
  ];
  return [
    '# Rules learned from unlabelled text. Read them, edit them, and delete those that are wrong.\nversion 1.\n',
    ...block('choose', 'Choose rules, in the order of learning. A higher score is surer.'),
    ...block(
      'delete',
      "Delete rules, the widest first. A score is a fraction of the best rival's, so a lower one is surer.",
    ),
  ].join('\n');
}
