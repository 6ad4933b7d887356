import { capitalize } from '../text/letter-case.ts';
import type { Network, State } from './two-level/network.ts';

/** The root of a name as parses spell it: `Tbmm` for TBMM, but `McCoy` as it is. */
export function nameRoot(written: string, folded: string): string {
  return /\p{Ll}/u.test(written) ? capitalize(written) : capitalize(folded);
}

/** The state after a root that is in no lexicon, by how it sounds. `sound` may end in a suffix: `iki+HncH`. */
export function stateAfter(network: Network, category: string, sound: string): State {
  const [word, suffix] = sound.includes('+') ? sound.split('+') : [sound];
  const tail = network.phonology.tail(word);
  return network.state(
    network.morphotactics.rootSlot(category, word, []),
    suffix ? network.phonology.allomorphs(suffix, tail)[0].tail : tail,
  );
}
