import './hits.css';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import type { Hit } from '../../src-main/workbench/api.ts';
import { probability } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { focusText } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { useSession } from '../shell/session.ts';
import { moveTo, samePlace, useCursor } from '../text/cursor.ts';
import { setRoute } from '../text/route.ts';
import { VirtualList } from './VirtualList.tsx';

/** A word between its neighbours, lined up with those of other rows. */
export function InContext({ hit }: { hit: Pick<Hit, 'left' | 'form' | 'right' | 'row' | 'document'> }): ReactElement {
  const name = useSession(({ overview }) =>
    overview?.documents[1] ? overview.documents.find(({ id }) => id === hit.document)?.name : undefined,
  );
  return (
    <>
      {name !== undefined && (
        <span className="hit-document clip" title={name}>
          {name}
        </span>
      )}
      <span className="hit-row">{hit.row + 1}</span>
      <span className="hit-left" lang="tr">
        <span>{hit.left}</span>
      </span>
      <span className="hit-right" lang="tr">
        <mark>{hit.form}</mark> {hit.right}
      </span>
    </>
  );
}

/** A hit's parse, and who stands behind it. */
export function Verdict({ hit }: { hit: Hit }): ReactElement {
  const term = terms.useT();
  const { parse, annotator, decidedBy, confidence = 1, note } = hit;
  return (
    <>
      <code className="hit-parse" title={note ?? parse}>
        {parse ?? '—'}
      </code>
      <span className="hit-by">
        {annotator
          ? `✓ ${annotator}`
          : `${term(`by.${decidedBy}`)} ${decidedBy === 'analysis' ? '' : probability(confidence)}`}
      </span>
    </>
  );
}

interface ButtonProps {
  hit: Hit;
  children?: ReactNode;
}

/** Takes the cursor, and the keyboard, to the token. */
export function HitButton({ hit, children = <Verdict hit={hit} /> }: ButtonProps): ReactElement {
  const current = useCursor((state) => samePlace(state.location, hit));
  function go(): Promise<void> {
    focusText();
    return moveTo(hit);
  }
  return (
    <button type="button" className="hit" aria-current={current} onClick={() => attempt(go)}>
      <InContext hit={hit} />
      {children}
    </button>
  );
}

interface ListProps<T> {
  hits: readonly T[];
  label: string;
  /** What follows the context in a row. The default is its `Verdict`. */
  detail?(hit: T): ReactNode;
}

/** Tokens in context. While the cursor is on one of them, a pick goes on to the next in the list. */
export function HitList<T extends Hit>({ hits, label, detail }: ListProps<T>): ReactElement {
  const reveal = useCursor((state) => hits.findIndex((hit) => samePlace(state.location, hit)));
  useEffect(() => {
    setRoute(hits);
    return () => setRoute([]);
  }, [hits]);
  return (
    <VirtualList items={hits} rowHeight={28} label={label} reveal={reveal}>
      {(hit) => <HitButton hit={hit}>{detail?.(hit)}</HitButton>}
    </VirtualList>
  );
}
