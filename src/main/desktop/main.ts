// Electron's main process: builds the parts and joins them.
import { app } from 'electron';
import { askBeforeClosing } from './closing';
import { recoverFromCrash } from './crash';
import { Grants } from './grants';
import { createHandlers } from './handlers';
import { takeIn } from './intake';
import { answerPage } from './ipc';
import { Activity } from './jobs/activity';
import { Jobs } from './jobs/jobs';
import { Supervisor } from './jobs/supervisor';
import { installMenus } from './menu';
import { OpenedFiles } from './opened-files';
import { Pickers } from './pickers';
import { lockDownApp } from './session';
import { SettingsStore } from './storage/settings';
import { bringToFront, createWindow, loadPage, PageEvents } from './window';

function start(opened: OpenedFiles): void {
  const settings = new SettingsStore(app.getPath('userData'));
  const window = createWindow(settings);
  const events = new PageEvents(window);
  const grants = new Grants();
  const pickers = new Pickers(window, grants, settings);
  const supervisor = new Supervisor();
  const activity = new Activity(window);
  const jobs = new Jobs(supervisor, activity, (id, progress) =>
    events.send({ type: 'progress', id, progress }),
  );

  answerPage(window, createHandlers({ events, grants, jobs, pickers, settings }));
  installMenus(window, (command) => events.send({ type: 'menu', command }));
  askBeforeClosing(window, activity, jobs);
  recoverFromCrash(window, events, jobs);
  opened.onOpen(async (paths) => {
    bringToFront(window);
    if (paths.length > 0) events.send({ type: 'opened', dropped: await takeIn(paths, grants) });
  });

  window.once('ready-to-show', () => supervisor.warmUp());
  window.once('closed', () => supervisor.close());
  loadPage(window);
}

const opened = new OpenedFiles();
if (opened.claimSingleInstance()) {
  lockDownApp();
  app.on('window-all-closed', () => app.quit());
  void app.whenReady().then(() => start(opened));
} else {
  app.quit();
}
