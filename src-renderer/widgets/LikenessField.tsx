import type { ReactElement } from 'react';
import type { Likeness } from '../../src-main/workbench/api.ts';
import { terms } from '../language/terms.ts';
import { SelectField } from './fields.tsx';

/** How alike two contexts must be. */
export function LikenessField(props: { value: Likeness; onChange(likeness: Likeness): void }): ReactElement {
  const term = terms.useT();
  const choices = (['anywhere', 'categories', 'words'] as const).map(
    (likeness) => [likeness, term(`like.${likeness}`)] as const,
  );
  return (
    <div className="inline">
      <SelectField label={term('likeness')} choices={choices} {...props} />
    </div>
  );
}
