import { app, dialog, type BrowserWindow } from 'electron';
import type { Activity } from './jobs/activity';
import type { Jobs } from './jobs/jobs';

const STOP = 1;

/** Quitting closes the window first, so this covers both. */
export function askBeforeClosing(window: BrowserWindow, activity: Activity, jobs: Jobs): void {
  let asking = false;
  const ask = async (): Promise<void> => {
    const { response } = await dialog.showMessageBox(window, {
      type: 'question',
      title: 'Inkout',
      message: 'Inkout is still working. Stop and close?',
      detail: 'Files that are finished stay as they are. No half-written file is left behind.',
      buttons: ['Keep working', 'Stop and close'],
      defaultId: 0,
      cancelId: 0,
      noLink: true,
    });
    if (response !== STOP) return;
    await jobs.cancelAll();
    app.quit();
  };
  window.on('close', (event) => {
    if (!activity.busy) return;
    event.preventDefault();
    if (asking) return;
    asking = true;
    void ask().finally(() => (asking = false));
  });
}
