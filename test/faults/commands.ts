import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratch } from '../support/files';

const filler = createHash('shake128', { outputLength: 600_000 }).update('').digest('hex');
const TEXT = `<p>secret</p>\n${filler.replace(/.{80}/g, '$&\n')}`;
const MARKERS = ['-s', '<p>', '-e', '</p>'];

export interface WritingCommand {
  name: string;
  /** It reads `in`, which takes several steps, and writes `target`. */
  args: string[];
  target: 'in' | 'out';
  content?: Buffer;
}

export const COMMANDS: WritingCommand[] = [
  { name: 'replace-all', args: ['ra', '-i', 'in', '-o', 'out', ...MARKERS], target: 'out' },
  { name: 'replace-all in place', args: ['ra', '-i', 'in', '-o', 'in', ...MARKERS], target: 'in' },
  { name: 'redact', args: ['redact', 'in', '-o', 'out', ...MARKERS], target: 'out' },
  {
    name: 'redact of a .gz',
    args: ['redact', 'in', '-o', 'out', ...MARKERS],
    target: 'out',
    content: gzipSync(TEXT),
  },
  { name: 'replace', args: ['replace', 'secret', 'X', 'in'], target: 'in' },
  { name: 'combine -d', args: ['c', '-f', 'in', '-f', 'more', '-o', 'out', '-d'], target: 'out' },
  {
    name: 'combine --tidy -d',
    args: ['c', '-f', 'in', '-f', 'more', '-o', 'out', '-d', '--tidy'],
    target: 'out',
  },
];

export const folderFor = ({ content }: WritingCommand) =>
  scratch({ in: content ?? TEXT, more: 'more\n', out: 'an earlier output' });

/** Every file in the folder, hidden ones too, with a digest of its content. */
export function snapshot(folder: string): Record<string, string> {
  const digest = (name: string) =>
    createHash('sha256')
      .update(readFileSync(join(folder, name)))
      .digest('hex');
  return Object.fromEntries(readdirSync(folder).map((name) => [name, digest(name)]));
}
