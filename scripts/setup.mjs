// Installs everything that the app and its tests need.
import { setUpForTests } from './setup/all.mjs';
import { script } from './setup/run.mjs';

await script(setUpForTests);
