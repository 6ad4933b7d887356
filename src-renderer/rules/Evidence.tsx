import type { ReactElement } from 'react';
import type { RulesView } from '../../src-main/workbench/api.ts';
import { Problems } from './Problems.tsx';

export function Evidence({ view }: { view: RulesView }): ReactElement {
  return (
    <div className="pane">
      <Problems diagnostics={view.diagnostics} />
    </div>
  );
}
