import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { FuseV1Options as Fuse, getCurrentFuseWire } from '@electron/fuses';

const OFF = '0'.charCodeAt(0);
const ON = '1'.charCodeAt(0);

/** @type {[Fuse, number][]} */
const FUSES = [
  [Fuse.RunAsNode, OFF],
  [Fuse.EnableNodeOptionsEnvironmentVariable, OFF],
  [Fuse.EnableNodeCliInspectArguments, OFF],
  [Fuse.GrantFileProtocolExtraPrivileges, OFF],
  [Fuse.OnlyLoadAppFromAsar, ON],
  [Fuse.EnableEmbeddedAsarIntegrityValidation, ON],
];

/** @param {string} executable */
export async function checkFuses(executable) {
  const wire = await getCurrentFuseWire(executable);
  for (const [fuse, state] of FUSES) assert.equal(wire[fuse], state, `The fuse ${Fuse[fuse]}`);
}

/**
 * Linux only: the page's process is not root's, and has a PID namespace and a call filter of its own.
 * @param {import('@playwright/test').Browser} browser
 */
export async function checkSandbox(browser) {
  const devTools = await browser.newBrowserCDPSession();
  const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
  /** @type {(type: string, name: string) => number[]} */
  const status = (type, name) => {
    const pid = processInfo.find((process) => process.type === type)?.id;
    const line = new RegExp(`^${name}:\\s+(.*)`, 'm').exec(
      readFileSync(`/proc/${pid}/status`, 'utf8'),
    );
    assert(line?.[1], `The system does not report ${name}.`);
    return line[1].split(/\s+/).map(Number);
  };
  assert(!status('renderer', 'Uid').includes(0), 'The page runs as root.');
  assert.deepEqual(status('renderer', 'Seccomp'), [2], 'The page has no call filter.');
  assert(
    status('renderer', 'NSpid').length > status('browser', 'NSpid').length,
    'The page has no PID namespace of its own.',
  );
}
