/** What is drawn on the text: how each example fares, the rules that are off, and the rule of the present step. */
import type { ExampleView } from '../../../src-main/workbench/api.ts';
import { isUnsent } from '../store.ts';
import { strings } from '../strings.ts';
import { asText, outlineOf } from './language.ts';
import { eachModel, underline } from './models.ts';
import { monaco, rangeOf } from './monaco.ts';

type Model = monaco.editor.ITextModel;
type Decoration = monaco.editor.IModelDeltaDecoration;

const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;

/** A function that puts decorations on a model in the place of those that it put there before. */
function layer(): (model: Model, decorations: Decoration[]) => void {
  const drawn = new WeakMap<Model, string[]>();
  return (model, decorations) => {
    if (!model.isDisposed()) drawn.set(model, model.deltaDecorations(drawn.get(model) ?? [], decorations));
  };
}

const [exampleLayer, ruleLayer] = [layer(), layer()];

export function showExamples(examples: readonly ExampleView[]): void {
  const failures = examples.flatMap(({ place, fault }) =>
    fault ? [{ ...place, severity: 'warning' as const, message: `${strings.t('exampleFails')}: ${fault}` }] : [],
  );
  underline('examples', failures);
  eachModel((model, file) => {
    if (isUnsent(file)) return;
    const marks = examples
      .filter(({ place }) => place.file === file)
      .map(({ place, fault }) => ({
        range: rangeOf(place).collapseToStart(),
        options: {
          stickiness,
          glyphMarginClassName: fault ? 'codicon codicon-error example-fails' : 'codicon codicon-check example-passes',
          glyphMarginHoverMessage: asText(fault ?? strings.t('examplePasses')),
        },
      }));
    exampleLayer(model, marks);
  });
}

export async function markRules(model: Model, off: readonly string[], stepLine: number | undefined): Promise<void> {
  const entries = off.length > 0 || stepLine ? await outlineOf(model) : [];
  const marks = entries.flatMap(({ kind, name, location }): Decoration[] => {
    const range = rangeOf(location);
    if (kind === 'rule' && off.includes(name)) return [{ range, options: { stickiness, inlineClassName: 'rule-off' } }];
    return location.line === stepLine
      ? [{ range, options: { stickiness, isWholeLine: true, className: 'rule-step' } }]
      : [];
  });
  ruleLayer(model, marks);
}
