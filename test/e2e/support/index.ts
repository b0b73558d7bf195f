import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base } from '@playwright/test';
import { launchApp, type App } from './app';

export { expect } from '@playwright/test';
export type { App };

type Scratch = (files?: Record<string, string | Uint8Array>) => (...names: string[]) => string;

interface Fixtures {
  /** Holds the app's user data and the scratch folders, for as long as the test lasts. */
  home: string;
  /** A new folder filled with `files`. Returns a path builder. */
  scratch: Scratch;
  /** Starts the app, with files on its command line. Each start in a test has the same user data. */
  launch: (...files: string[]) => Promise<App>;
  app: App;
}

export function scratchIn(home: string): Scratch {
  return (files = {}) => {
    const folder = mkdtempSync(join(home, 'files-'));
    const at = (...names: string[]) => join(folder, ...names);
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(at(name)), { recursive: true });
      writeFileSync(at(name), content);
    }
    return at;
  };
}

export async function withHome(use: (home: string) => Promise<void>) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'inkout-e2e-')));
  await use(home);
  rmSync(home, { recursive: true, force: true, maxRetries: 3 });
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  home: ({}, use) => withHome(use),
  scratch: ({ home }, use) => use(scratchIn(home)),
  launch: async ({ home }, use) => {
    const started: App[] = [];
    await use(async (...files) => {
      const app = await launchApp(home, files);
      started.push(app);
      return app;
    });
    for (const app of started) await app.close();
  },
  app: async ({ launch }, use) => use(await launch()),
});
