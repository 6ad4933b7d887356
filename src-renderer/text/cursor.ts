/** The token that the annotator is on, and its parses. */
import { create } from 'zustand';
import type { Location, TokenDetail, TokenPlace } from '../../src-main/workbench/api.ts';
import { call, coalesced } from '../service/call.ts';
import { useRevision } from '../service/revision.ts';
import { showPage } from '../shell/layout.ts';
import { loadOverview, useSession } from '../shell/session.ts';
import { forgetSentences } from './sentences.ts';

interface Cursor {
  readonly location?: Location;
  /** The token at which a selection began, in the same sentence. */
  readonly anchor?: number;
  /** Of `location`, once it has arrived; until then of the token before. */
  readonly detail?: TokenDetail;
  /** The option that Enter takes, where the user has moved off the default. */
  readonly highlight?: number;
  /** Goes up with each move that the text should scroll to. */
  readonly moves: number;
}

export const useCursor = create<Cursor>(() => ({ moves: 0 }));

export const samePlace = (a: TokenPlace | undefined, b: TokenPlace | undefined): boolean =>
  a !== undefined && a.sentence === b?.sentence && a.token === b.token;

const storageKey = (): string => `cursor ${useSession.getState().session?.project?.path}`;

/** While the cursor stays on a token, its parses keep their numbers, whatever happens to their probabilities. */
function inKnownOrder(detail: TokenDetail, known: TokenDetail | undefined): TokenDetail {
  if (!samePlace(known, detail) || known?.form !== detail.form) return detail;
  const order = known.options.map(({ parse }) => parse.text);
  const rank = (text: string): number => (order.includes(text) ? order.indexOf(text) : order.length);
  return { ...detail, options: [...detail.options].sort((a, b) => rank(a.parse.text) - rank(b.parse.text)) };
}

/** Asks for the parses of the token that the cursor is on. The sentence may have moved to another row. */
export async function loadDetail(): Promise<void> {
  const { location } = useCursor.getState();
  if (!location) return;
  const detail = await call('token', location);
  if (!samePlace(useCursor.getState().location, location)) return;
  const { document, row, sentence, token } = detail;
  useCursor.setState((now) => ({
    location: { document, row, sentence, token },
    detail: inKnownOrder(detail, now.detail),
  }));
}

export async function moveTo({ document, row, sentence, token }: Location, anchor?: number): Promise<void> {
  const location = { document, row, sentence, token };
  useCursor.setState(({ moves }) => ({ location, anchor, highlight: undefined, moves: moves + 1 }));
  localStorage.setItem(storageKey(), JSON.stringify(location));
  await loadDetail();
}

/** Goes to a row of a document, or to its last. */
export async function openDocument(document: number, wanted = 0): Promise<void> {
  showPage('text');
  const count = useSession.getState().overview?.documents.find(({ id }) => id === document)?.sentences ?? 1;
  const [sentence] = await call('sentences', { document, from: Math.min(wanted, count - 1), count: 1 });
  if (sentence) await moveTo({ document, row: sentence.row, sentence: sentence.id, token: 0 });
}

export function forgetCursor(): void {
  useCursor.setState({ location: undefined, anchor: undefined, detail: undefined });
  forgetSentences();
}

/** Goes to where the cursor was, or as near as the project now allows. */
export async function restoreCursor(): Promise<void> {
  const last: Location | null =
    useCursor.getState().location ?? JSON.parse(localStorage.getItem(storageKey()) ?? 'null');
  const found = last && (await call('locate', last));
  if (found) return moveTo(found);
  const { documents } = await loadOverview();
  const same = documents.find(({ id }) => id === last?.document);
  if (same) await openDocument(same.id, last?.row);
  else if (documents.length > 0) await openDocument(documents[0].id);
  else forgetCursor();
}

useRevision.subscribe(
  coalesced(() => (useCursor.getState().location ? loadDetail().catch(restoreCursor) : restoreCursor())),
);

/** The selected tokens, from `start` up to but not including `end`. */
export function selection({ location, anchor }: Pick<Cursor, 'location' | 'anchor'> = useCursor.getState()): {
  start: number;
  end: number;
} {
  const token = location?.token ?? 0;
  return { start: Math.min(token, anchor ?? token), end: Math.max(token, anchor ?? token) + 1 };
}
