import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { expect, test as base } from '../support';

const HOME = 'inkout://app/index.html';

/** A loopback server that counts who connects. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  server: async ({}, use) => {
    let connections = 0;
    const server = createServer((socket) => {
      connections++;
      socket.end('HTTP/1.1 204 No Content\r\nConnection: close\r\n\r\n');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${server.address().port}/`;
    await use({
      url,
      /** Makes one request of its own, so that a server that hears nothing cannot pass. */
      async othersConnected() {
        await fetch(url);
        return connections - 1;
      },
    });
    server.close();
  },
});

test('the page has no Node, no inline code, no permissions and nowhere to go', async ({
  app,
  server,
}) => {
  const { page, electron } = app;
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual([
    'undefined',
    'undefined',
  ]);
  expect(
    await electron.evaluate(({ webContents }) =>
      webContents.getAllWebContents()[0].getLastWebPreferences(),
    ),
  ).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webviewTag: false,
  });

  const attempts = await page.evaluate(async (url) => {
    const script = document.createElement('script');
    script.textContent = 'window.inlineRan = true';
    document.body.append(script);
    const settled = (promise) =>
      promise.then(
        () => 'allowed',
        () => 'denied',
      );
    const loads = (source) =>
      new Promise((resolve, reject) => {
        source.onload = source.onopen = resolve;
        source.onerror = reject;
      });
    return {
      inline: window.inlineRan ? 'allowed' : 'denied',
      window: window.open(url) ? 'allowed' : 'denied',
      fetch: await settled(fetch(url, { mode: 'no-cors' })),
      image: await settled(loads(Object.assign(new Image(), { src: url }))),
      socket: await settled((async () => loads(new WebSocket(url.replace('http', 'ws'))))()),
      notifications: await Notification.requestPermission(),
      clipboard: await settled(navigator.clipboard.readText()),
      location: (await navigator.permissions.query({ name: 'geolocation' })).state,
    };
  }, server.url);
  expect(Object.entries(attempts).filter(([, answer]) => answer !== 'denied')).toEqual([]);

  // The main process is under no content security policy, so this tries the layer below it.
  const fromMain = await electron.evaluate(({ session, webContents }, url) => {
    const own = webContents.getAllWebContents()[0].session;
    const status = (from, url) =>
      from.fetch(url).then(
        ({ status }) => status,
        ({ message }) => message,
      );
    return Promise.all([
      status(own, url),
      status(session.defaultSession, url),
      status(own, 'inkout://app/index.html'),
      status(own, 'inkout://app/..%2Frenderer%2Findex.html'),
    ]);
  }, server.url);
  const blocked = 'net::ERR_BLOCKED_BY_CLIENT';
  expect(fromMain).toEqual([blocked, blocked, 200, 404]);

  const prevented = await electron.evaluate(({ webContents }, url) => {
    const [contents] = webContents.getAllWebContents();
    return new Promise((resolve) => {
      contents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented));
      void contents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    });
  }, server.url);
  expect(prevented).toBe(true);
  expect(page.url()).toBe(HOME);
  expect(electron.windows()).toHaveLength(1);
  expect(await server.othersConnected()).toBe(0);
});

test('another window gets no answer, even with the same page and bridge', async ({ app }) => {
  const answer = await app.electron.evaluate(
    async ({ BrowserWindow }, { preload, url }) => {
      const { session } = BrowserWindow.getAllWindows()[0].webContents;
      const other = new BrowserWindow({ show: false, webPreferences: { session, preload } });
      await other.loadURL(url);
      return other.webContents.executeJavaScript('inkout.preferences().catch(String)');
    },
    { preload: resolve('out/preload/index.cjs'), url: HOME },
  );
  expect(answer).toContain('Unknown sender');
});

test('a whole job makes no network request and leaves nothing typed on disk', async ({
  launch,
  scratch,
}) => {
  const marker = 'zanzibar7';
  const at = scratch({ 'notes.txt': `a ${marker} Thackeray; b` });
  const app = await launch(`--log-net-log=${at('net.json')}`, at('notes.txt'));
  await app.page.getByLabel('Start marker').pressSequentially(`${marker} `);
  await app.page.getByLabel('End marker').fill(';');
  await app.page.getByRole('button', { name: 'Redact', exact: true }).click();
  await expect(app.page.getByRole('button', { name: 'Show in folder' })).toBeVisible();
  expect(readFileSync(at('notes (redacted).txt'), 'utf8')).toBe('a [REDACTED] b');
  await app.close();

  // Chromium's own log holds what no page sees, such as a dictionary download or a name look-up.
  const { constants, events } = JSON.parse(readFileSync(at('net.json'), 'utf8'));
  const traffic = Object.entries(constants.logSourceType).filter(([name]) =>
    /URL_REQUEST|HOST_RESOLVER|SOCKET|DNS_TRANSACTION/.test(name),
  );
  expect(traffic.map(([name]) => name)).toContain('URL_REQUEST');
  expect(events.filter(({ source }) => traffic.some(([, type]) => type === source.type))).toEqual(
    [],
  );

  const stored = filesIn(app.userData);
  expect(stored).toContain(join(app.userData, 'settings.json'));
  const secrets = [marker, 'Thackeray'].flatMap((word) => [
    Buffer.from(word),
    Buffer.from(word, 'utf16le'),
  ]);
  expect(
    stored.filter((path) => secrets.some((bytes) => readFileSync(path).includes(bytes))),
  ).toEqual([]);
});

test("no bundle loads one of Node's network modules, which Chromium's log would not show", () => {
  const bundles = [...filesIn('out/main'), ...filesIn('out/engine')].filter((path) =>
    path.endsWith('.cjs'),
  );
  const loading = (modules: string) =>
    bundles.filter((path) =>
      new RegExp(`(require|import)\\("(node:)?(${modules})"\\)`).test(readFileSync(path, 'utf8')),
    );
  expect(loading('path')).not.toEqual([]);
  expect(loading('net|tls|dns|dgram|https?|http2')).toEqual([]);
});

function filesIn(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}
