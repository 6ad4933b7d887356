/** The sentences in and near view. Nothing else of the text is held. */
import { create } from 'zustand';
import type { SentenceView } from '../../src-main/workbench/api.ts';
import { call, coalesced } from '../service/call.ts';
import { useRevision } from '../service/revision.ts';

interface Window {
  readonly document?: number;
  /** By row. */
  readonly rows: ReadonlyMap<number, SentenceView>;
}

export const useSentences = create<Window>(() => ({ rows: new Map() }));

/** Rows loaded beyond each edge of the view, so that scrolling finds them ready. */
const MARGIN = 12;

let view: { document: number; first: number; last: number } | undefined;
let outdated = true;

/** Stamps are no guide: a rule edit renews them all, and a restarted service counts from the start. */
const shownOf = (sentence: SentenceView): string => JSON.stringify({ ...sentence, stamp: 0 });

/** An unchanged sentence keeps its object, so that its row is not drawn again. Most rule edits change few of them. */
function kept(old: SentenceView | undefined, fresh: SentenceView): SentenceView {
  return old && shownOf(old) === shownOf(fresh) ? old : fresh;
}

const load = coalesced(async () => {
  if (!view) return;
  const { document, first, last } = view;
  const held = useSentences.getState();
  const usable = held.document === document && !outdated;
  const from = Math.max(0, first - (outdated ? 0 : MARGIN));
  const wanted = Array.from({ length: last + (outdated ? 0 : MARGIN) + 1 - from }, (_, at) => from + at);
  const missing = wanted.filter((row) => !usable || !held.rows.has(row));
  if (missing.length === 0) return;
  outdated = false;
  const count = missing[missing.length - 1] - missing[0] + 1;
  const fresh = await call('sentences', { document, from: missing[0], count });
  useSentences.setState((now) => {
    const old = now.document === document ? now.rows : new Map<number, SentenceView>();
    const near = usable ? [...old].filter(([row]) => row >= first - 2 * MARGIN && row <= last + 2 * MARGIN) : [];
    return {
      document,
      rows: new Map([
        ...near,
        ...fresh.map((sentence) => [sentence.row, kept(old.get(sentence.row), sentence)] as const),
      ]),
    };
  });
});

useRevision.subscribe(() => {
  outdated = true;
  load();
});

export function showRows(document: number, first: number, last: number): void {
  view = { document, first, last };
  load();
}

export function forgetSentences(): void {
  view = undefined;
  useSentences.setState({ document: undefined, rows: new Map() });
}

export function putSentence(document: number, sentence: SentenceView): void {
  useSentences.setState((now) =>
    now.document === document ? { rows: new Map(now.rows).set(sentence.row, sentence) } : now,
  );
}

/** The sentence as it is shown, or from the service if it is out of view. */
export async function sentenceAt(document: number, row: number): Promise<SentenceView | undefined> {
  const held = useSentences.getState();
  const shown = held.document === document ? held.rows.get(row) : undefined;
  return row < 0 ? undefined : (shown ?? (await call('sentences', { document, from: row, count: 1 }))[0]);
}
