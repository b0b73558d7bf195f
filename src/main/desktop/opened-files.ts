import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import { z } from 'zod';

/** macOS reports the files of one drop on the icon one by one. */
const GATHER_MS = 50;

const launchSchema = z.object({ paths: z.array(z.string()) });

function pathsInArguments(): string[] {
  const named = process.argv.slice(1).filter((arg) => arg !== '' && !arg.startsWith('-'));
  // Run from a checkout, the first is the app itself.
  return named
    .slice(process.defaultApp ? 1 : 0)
    .map((arg) => (arg.startsWith('file://') ? fileURLToPath(arg) : resolve(arg)));
}

/** Files opened with the app or dropped on its icon, at this start or a later one. */
export class OpenedFiles {
  private waiting = pathsInArguments();
  private listener?: (paths: string[]) => void;
  private timer?: NodeJS.Timeout;

  /** False when Inkout is running already. That one has then been handed the files. */
  claimSingleInstance(): boolean {
    app.on('open-file', (event, path) => {
      event.preventDefault();
      this.add([path]);
    });
    // Chromium reorders the second instance's arguments, so that one reads its own.
    app.on('second-instance', (_event, _argv, _folder, launch) =>
      this.add(launchSchema.safeParse(launch).data?.paths ?? []),
    );
    return app.requestSingleInstanceLock({ paths: this.waiting });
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
