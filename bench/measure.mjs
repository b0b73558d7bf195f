import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @typedef {object} Entrant
 * @property {string} name
 * @property {string[]} command
 * @property {string} [needs] A program without which it is skipped.
 * @property {string} [stdin] A file.
 * @property {boolean} [prints] Its result is its standard output.
 * @property {boolean} [differs] A yardstick, whose result is not meant to agree.
 *
 * @typedef {object} Contest
 * @property {string} title
 * @property {Entrant[]} entrants The first is the one that the others are compared with.
 * @property {string} output Where each writes its result.
 * @property {() => void} [before] Runs before each entrant, outside the time.
 * @property {() => string} [digest] What has to agree, where that is not the output's bytes.
 *
 * @typedef {{ name: string, seconds: number, megabytes: number }} Figure
 */

/** @param {string} program */
export const isInstalled = (program) => spawnSync('which', [program]).status === 0;

/** @param {string[]} paths */
export function digestOf(paths) {
  const hash = createHash('sha1');
  const buffer = Buffer.allocUnsafe(1 << 20);
  for (const path of paths) {
    const fd = openSync(path, 'r');
    for (let count; (count = readSync(fd, buffer)) > 0;) hash.update(buffer.subarray(0, count));
    closeSync(fd);
  }
  return hash.digest('hex');
}

/** @param {number[]} values */
export const median = (values) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;

/** @param {Entrant} entrant @param {Contest} contest @param {string} folder */
function runOnce({ name, command, stdin, prints }, { output, before }, folder) {
  rmSync(output, { force: true });
  before?.();
  // Otherwise each would pay for the writes that the one before left unflushed.
  spawnSync('sync');
  const memoryFile = join(folder, 'peak-memory');
  const stdio = [
    stdin ? openSync(stdin, 'r') : 'ignore',
    prints ? openSync(output, 'w') : 'ignore',
  ];
  const start = performance.now();
  const { status, stderr } = spawnSync('time', ['-f', '%M', '-o', memoryFile, ...command], {
    stdio: [.../** @type {(number | 'ignore')[]} */ (stdio), 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  for (const fd of stdio) if (typeof fd === 'number') closeSync(fd);
  // 3 is Inkout's "written, with warnings".
  if (status !== 0 && status !== 3) throw new Error(`${name} failed: ${stderr}`);
  const kilobytes = Number(readFileSync(memoryFile, 'utf8').trim().split('\n').at(-1));
  return { seconds, megabytes: kilobytes / 1024 };
}

/**
 * Runs the entrants in turn, `runs` times over, and checks that their results agree.
 * @param {Contest} contest @param {number} runs @param {string} folder
 * @returns {Figure[]}
 */
export function hold(contest, runs, folder) {
  const entrants = contest.entrants.filter(({ name, needs }) => {
    const isThere = needs === undefined || isInstalled(needs);
    if (!isThere) console.log(`  ${name}: skipped, since ${needs} is not installed`);
    return isThere;
  });
  const samples = entrants.map(() => /** @type {ReturnType<typeof runOnce>[]} */ ([]));
  let agreed;
  for (let round = 0; round < runs; round++) {
    for (const [index, entrant] of entrants.entries()) {
      samples[index]?.push(runOnce(entrant, contest, folder));
      if (round > 0 || entrant.differs) continue;
      const digest = contest.digest?.() ?? digestOf([contest.output]);
      if (digest !== (agreed ??= digest))
        throw new Error(`${contest.title}: the result of ${entrant.name} differs.`);
    }
  }
  rmSync(contest.output, { force: true });
  return entrants.map(({ name }, index) => ({
    name,
    seconds: median(samples[index]?.map(({ seconds }) => seconds) ?? []),
    megabytes: Math.max(...(samples[index]?.map(({ megabytes }) => megabytes) ?? [])),
  }));
}
