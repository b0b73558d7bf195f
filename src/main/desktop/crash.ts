import { app, dialog, type BrowserWindow } from 'electron';
import type { Jobs } from './jobs/jobs';
import { loadPage, type PageEvents } from './window';

const REOPEN = 0;

/** When the page's process dies, says so instead of leaving a blank window. */
export function recoverFromCrash(window: BrowserWindow, events: PageEvents, jobs: Jobs): void {
  // A new page knows nothing of the old one's jobs, so nobody would see their warnings.
  window.webContents.on('did-navigate', () => void jobs.cancelAll());
  window.webContents.on('render-process-gone', async (_, { reason }) => {
    if (reason === 'clean-exit') return;
    events.hold();
    await jobs.cancelAll();
    if (window.isDestroyed()) return;
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      title: 'Inkout',
      message: 'The window stopped unexpectedly.',
      detail: 'Any work in progress was stopped, and no file is damaged. Reopen it and try again.',
      buttons: ['Reopen', 'Close'],
      cancelId: REOPEN,
      noLink: true,
    });
    if (response === REOPEN) loadPage(window);
    else app.quit();
  });
}
