import { readdirSync, readFileSync } from 'node:fs';
import { createPackage } from '@electron/asar';
import { expect, test, type App } from '../support';
import {
  call,
  failure,
  inputs,
  isRunning,
  pick,
  pickToCombine,
  run,
  start,
  startLongJob,
  workerPid,
} from './bridge';

const NO_FREEZING = 'Windows has no signal that freezes a process.';

const keptAwake = (app: App) =>
  app.electron.evaluate(({ powerSaveBlocker }) =>
    [0, 1, 2, 3].some((id) => powerSaveBlocker.isStarted(id)),
  );
const closeWindow = (app: App) =>
  app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

test('a killed worker gives a plain error, leaves nothing, and the next job works', async ({
  app,
  scratch,
}) => {
  const at = scratch({ 'a.txt': 'one\n', 'b.txt': 'two\n' });
  const { outcome, pid, before } = await startLongJob(app, at);
  process.kill(pid, 'SIGKILL');
  expect(await outcome).toMatchObject(failure('worker-died'));
  expect((await outcome).error.message).toContain('Your original files are unchanged');
  expect(readdirSync(at())).toEqual(before);

  const job = await pickToCombine(app, [at('a.txt'), at('b.txt')]);
  const next = await workerPid(app);
  expect(await run(app, job)).toMatchObject({ ok: true });
  expect(readFileSync(job.output, 'utf8')).toBe('one\ntwo\n');
  // What the job had in memory goes with its process.
  await expect.poll(() => isRunning(next)).toBe(false);
});

test('a job shows progress, also on the taskbar, and keeps the computer awake until cancelled', async ({
  app,
  scratch,
}) => {
  const at = scratch();
  await app.page.evaluate(() => {
    window.inkout.onEvent((event) => (window.lastEvent = event));
  });
  // The system does not tell what its taskbar shows, so the calls are noted on their way to it.
  await app.electron.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    const show = window.setProgressBar.bind(window);
    globalThis.bars = [];
    window.setProgressBar = (share) => {
      globalThis.bars.push(share);
      show(share);
    };
  });
  const bar = () => app.electron.evaluate(() => globalThis.bars.at(-1));
  expect(await keptAwake(app)).toBe(false);
  const { id, outcome, before } = await startLongJob(app, at);
  await app.page.waitForFunction(() => window.lastEvent?.progress.bytesTotal === 2 ** 34);
  expect(await keptAwake(app)).toBe(true);
  await expect.poll(async () => (await bar()) > 0 && (await bar()) < 1).toBe(true);

  await call(app, 'cancel', id);
  expect(await outcome).toMatchObject(failure('cancelled'));
  expect(readdirSync(at())).toEqual(before);
  expect(await keptAwake(app)).toBe(false);
  expect(await bar()).toBe(-1);
});

test('a job that ignores Cancel is killed and cleaned up after', async ({ app, scratch }) => {
  test.skip(process.platform === 'win32', NO_FREEZING);
  const at = scratch();
  const { id, outcome, pid, before } = await startLongJob(app, at);
  process.kill(pid, 'SIGSTOP');
  await call(app, 'cancel', id);
  expect(await outcome).toMatchObject(failure('cancelled'));
  expect(readdirSync(at())).toEqual(before);
  await expect.poll(() => isRunning(pid)).toBe(false);
});

test('closing or quitting during a job asks first', async ({ app, scratch }) => {
  test.skip(process.platform === 'win32', NO_FREEZING);
  const at = scratch();
  const { outcome, pid, before } = await startLongJob(app, at);
  outcome.catch(() => 'The page may be gone before it hears of the end.');
  process.kill(pid, 'SIGSTOP');
  const questions = async () =>
    (await app.dialogs.shown()).filter(({ type }) => type === 'message').length;

  await app.dialogs.press('Keep working');
  await closeWindow(app);
  await expect.poll(questions).toBe(1);
  await app.dialogs.press('Keep working');
  await app.electron.evaluate(({ app }) => app.quit());
  await expect.poll(questions).toBe(2);
  expect(isRunning(pid)).toBe(true);

  await app.dialogs.press('Stop and close');
  await Promise.all([app.electron.waitForEvent('close'), closeWindow(app)]);
  expect(readdirSync(at())).toEqual(before);
  expect(isRunning(pid)).toBe(false);
});

test('queries share a process, survive a stuck one, and are no reason to ask', async ({
  app,
  scratch,
}) => {
  test.skip(process.platform === 'win32', NO_FREEZING);
  const at = scratch({ 'words.txt': 'Ada\nBo\n' });
  await pick(app, at('words.txt'));
  const query = { kind: 'read-words', input: { path: at('words.txt') } };
  const answer = { ok: true, value: { words: ['Ada', 'Bo'] } };
  const pid = await workerPid(app, 'Inkout preview');
  expect(await run(app, query)).toMatchObject(answer);
  expect(await workerPid(app, 'Inkout preview')).toBe(pid);

  process.kill(pid, 'SIGSTOP');
  const [dropped, wanted] = [start(app, query), start(app, query)];
  await call(app, 'cancel', dropped.id);
  expect(await dropped.outcome).toMatchObject(failure('cancelled'));
  expect(await keptAwake(app)).toBe(false);
  expect(await wanted.outcome).toMatchObject(answer);

  const next = await workerPid(app, 'Inkout preview');
  process.kill(next, 'SIGSTOP');
  run(app, query).catch(() => 'The page closes under it.');
  await call(app, 'preferences');
  await Promise.all([app.electron.waitForEvent('close'), closeWindow(app)]);
  await expect.poll(() => isRunning(next)).toBe(false);
});

test('a file named *.asar is a plain file, in threads too', async ({ app, scratch }) => {
  const names = Array.from({ length: 300 }, (_, index) => `text/${index}.asar`);
  const at = scratch({
    'packed/inside.txt': 'inside',
    ...Object.fromEntries(names.map((name) => [name, 'old'])),
  });
  await createPackage(at('packed'), at('real.asar'));
  const job = await pickToCombine(app, [at('real.asar'), at('text/0.asar')]);
  expect(job.output).toBe(at('real (combined).asar'));
  expect(await run(app, job)).toMatchObject({ ok: true });
  expect(readFileSync(job.output, 'latin1')).toBe(`${readFileSync(at('real.asar'), 'latin1')}old`);

  await pick(app, at('text'));
  const replace = { kind: 'replace', find: 'old', replacement: 'new', folders: 'walk', threads: 3 };
  expect(await run(app, { ...replace, inputs: inputs(at('text')) })).toMatchObject({
    value: { replacements: 300, warnings: [] },
  });
});
