// Sets up, builds and runs every test.
import { setUpForTests } from './setup/all.mjs';
import { npm, script } from './setup/run.mjs';

await script(async () => {
  await setUpForTests();
  for (const step of ['build', 'test:unit', 'test:e2e']) npm(['run', step]);
});
