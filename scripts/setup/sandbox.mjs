import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isRootUser, SetupError } from './run.mjs';

const SET_USER_ID = 0o4000;

/**
 * The flags that Electron needs for its sandbox. Throws where it would only abort, as on Ubuntu
 * 24.04, which keeps namespaces from ordinary programs.
 * @param {string} executable
 */
export function sandboxFlags(executable) {
  // Chromium refuses to start its sandbox as root.
  if (isRootUser) return ['--no-sandbox'];
  if (process.platform !== 'linux' || process.argv.includes('--no-sandbox')) return [];
  const helper = join(dirname(executable), 'chrome-sandbox');
  const { uid, mode } = statSync(helper);
  const namespacesRefused = spawnSync('unshare', ['--map-root-user', 'true']).status === 1;
  if (!namespacesRefused || (uid === 0 && mode & SET_USER_ID)) return [];
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  throw new SetupError(
    "On this system Electron's sandbox needs a helper that belongs to root. Run this once:\n\n" +
      `  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}\n\n` +
      'Or, for development only, do without the sandbox: npm start -- --no-sandbox',
  );
}
