import fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

export function hasCode(error: unknown, ...codes: readonly string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? '');
}

/** The file that `path` leads to through all links, whether it exists or not. */
export function targetOf(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if (!hasCode(error, 'ENOENT')) throw error;
  }
  const folder = fs.realpathSync.native(dirname(path));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return join(folder, basename(path));
  const link = fs.readlinkSync(path);
  return targetOf(isAbsolute(link) ? link : folder + sep + link);
}

/** The same for every name of one file. A file with one link gets a new number from each save, so its path stands for it. */
export function identityOf(target: string): string {
  const stats = fs.statSync(target, { throwIfNoEntry: false, bigint: true });
  return stats && stats.nlink > 1n ? `${stats.dev}:${stats.ino}` : target;
}
