import type { ReactElement } from 'react';
import { terms } from '../language/terms.ts';
import type { Answer } from '../service/use-answer.ts';

/** Stands where a list would: why it failed, that it is on its way, or why it is empty. */
export function Pending({ answer, empty }: { answer: Answer<unknown>; empty: string }): ReactElement {
  const term = terms.useT();
  if (!answer.error) return <p className="empty">{answer.pending ? term('working') : empty}</p>;
  return (
    <p className="empty bad" role="alert">
      {answer.error}
    </p>
  );
}
