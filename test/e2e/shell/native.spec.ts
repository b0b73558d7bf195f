import { execFile } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test, type App } from '../support';
import { appCommand } from '../support/app';
import { call, inputs, MARKERS, pick, run } from './bridge';

const windowSize = (app: App) =>
  app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());

test('files opened with the app land in its one window', async ({ launch, home, scratch }) => {
  const at = scratch({
    'at start.txt': 'a',
    'later 検査.txt': 'b',
    'é linked.txt': 'c',
    'icon.txt': 'd',
  });
  const app = await launch(at('at start.txt'));
  const shows = (name: string) => expect(app.page.getByText(name).first()).toBeVisible();
  await shows('at start.txt');

  const { executablePath, args, env } = appCommand(home, [
    'later 検査.txt',
    pathToFileURL(at('é linked.txt')).href,
  ]);
  // Playwright starts the first without the sandbox, which not every system can give a checkout.
  const like = app.electron.process().spawnargs.filter((arg) => arg === '--no-sandbox');
  await promisify(execFile)(executablePath, [...like, ...args], { env, cwd: at() });
  await shows('later 検査.txt');
  await shows('é linked.txt');

  await app.electron.evaluate(
    ({ app }, path) => app.emit('open-file', new Event('open'), path),
    at('icon.txt'),
  );
  await shows('icon.txt');
  expect(app.electron.windows()).toHaveLength(1);
});

test('window size, folders, threads, saved rules and Undo outlast a restart', async ({
  launch,
  scratch,
}) => {
  const at = scratch({ 'in/a.txt': 'old', 'in/b.txt': 'old' });
  const first = await launch();
  await first.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].setSize(950, 650),
  );
  await expect.poll(() => windowSize(first)).toEqual([950, 650]);
  await call(first, 'setPreferences', { threads: 3 });
  await call(first, 'saveRuleSet', { name: 'Monthly', rules: MARKERS });
  const { paths } = await pick(first, at('in/a.txt'), at('in/b.txt'));
  const replace = {
    kind: 'replace',
    find: 'old',
    replacement: 'new',
    folders: 'walk',
    inputs: inputs(...paths),
  };
  expect(await run(first, replace)).toMatchObject({ value: { replacements: 2 } });
  await first.close();

  const app = await launch();
  expect(await windowSize(app)).toEqual([950, 650]);
  expect(await call(app, 'preferences')).toEqual({ threads: 3 });
  expect(await call(app, 'ruleSets')).toMatchObject({
    sets: [{ name: 'Monthly', rules: MARKERS }],
  });
  await call(app, 'choose', 'files');
  expect(await app.dialogs.shown()).toMatchObject([{ defaultPath: at('in') }]);

  const undoFolder = join(app.userData, 'Undo');
  if (process.platform !== 'win32') expect(statSync(undoFolder).mode & 0o077).toBe(0);
  expect(await call(app, 'undoCount')).toBe(2);
  expect(await run(app, { kind: 'undo' })).toMatchObject({ ok: true });
  expect(readFileSync(paths[0], 'utf8')).toBe('old');
  await pick(app, ...paths);
  await run(app, replace);
  await call(app, 'discardUndo');
  expect([await call(app, 'undoCount'), existsSync(undoFolder)]).toEqual([0, false]);
});

test('the menu zooms and opens help, fields have an edit menu, and a crashed page returns', async ({
  app,
}) => {
  const zoom = () =>
    app.electron.evaluate(({ webContents }) => webContents.getAllWebContents()[0].zoomFactor);
  await app.menu('zoom-in');
  expect(await zoom()).toBeCloseTo(1.1);
  await app.menu('zoom-out');
  expect(await zoom()).toBeCloseTo(1);

  await app.electron.evaluate(({ Menu }) => {
    Menu.prototype.popup = function () {
      globalThis.popup = this.items.map(({ role }) => role);
    };
  });
  await app.page.getByLabel('Start marker').click({ button: 'right' });
  await expect
    .poll(() => app.electron.evaluate(() => globalThis.popup))
    .toEqual(expect.arrayContaining(['cut', 'copy', 'paste']));

  await app.menu('help');
  await expect(app.page.getByRole('dialog')).toBeVisible();

  await app.dialogs.press('Reopen');
  const afterCrash = await app.electron.evaluate(async ({ webContents }) => {
    const [contents] = webContents.getAllWebContents();
    process.kill(contents.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => contents.once('did-finish-load', resolve));
    return contents.executeJavaScript('inkout.undoCount()');
  });
  expect(afterCrash).toBe(0);
  expect(await app.dialogs.shown()).toMatchObject([
    { message: 'The window stopped unexpectedly.' },
  ]);
});
