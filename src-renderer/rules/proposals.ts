/** The rules on offer, from whichever way of finding them was used last. */
import { create } from 'zustand';
import type { Proposal } from '../../src-main/workbench/api.ts';
import { wasCancelled } from '../service/call.ts';
import { revealRule, showPanel } from '../shell/layout.ts';
import { ask, change, onOtherProject, showTab } from './store.ts';

export type Source = 'draft' | 'propose' | 'learn';

interface Proposals {
  readonly source?: Source;
  /** The word that a rule was drafted for. */
  readonly form?: string;
  readonly running: boolean;
  readonly error?: string;
  /** Undefined until a search has ended. */
  readonly proposals?: readonly Proposal[];
}

const FRESH: Proposals = { running: false };

export const useProposals = create<Proposals>(() => FRESH);

let searches = 0;

onOtherProject(() => {
  searches++;
  useProposals.setState(FRESH, true);
});

/** Shows the search, and then what it found. It returns at once, so the keys go on working meanwhile. */
export function search(source: Source, find: () => Promise<readonly Proposal[]>, form?: string): void {
  const own = ++searches;
  const end = (outcome: Partial<Proposals>): void => {
    if (own === searches) useProposals.setState({ running: false, ...outcome });
  };
  showPanel('rules');
  showTab('proposals');
  useProposals.setState({ source, form, running: true }, true);
  find().then(
    (proposals) => end({ proposals }),
    (error: Error) => end({ error: wasCancelled(error) ? undefined : error.message }),
  );
}

export const proposeRules = (): void => search('propose', () => ask('proposeRules', {}));

export const learnRules = (files?: string[]): void =>
  search('learn', async () => (await ask('learnRules', { files })).proposals);

export function dismiss(gone: readonly Proposal[]): void {
  useProposals.setState(({ proposals }) => {
    const left = proposals?.filter((proposal) => !gone.includes(proposal));
    return { proposals: left?.length ? left : undefined };
  });
}

/** The learner's rules go in as they were learned, since each was learned after those before it had run. */
export async function accept(proposals: readonly Proposal[]): Promise<void> {
  const rules = [...proposals]
    .sort((a, b) => (a.learned?.order ?? 0) - (b.learned?.order ?? 0))
    .map(({ kind, name, text }) => ({ kind, name, text }));
  const { source, proposals: all = [] } = useProposals.getState();
  // Drafts are other ways to say one thing, so taking one settles the matter.
  dismiss(source === 'draft' ? all : proposals);
  try {
    const { file, line } = await change('acceptRules', { rules });
    revealRule(file, line);
  } catch (error) {
    useProposals.setState({ proposals: all });
    throw error;
  }
  if (source === 'draft') showTab('effect');
}
