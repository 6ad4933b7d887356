import type { WorkbenchEvent } from '../../src-main/workbench/api.ts';
import { bridge } from '../bridge/bridge.ts';
import { runMenuCommand } from '../commands/keyboard.ts';
import { call } from '../service/call.ts';
import { nextRevision } from '../service/revision.ts';
import { attempt, notify } from './notices.ts';
import { enter, openPath } from './projects.ts';
import { refreshOverview, useSession } from './session.ts';

async function load(): Promise<void> {
  const [session, catalogue] = await Promise.all([call('session', {}), call('catalogue', {})]);
  useSession.setState({ catalogue, jobs: [] });
  await enter(session);
}

function receive(event: WorkbenchEvent): unknown {
  switch (event.type) {
    case 'changed':
      nextRevision();
      return refreshOverview();
    case 'tagging':
      return refreshOverview();
    case 'jobs':
      useSession.setState({ jobs: event.jobs });
      // A job may be tagging sentences as it goes.
      return refreshOverview();
    case 'failure':
      return notify(event.message, true);
    case 'menu':
      return runMenuCommand(event.command);
    case 'openFile':
      return openPath(event.path);
    case 'restarted':
      notify(event.message, true);
      return load();
    case 'connection':
      useSession.setState({ connected: event.up });
      return event.up && load();
    case 'session': {
      // Another tab of the browser host may have switched projects.
      const { session } = useSession.getState();
      return bridge.host === 'browser' && session && session.project?.path !== event.projectPath && load();
    }
  }
}

export function connect(): void {
  bridge.onEvent((event) => void attempt(() => receive(event as WorkbenchEvent)));
  void attempt(load);
}
