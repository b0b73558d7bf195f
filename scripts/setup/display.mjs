import { spawn } from 'node:child_process';
import { hasDisplay } from './system.mjs';

/**
 * Where there is no display, starts a virtual one and sets DISPLAY.
 * @returns {Promise<() => void>} Stops it.
 */
export default async function ensureDisplay() {
  if (hasDisplay()) return () => {};
  const args = ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const number = await new Promise((resolve, reject) => {
    server.stdout.once('data', (line) => resolve(String(line).trim()));
    server.once('error', reject).once('exit', () => reject(new Error('Xvfb did not start.')));
  });
  process.env.DISPLAY = `:${number}`;
  return () => void server.kill();
}
