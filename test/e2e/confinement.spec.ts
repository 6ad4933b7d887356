import { once } from 'node:events';
import { createServer } from 'node:http';
import { test as base, expect } from './fixture.ts';

/** Another origin, on loopback, which records what reaches it. */
const test = base.extend<{ outside: { url: string; requests: string[] } }>({
  outside: async ({ host: _ }, use) => {
    const requests: string[] = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.writeHead(200, { 'access-control-allow-origin': '*' }).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use({ url: `http://127.0.0.1:${server.address().port}/`, requests });
    server.close();
    server.closeAllConnections();
  },
});

test('the page runs no inline script, and reaches no other origin', async ({ workbench, outside }) => {
  const page = await workbench.launch();
  await page.evaluate((url) => {
    window.refused = [];
    document.addEventListener('securitypolicyviolation', (event) => window.refused.push(event.effectiveDirective));
    const add = (tag, properties) => document.body.append(Object.assign(document.createElement(tag), properties));
    add('script', { textContent: 'window.ran = true' });
    add('img', { src: url });
    add('link', { rel: 'stylesheet', href: url });
    add('iframe', { src: url });
    fetch(url).catch(() => {});
  }, outside.url);
  await expect
    .poll(() => page.evaluate(() => window.refused))
    .toEqual(expect.arrayContaining(['script-src-elem', 'img-src', 'style-src-elem', 'frame-src', 'connect-src']));
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(outside.requests).toEqual([]);
});

test('the service refuses a message that is not in the contract', async ({ workbench }) => {
  const page = await workbench.launch();
  for (const method of ['noSuchMethod', 'constructor', 42]) {
    const reply = await page.evaluate((name) => window.tezgah.call(name, {}), method);
    expect(reply).toMatchObject({ ok: false, failure: { message: expect.any(String) } });
  }
});

test('the window is sandboxed, and stays on the workbench', async ({ workbench, outside }) => {
  test.skip(workbench.host !== 'electron', 'a browser tab is the browser’s to confine');
  const page = await workbench.launch();
  const windows = () =>
    workbench.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map(({ webContents }) => ({
        url: webContents.getURL(),
        ...webContents.getLastWebPreferences(),
      })),
    );
  expect(await page.evaluate(() => [typeof require, typeof process, typeof Buffer])).toEqual(
    Array(3).fill('undefined'),
  );
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  expect(await page.evaluate((url) => window.open(url) === null, outside.url)).toBe(true);

  const prevented = await workbench.app.evaluate(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    return new Promise((resolve) => webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)));
  }, outside.url);
  expect(prevented).toBe(true);
  expect(await windows()).toMatchObject([
    { url: 'tezgah://workbench/', sandbox: true, contextIsolation: true, nodeIntegration: false, webSecurity: true },
  ]);
  expect(outside.requests).toEqual([]);
});
