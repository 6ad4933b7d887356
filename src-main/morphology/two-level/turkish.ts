import { turkishData } from '../data-file.ts';
import { Morphotactics } from './morphotactics.ts';
import { Network } from './network.ts';
import { Phonology } from './phonology.ts';

let network: Network | undefined;

/** The suffix network of rules/turkish. */
export function turkishNetwork(): Network {
  if (!network) {
    const morphotactics = new Morphotactics(turkishData('morphotactics.txt'));
    network = new Network(morphotactics, new Phonology(turkishData('morphophonemics.txt'), morphotactics.suffixes));
  }
  return network;
}
