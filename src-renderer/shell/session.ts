import { create } from 'zustand';
import type { Catalogue, JobView, Overview, Session, Settings } from '../../src-main/workbench/api.ts';
import { setLanguage } from '../language/strings.ts';
import { call, coalesced } from '../service/call.ts';

interface SessionState {
  readonly session?: Session;
  readonly catalogue?: Catalogue;
  readonly overview?: Overview;
  readonly jobs: readonly JobView[];
  readonly connected: boolean;
  /** The theme in force, with `system` resolved. */
  readonly dark: boolean;
}

const systemDark = matchMedia('(prefers-color-scheme: dark)');

export const useSession = create<SessionState>(() => ({ jobs: [], connected: true, dark: systemDark.matches }));

/** Views are drawn only once the session and the catalogue have arrived. */
export const useSettings = (): Settings => useSession((state) => state.session?.settings) as Settings;
export const useCatalogue = (): Catalogue => useSession((state) => state.catalogue) as Catalogue;

function applyTheme(): void {
  const theme = useSession.getState().session?.settings.theme ?? 'system';
  const dark = theme === 'system' ? systemDark.matches : theme === 'dark';
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  useSession.setState({ dark });
}

applyTheme();
systemDark.addEventListener('change', applyTheme);

export function takeSession(session: Session): void {
  setLanguage(session.settings.language);
  document.title = session.project ? `${session.project.name} — Tezgah` : 'Tezgah';
  useSession.setState({ session });
  applyTheme();
}

export async function changeSettings(changes: Partial<Omit<Settings, 'recent'>>): Promise<void> {
  takeSession(await call('setSettings', changes));
}

export async function loadOverview(): Promise<Overview> {
  const overview = await call('overview', {});
  useSession.setState({ overview });
  return overview;
}

export const refreshOverview = coalesced(loadOverview);
