import { app, protocol, session } from 'electron';
import { rendererFile } from '../renderer-files.ts';

const SCHEME = 'tezgah';

/** The only page there is. A scheme of our own gives it an origin, which a `file:` page would share with the disk. */
export const PAGE_URL = `${SCHEME}://workbench/`;

const PERMISSIONS: ReadonlySet<string> = new Set(['clipboard-read', 'clipboard-sanitized-write']);

/** Must run before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event, url) => {
      if (url !== PAGE_URL) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Serves the renderer's files, and refuses every other request and every device. */
export function confineSession(): void {
  const { defaultSession } = session;
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? await rendererFile(new URL(url).pathname.slice(1)) : undefined;
    return file ? new Response(file.body, { headers: file.headers }) : new Response('Not found', { status: 404 });
  });
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !url.startsWith(PAGE_URL) }));
  defaultSession.setPermissionRequestHandler((_, permission, decide) => decide(PERMISSIONS.has(permission)));
  defaultSession.setPermissionCheckHandler((_, permission) => PERMISSIONS.has(permission));
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
