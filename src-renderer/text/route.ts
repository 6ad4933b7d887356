/** Where the cursor goes after a decision: down the open list while it is on that list, or else through the text. */
import type { Location } from '../../src-main/workbench/api.ts';
import { call } from '../service/call.ts';
import { notify } from '../shell/notices.ts';
import { useSession } from '../shell/session.ts';
import { moveTo, samePlace, useCursor } from './cursor.ts';
import { strings } from './strings.ts';

let route: readonly Location[] = [];

export function setRoute(places: readonly Location[]): void {
  route = places;
}

/** Looks at the list now, before a decision takes the token off it, and gives the function that makes the move. */
export function planAdvance(backwards = false): () => Promise<void> {
  const { location } = useCursor.getState();
  const at = route.findIndex((place) => samePlace(place, location));
  const listed = at < 0 ? undefined : route[at + (backwards ? -1 : 1)];
  return async () => {
    const next = listed ?? (location && (await call('nextToCheck', { ...location, backwards })));
    if (!next) return notify(strings.t('nothingLeft'));
    if (!listed && next.document !== location?.document) {
      const name = useSession.getState().overview?.documents.find(({ id }) => id === next.document)?.name;
      notify(strings.t('otherDocument', { name }));
    }
    await moveTo(next);
  };
}
