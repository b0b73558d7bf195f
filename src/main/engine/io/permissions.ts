import { fchownSync, fstatSync, type Stats } from 'node:fs';

export type Access = Pick<Stats, 'mode' | 'uid' | 'gid'>;

const KEEP = -1;
const OWNER_READ_WRITE = 0o600;
const SET_IDS = 0o6000;

function tryChown(fd: number, uid: number, gid: number): boolean {
  try {
    fchownSync(fd, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** What `file` grants group and others. Under another group, either may be anyone. */
function sharedBits(file: Access, gid: number): number {
  if (file.gid === gid) return file.mode & 0o077;
  const everyone = (file.mode >> 3) & file.mode & 0o007;
  return (everyone << 3) | everyone;
}

/** Gives the open file the owner and group of `original` where allowed. Returns its mode to be. */
export function inheritAccess(fd: number, original: Access): number {
  const own = fstatSync(fd);
  const mode = original.mode & 0o7777;
  if (own.uid === original.uid && own.gid === original.gid) return mode;
  if (tryChown(fd, original.uid, original.gid)) return mode;
  const gid = tryChown(fd, KEEP, original.gid) ? original.gid : own.gid;
  return (mode & ~SET_IDS & ~0o077) | sharedBits(original, gid);
}

/** The widest mode that lets nobody read the open file who cannot read each of `sources`. */
export function narrowestAccess(fd: number, sources: readonly Access[], isNew: boolean): number {
  let { gid } = fstatSync(fd);
  const sharedWithGroup = sources.find(({ mode }) => (mode & 0o044) === 0o040);
  if (sharedWithGroup && tryChown(fd, KEEP, sharedWithGroup.gid)) gid = sharedWithGroup.gid;
  const widest = isNew ? 0o066 & ~process.umask() : 0o066;
  return OWNER_READ_WRITE | sources.reduce((bits, file) => bits & sharedBits(file, gid), widest);
}
