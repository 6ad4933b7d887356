import type { ComponentType, ReactElement } from 'react';
import { AnnotatorsPanel } from '../annotators/AnnotatorsPanel.tsx';
import { ConsistencyPanel } from '../consistency/ConsistencyPanel.tsx';
import { HistoryPanel } from '../history/HistoryPanel.tsx';
import { ReviewPanel } from '../review/ReviewPanel.tsx';
import { RulesPanel } from '../rules/RulesPanel.tsx';
import { SearchPanel } from '../search/SearchPanel.tsx';
import { WordsPanel } from '../words/WordsPanel.tsx';
import { Guarded } from './Guarded.tsx';
import type { PanelName } from './layout.ts';
import { strings } from './strings.ts';

const TOOLS: Readonly<Record<PanelName, ComponentType>> = {
  review: ReviewPanel,
  search: SearchPanel,
  rules: RulesPanel,
  words: WordsPanel,
  consistency: ConsistencyPanel,
  annotators: AnnotatorsPanel,
  history: HistoryPanel,
};

export function ToolPanel({ name }: { name: PanelName }): ReactElement {
  const Tool = TOOLS[name];
  return (
    <section className="pane" aria-label={strings.useT()(name)}>
      <Guarded key={name}>
        <Tool />
      </Guarded>
    </section>
  );
}
