import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';

/** macOS reports the files of one drop on the icon one by one. */
const GATHER_MS = 50;

function pathsIn(argv: string[], folder: string): string[] {
  const named = argv.slice(1).filter((arg) => arg !== '' && !arg.startsWith('-'));
  // Run from a checkout, the first is the app itself.
  return named.slice(process.defaultApp ? 1 : 0).map((arg) => resolve(folder, asPath(arg)));
}

/** Linux file managers may pass file: addresses. */
function asPath(arg: string): string {
  try {
    return fileURLToPath(arg);
  } catch {
    return arg;
  }
}

/** Files opened with the app or dropped on its icon, at this start or a later one. */
export class OpenedFiles {
  private waiting = pathsIn(process.argv, process.cwd());
  private listener?: (paths: string[]) => void;
  private timer?: NodeJS.Timeout;

  /** False when Inkout is running already. That one has then been handed the files. */
  claimSingleInstance(): boolean {
    app.on('open-file', (event, path) => {
      event.preventDefault();
      this.add([path]);
    });
    // Not the lock's `additionalData`: Electron loses some of it, depending on its bytes.
    app.on('second-instance', (_event, argv, folder) => this.add(pathsIn(argv, folder)));
    return app.requestSingleInstanceLock();
  }

  /** The list is empty when the app was merely started again. */
  onOpen(listener: (paths: string[]) => void): void {
    this.listener = listener;
    if (this.waiting.length > 0) this.add([]);
  }

  private add(paths: string[]): void {
    this.waiting = this.waiting.concat(paths);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.listener?.(this.waiting.splice(0)), GATHER_MS);
  }
}
