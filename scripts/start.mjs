// Sets up, builds and opens the app. Arguments go to the app.
import { setUp } from './setup/all.mjs';
import { npm, ROOT, run, script, SetupError } from './setup/run.mjs';
import { sandboxFlags } from './setup/sandbox.mjs';
import { hasDisplay } from './setup/system.mjs';

await script(async () => {
  const { executable } = await setUp();
  npm(['run', '--silent', 'build']);
  if (!hasDisplay()) {
    throw new SetupError(
      'Inkout is built, but there is no display to open its window on.\n' +
        'Run `npm start` on a desktop, or use the command line: node out/engine/cli.cjs help',
    );
  }
  run(executable, [...sandboxFlags(executable), ROOT, ...process.argv.slice(2)], {
    cwd: process.env.INIT_CWD,
    // Terminals inside Electron-based editors may set this, and it would start plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
});
