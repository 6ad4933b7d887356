import './rules.css';
import { Save, Undo2 } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import type { RulesView } from '../../src-main/workbench/api.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { terms } from '../language/terms.ts';
import { showDialog } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { strings as shell } from '../shell/strings.ts';
import { ToolBar } from '../widgets/ToolBar.tsx';
import { Evidence } from './Evidence.tsx';
import { DiscardDialog } from './FileDialogs.tsx';
import { FileList } from './FileList.tsx';
import { loadEditor } from './load-editor.ts';
import { type Measures, useMeasures } from './measures.ts';
import { change, inStep, showTab, useRules } from './store.ts';
import { strings } from './strings.ts';
import { Balance } from './TokenRow.tsx';

const Editor = lazy(async () => ({ default: (await loadEditor()).Editor }));

function DraftState({
  view: { diagnostics, unsaved, off },
  measures,
}: {
  view: RulesView;
  measures: Measures;
}): ReactElement {
  const t = strings.useT();
  const effect = measures.effect.value;
  const lens = useRules((state) => (effect?.scored ? state.lens : 'rules'));
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return (
    <>
      <span className="muted clip" role="status">
        {errors > 0 ? (
          <button type="button" className="link bad" onClick={() => showTab('problems')}>
            {t('lastGood', { count: errors })}
          </button>
        ) : (
          t(unsaved ? 'draft' : 'saved')
        )}
      </span>
      {effect && effect.tokens > 0 && (unsaved || off.length > 0) && (
        <button type="button" className="chip" onClick={() => showTab('effect')}>
          {t('onGold')} <Balance {...effect[lens]} />
        </button>
      )}
      {off.length > 0 && (
        <button
          type="button"
          className="chip"
          title={off.join('\n')}
          onClick={() => attempt(() => change('switchRules', { rules: [...off], on: true }))}
        >
          {t('switchAllOn', { count: off.length })}
        </button>
      )}
      <span className="spacer" />
      <small className="editor-exit" aria-hidden>
        <kbd>F6</kbd> {t('backToText')}
      </small>
      <button type="button" className="quiet" disabled={!unsaved} onClick={() => showDialog(DiscardDialog, {})}>
        <Undo2 aria-hidden /> {t('discard')}
      </button>
      <CommandButton
        id="saveRules"
        icon={Save}
        text={terms.t('save')}
        className={unsaved && errors === 0 ? 'primary' : ''}
        disabled={!unsaved || errors > 0}
      />
    </>
  );
}

export function RulesPanel(): ReactElement {
  const resize = shell.useT()('resize');
  const view = useRules((state) => state.view);
  const measures = useMeasures();
  const layout = useDefaultLayout({ id: 'rule-lab' });
  const waiting = <p className="empty">{terms.t('working')}</p>;
  useEffect(() => {
    if (!view) void attempt(inStep);
  }, [view]);
  return (
    <>
      <ToolBar name="rules">{view && <DraftState view={view} measures={measures} />}</ToolBar>
      {view ? (
        <Group className="rule-lab" {...layout}>
          <Panel id="rule-files" defaultSize={156} minSize={150} maxSize={360} collapsible>
            <FileList view={view} />
          </Panel>
          <Separator className="separator" aria-label={resize} />
          <Panel id="rule-text" minSize={240}>
            <div className="pane">
              <Suspense fallback={waiting}>
                <Editor measures={measures} />
              </Suspense>
            </div>
          </Panel>
          <Separator className="separator" aria-label={resize} />
          <Panel id="rule-evidence" defaultSize={400} minSize={340}>
            <Evidence view={view} measures={measures} />
          </Panel>
        </Group>
      ) : (
        waiting
      )}
    </>
  );
}
