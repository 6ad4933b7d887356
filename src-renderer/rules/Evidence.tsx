import './evidence.css';
import type { KeyboardEvent, ReactElement } from 'react';
import type { RulesView } from '../../src-main/workbench/api.ts';
import { EffectTab } from './EffectTab.tsx';
import type { Measures } from './measures.ts';
import { ProblemsTab } from './ProblemsTab.tsx';
import { ProposalsTab } from './ProposalsTab.tsx';
import { ScoresTab } from './ScoresTab.tsx';
import { showTab, TABS, type Tab, useRules } from './store.ts';
import { strings } from './strings.ts';
import { VersionsTab } from './VersionsTab.tsx';
import { WhyTab } from './WhyTab.tsx';

const idOf = (tab: Tab): string => `rule-tab-${tab}`;

function onArrow(event: KeyboardEvent): void {
  const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const tab = TABS.at((TABS.indexOf(useRules.getState().tab) + step) % TABS.length) as Tab;
  showTab(tab);
  document.getElementById(idOf(tab))?.focus();
}

/** The tabs beside the editor. */
export function Evidence({ view, measures }: { view: RulesView; measures: Measures }): ReactElement {
  const t = strings.useT();
  const tab = useRules((state) => state.tab);
  const { effect, scores } = measures;
  const examples = measures.examples.value?.examples;
  const problems = view.diagnostics.length + (examples?.filter(({ fault }) => fault).length ?? 0);
  return (
    <div className="pane evidence">
      <div className="evidence-tabs" role="tablist" aria-label={t('evidence')} onKeyDown={onArrow}>
        {TABS.map((name) => (
          <button
            key={name}
            id={idOf(name)}
            type="button"
            role="tab"
            aria-selected={name === tab}
            tabIndex={name === tab ? 0 : -1}
            onClick={() => showTab(name)}
          >
            {t(`tab.${name}`)}
            {name === 'problems' && problems > 0 && <span className="count">{problems}</span>}
          </button>
        ))}
      </div>
      <div className="evidence-body" role="tabpanel" aria-labelledby={idOf(tab)}>
        {tab === 'effect' && <EffectTab answer={effect} outdated={effect.value?.stamp !== view.stamp} />}
        {tab === 'scores' && <ScoresTab answer={scores} outdated={scores.value?.stamp !== view.stamp} off={view.off} />}
        {tab === 'problems' && <ProblemsTab diagnostics={view.diagnostics} examples={examples} />}
        {tab === 'why' && <WhyTab />}
        {tab === 'proposals' && <ProposalsTab />}
        {tab === 'versions' && <VersionsTab unsaved={view.unsaved} />}
      </div>
    </div>
  );
}
