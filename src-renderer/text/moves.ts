/** Moving the cursor by token and by sentence. */
import { useSession } from '../shell/session.ts';
import { moveTo, openDocument, useCursor } from './cursor.ts';
import { sentenceAt } from './sentences.ts';

/** Goes to a token of the sentence this many rows away, counting from its end if negative. Returns whether there is one. */
export async function moveRows(rows: number, token: number): Promise<boolean> {
  const { location } = useCursor.getState();
  const sentence = location && (await sentenceAt(location.document, location.row + rows));
  if (!sentence) return false;
  const last = sentence.tokens.length - 1;
  await moveTo({
    document: location.document,
    row: sentence.row,
    sentence: sentence.id,
    token: token < 0 ? last : Math.min(token, last),
  });
  return true;
}

export async function moveToken(step: 1 | -1, selecting = false): Promise<void> {
  const { location, anchor } = useCursor.getState();
  if (!location) return;
  const token = location.token + step;
  if ((await sentenceAt(location.document, location.row))?.tokens[token]) {
    await moveTo({ ...location, token }, selecting ? (anchor ?? location.token) : undefined);
  } else if (!selecting) await moveRows(step, step > 0 ? 0 : -1);
}

export async function moveToRow(row: number): Promise<void> {
  const { location } = useCursor.getState();
  if (location) await openDocument(location.document, Math.max(row, 0));
}

export const movePage = (rows: number): Promise<void> => moveToRow((useCursor.getState().location?.row ?? 0) + rows);

export async function moveDocument(step: 1 | -1): Promise<void> {
  const documents = useSession.getState().overview?.documents ?? [];
  const next = documents[documents.findIndex(({ id }) => id === useCursor.getState().location?.document) + step];
  if (next) await openDocument(next.id);
}
