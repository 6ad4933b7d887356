import type { Page } from '@playwright/test';
import { expect, test, type Workbench } from './fixture.ts';

const PLACE = { sentence: 1, token: 4 };
const PARSE = 'yaz+Verb+Pos+Aor+A3sg';

async function launchAndPick(workbench: Workbench): Promise<Page> {
  const page = await workbench.launch(workbench.write('masal.txt', 'Yazar yeni bir öykü yazar.'));
  await expect(page.getByText('öykü', { exact: true }).first()).toBeVisible();
  await workbench.call('pick', { ...PLACE, parses: [PARSE], how: 'picked' });
  return page;
}

const PICKED = { decision: { parses: [PARSE] } };

test('a crashed service is restarted on the same project, with a notice and every pick', async ({ workbench }) => {
  const page = await launchAndPick(workbench);
  await workbench.crashService();
  await expect(page.getByText('The engine stopped unexpectedly')).toBeVisible();
  expect(await workbench.call('token', PLACE)).toMatchObject(PICKED);
  await workbench.call('undo');
  expect(await workbench.call('token', PLACE)).not.toMatchObject(PICKED);
});

test('a killed Tezgah starts again on its project, with every pick', async ({ workbench }) => {
  await launchAndPick(workbench);
  await workbench.quit('kill');
  const page = await workbench.launch();
  await expect(page.getByText('öykü', { exact: true }).first()).toBeVisible();
  expect(await workbench.call('token', PLACE)).toMatchObject(PICKED);
});

test('a crashed window is reloaded, with a notice and every pick', async ({ workbench }) => {
  test.skip(workbench.host !== 'electron', 'a browser reloads its own tabs');
  await launchAndPick(workbench);
  // Playwright gives a crashed page up for good, so the reloaded one is read through the main process.
  const inPage = (code: string) =>
    workbench.app.evaluate(
      ({ BrowserWindow }, script) => BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(script),
      code,
    );
  await workbench.app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise((resolve) => webContents.once('did-finish-load', () => resolve(undefined)));
  });
  await expect.poll(() => inPage('document.body.innerText')).toContain('The window stopped unexpectedly');
  await expect.poll(() => inPage('document.body.innerText')).toContain('öykü');
  expect(await inPage(`tezgah.call('token', ${JSON.stringify(PLACE)})`)).toMatchObject({ value: PICKED });
});

test('a browser that loses its server says so, fails edits at once, and carries on when it is back', async ({
  workbench,
}) => {
  test.skip(workbench.host !== 'browser', 'a window has no connection to lose');
  const page = await launchAndPick(workbench);
  let reachable = true;
  let cut = () => {};
  await page.routeWebSocket(/socket$/, (socket) => {
    cut = () => socket.close();
    if (reachable) socket.connectToServer();
    else cut();
  });
  await page.reload();
  await expect(page.getByText('öykü', { exact: true }).first()).toBeVisible();
  reachable = false;
  cut();
  await expect(page.getByText(/connection|cannot be reached/i).first()).toBeVisible();
  await expect(workbench.call('undo')).rejects.toThrow('cannot be reached');
  reachable = true;
  await expect.poll(() => workbench.call('token', PLACE).catch(() => ({}))).toMatchObject(PICKED);
});
