/** The line above each rule: its score, and what can be done with it. */
import type { RuleScore } from '../../../src-main/workbench/api.ts';
import { number, probability } from '../../language/numbers.ts';
import { attempt } from '../../shell/notices.ts';
import { addExample } from '../actions.ts';
import { change, useRules } from '../store.ts';
import { strings } from '../strings.ts';
import { outlineOf } from './language.ts';
import { fileOf } from './models.ts';
import { LANGUAGE, monaco } from './monaco.ts';

const { t } = strings;

interface Subject {
  readonly name: string;
  readonly file: string;
  readonly line: number;
}

const COMMANDS = {
  hits: ({ name }: Subject) => useRules.setState({ tab: 'scores', hitsOf: name }),
  off: ({ name }: Subject) => change('switchRules', { rules: [name], on: false }),
  on: ({ name }: Subject) => change('switchRules', { rules: [name], on: true }),
  whyNot: ({ line }: Subject) => useRules.setState({ tab: 'why', question: 'whyNot', line }),
  example: ({ file, line }: Subject) => addExample({ file, line }),
};

for (const [id, run] of Object.entries(COMMANDS))
  monaco.editor.registerCommand(`tezgah.${id}`, (_, subject: Subject) => attempt(() => run(subject)));

let scores = new Map<string, RuleScore>();

function summary(score: RuleScore | undefined): string {
  if (!score || score.state === 'off') return '…';
  if (score.state === 'stageOff') return t('lens.stageOff');
  const { matches, removed, goldRemoved, precision, milliseconds } = score;
  if (matches === 0) return t('lens.dead');
  const parts = [
    t('lens.matches', { count: matches }),
    t('lens.removed', { count: removed }),
    precision !== undefined && t('lens.gold', { count: goldRemoved }),
    precision !== undefined && probability(precision),
    `${number(milliseconds, 1)} ms`,
  ];
  return (goldRemoved > 0 ? '$(warning)\u00a0' : '') + parts.filter(Boolean).join(' · ');
}

const changed = new monaco.Emitter<monaco.languages.CodeLensProvider>();

const provider: monaco.languages.CodeLensProvider = {
  onDidChange: changed.event,
  async provideCodeLenses(model) {
    const rules = (await outlineOf(model)).filter(({ kind }) => kind === 'rule');
    const lenses = rules.flatMap(({ name, location: { line } }) => {
      const lens = (id: keyof typeof COMMANDS, title: string): monaco.languages.CodeLens => ({
        range: new monaco.Range(line, 1, line, 1),
        command: {
          id: `tezgah.${id}`,
          title,
          tooltip: t(`lensHint.${id}`),
          arguments: [{ name, file: fileOf(model.uri), line }],
        },
      });
      if (useRules.getState().view?.off.includes(name)) return [lens('on', t('lens.on'))];
      return [
        lens('hits', summary(scores.get(name))),
        lens('off', t('lens.off')),
        lens('whyNot', t('whyNot')),
        lens('example', t('lens.example')),
      ];
    });
    return { lenses };
  },
};

monaco.languages.registerCodeLensProvider(LANGUAGE, provider);

export function showScores(rules: readonly RuleScore[]): void {
  scores = new Map(rules.map((rule) => [rule.name, rule]));
  changed.fire(provider);
}
