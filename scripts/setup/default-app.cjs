// Makes `electron <folder>` work on the fallback runtime, which comes without a default app.
const { readFileSync } = require('node:fs');
const { join, resolve } = require('node:path');
const { app } = require('electron');

const folder = resolve(process.argv.slice(1).find((arg) => !arg.startsWith('-')) ?? '.');
const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
const { name, productName, version, main } = JSON.parse(manifest);

Object.defineProperty(process, 'defaultApp', { value: true, enumerable: true });
app.setName(productName ?? name);
// @ts-expect-error Electron leaves this call out of its typings.
app.setVersion(version);
// @ts-expect-error And this one.
app.setAppPath(folder);
require(join(folder, main));
