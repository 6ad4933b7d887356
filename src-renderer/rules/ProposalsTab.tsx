import { Check, ChevronDown, ChevronRight, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Proposal } from '../../src-main/workbench/api.ts';
import { bridge } from '../bridge/bridge.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { number } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { attempt } from '../shell/notices.ts';
import { useSession } from '../shell/session.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { accept, dismiss, learnRules, useProposals } from './proposals.ts';
import { RuleCode } from './RuleCode.tsx';
import { strings } from './strings.ts';
import { Balance, ChangeRow } from './TokenRow.tsx';

/** The service's name for the search. */
const JOB = 'proposals';
const ROWS_AT_ONCE = 50;

function Offer({ proposal, first }: { proposal: Proposal; first: boolean }): ReactElement {
  const t = strings.useT();
  const [toggled, setToggled] = useState<boolean>();
  const [all, setAll] = useState(false);
  const open = toggled ?? first;
  const { name, reason, text, changes, learned } = proposal;
  const few = ['broken', 'fixed'].flatMap((wanted) => changes.filter(({ kind }) => kind === wanted).slice(0, 2));
  const Chevron = open ? ChevronDown : ChevronRight;
  return (
    <li className="proposal">
      <div className="row">
        <button type="button" className="quiet grow" aria-expanded={open} onClick={() => setToggled(!open)}>
          <Chevron aria-hidden />
          <Balance {...proposal} />
          <span className="grow">{reason}</span>
        </button>
        <button
          type="button"
          className="chip"
          aria-label={t('acceptRule', { name })}
          onClick={() => attempt(() => accept([proposal]))}
        >
          <Check aria-hidden /> {t('accept')}
        </button>
        <IconButton icon={X} label={t('rejectRule', { name })} onClick={() => dismiss([proposal])} />
      </div>
      {open && (
        <>
          <RuleCode text={text.trimEnd()} />
          {learned && <small>{t('learnedFacts', { score: number(learned.score, 2), count: learned.tokens })}</small>}
          {(all ? changes : few).map((change) => (
            <ChangeRow key={`${change.sentence} ${change.token}`} change={change} />
          ))}
          {!all && few.length < changes.length && (
            <button type="button" className="link" onClick={() => setAll(true)}>
              {t('showMore')}
            </button>
          )}
        </>
      )}
    </li>
  );
}

function Searching(): ReactElement {
  const t = strings.useT();
  const source = useProposals((state) => state.source ?? 'propose');
  const progress = useSession((state) => state.jobs.find(({ name }) => name === JOB)?.progress);
  return (
    <div className="empty">
      {t(`searching.${source}`)}
      <progress value={progress} aria-label={t(`searching.${source}`)} />
      <button type="button" onClick={() => attempt(() => call('cancel', { name: JOB }))}>
        {terms.t('cancel')}
      </button>
    </div>
  );
}

function Offers({ proposals }: { proposals: readonly Proposal[] }): ReactElement {
  const t = strings.useT();
  const { source, form } = useProposals();
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  const harmless = proposals.filter(({ broken }) => broken === 0);
  return (
    <>
      <div className="pane-body">
        <ul aria-label={t('tab.proposals')}>
          {proposals.slice(0, shown).map((proposal, at) => (
            <Offer key={proposal.text} proposal={proposal} first={at === 0} />
          ))}
        </ul>
        {shown < proposals.length && (
          <button type="button" className="quiet accent" onClick={() => setShown(shown + ROWS_AT_ONCE)}>
            {t('showMore')}
          </button>
        )}
      </div>
      <p className="evidence-foot row spread">
        <span className="clip">
          {t(source === 'draft' ? 'draftsFor' : 'offered', { count: proposals.length, form })}
        </span>
        {source !== 'draft' && harmless.length > 0 && (
          <button type="button" className="link" onClick={() => attempt(() => accept(harmless))}>
            {t('acceptHarmless', { count: harmless.length })}
          </button>
        )}
      </p>
    </>
  );
}

export function ProposalsTab(): ReactElement {
  const t = strings.useT();
  const { source, running, error, proposals } = useProposals();
  async function learnFromFiles(): Promise<void> {
    const files = await bridge.chooseFiles('corpus', true);
    if (files.length > 0) learnRules(files);
  }
  return (
    <>
      <div className="evidence-bar">
        <CommandButton id="draftRule" className="chip" text={t('fromPick')} />
        <CommandButton id="proposeRules" className="chip" text={t('fromPicks')} />
        <CommandButton id="learnRules" className="chip" text={t('fromText')} />
        <button type="button" className="chip" title={t('fromFilesHint')} onClick={() => attempt(learnFromFiles)}>
          {t('fromFiles')}
        </button>
      </div>
      {running ? (
        <Searching />
      ) : proposals?.length ? (
        <Offers proposals={proposals} />
      ) : error ? (
        <p className="empty bad" role="alert">
          {error}
        </p>
      ) : (
        <p className="empty">{t(proposals && source ? `nothing.${source}` : 'proposalsHint')}</p>
      )}
    </>
  );
}
