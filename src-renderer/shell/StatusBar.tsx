import { Check, Lock, Unplug, User } from 'lucide-react';
import type { ReactElement } from 'react';
import type { JobView } from '../../src-main/workbench/api.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { number, percent, ratio } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { attempt } from './notices.ts';
import { useSession, useSettings } from './session.ts';
import { strings } from './strings.ts';

const NAMED_JOBS = ['import', 'export', 'train', 'learn', 'proposals'] as const;

export function JobProgress({ job }: { job: JobView }): ReactElement {
  const label = strings.useT()(`job.${NAMED_JOBS.find((name) => name === job.name) ?? 'other'}`);
  return (
    <span className="job">
      {label}
      <progress value={job.progress} aria-label={label} />
      <button type="button" className="link" onClick={() => attempt(() => call('cancel', { name: job.name }))}>
        {terms.t('cancel')}
      </button>
    </span>
  );
}

export function StatusBar(): ReactElement {
  const t = strings.useT();
  const term = terms.useT();
  const { overview, jobs, connected, session } = useSession();
  const { annotator } = useSettings();
  const [Icon, state] = !connected
    ? [Unplug, t('offline')]
    : session?.project?.readOnly
      ? [Lock, t('readOnly')]
      : [Check, t('saved')];
  const tally = overview?.tally;
  return (
    <footer className="status-bar">
      {session?.project && (
        <span className={connected ? undefined : 'bad'} role="status">
          <Icon aria-hidden /> {state}
        </span>
      )}
      {overview && tally && (
        <>
          <span>{term('tokens', { count: overview.documents.reduce((sum, { tokens }) => sum + tokens, 0) })}</span>
          <span>{t('parsesAToken', { ratio: number(ratio(tally.survivors, tally.tokens), 2) })}</span>
          <span>{t('gold', { share: percent(ratio(tally.settled.user, tally.tokens), 1) })}</span>
          <span>{t('toCheck', { count: tally.toCheck })}</span>
          {overview.rules.unsaved && <CommandButton id="rules" text={t('rulesDraft')} className="link" />}
          {overview.rules.off > 0 && (
            <CommandButton id="rules" text={t('rulesOff', { count: overview.rules.off })} className="link" />
          )}
          {overview.tagged < 1 && <span>{t('tagging', { share: percent(overview.tagged) })}</span>}
        </>
      )}
      <span className="spacer" />
      {jobs.map((job) => (
        <JobProgress key={job.name} job={job} />
      ))}
      <CommandButton id="settings" icon={User} text={annotator} />
    </footer>
  );
}
