import type { ElectronApplication } from '@playwright/test';

/**
 * Answers the native dialogs, which a test cannot click. Each answer is used once; a dialog with
 * no answer waiting is cancelled. "Show in folder" is recorded instead of opening a file manager.
 */
export class Dialogs {
  private constructor(private readonly electron: ElectronApplication) {}

  static async answering(electron: ElectronApplication) {
    await electron.evaluate(({ dialog, shell }) => {
      const state = (globalThis.dialogs = { open: [], save: [], message: [], shown: [] });
      const answer = (type, options) => {
        state.shown.push({ ...options, type });
        return state[type].shift();
      };
      dialog.showOpenDialog = async (_window, options) => {
        const filePaths = answer('open', options);
        return { canceled: !filePaths, filePaths: filePaths ?? [] };
      };
      dialog.showSaveDialog = async (_window, options) => {
        const filePath = answer('save', options);
        return { canceled: !filePath, filePath: filePath ?? '' };
      };
      dialog.showMessageBox = async (_window, options) => {
        const pressed = options.buttons.indexOf(answer('message', options));
        return { response: pressed < 0 ? options.cancelId : pressed };
      };
      shell.showItemInFolder = (path) => state.shown.push({ type: 'folder', path });
    });
    return new Dialogs(electron);
  }

  /** Drops the waiting answers and the record of what was shown. */
  async forget() {
    await this.electron.evaluate(() => {
      for (const list of Object.values(globalThis.dialogs)) list.length = 0;
    });
  }

  /** What the next file or folder picker chooses. */
  open(...paths: string[]) {
    return this.queue('open', paths);
  }

  save(path: string) {
    return this.queue('save', path);
  }

  /** The button that the next message box gets. */
  press(label: string) {
    return this.queue('message', label);
  }

  /** Every dialog so far: its options, and `type` as `open`, `save`, `message` or `folder`. */
  shown() {
    return this.electron.evaluate(() => globalThis.dialogs.shown);
  }

  private async queue(type: string, answer: string | string[]) {
    await this.electron.evaluate((_, next) => globalThis.dialogs[next.type].push(next.answer), {
      type,
      answer,
    });
  }
}
