// write-file-atomic 7 and atomically 2 both replace a link whose target is yet to be made, and hook SIGINT.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { promisify } from 'node:util';

export function isMissing(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'ENOENT';
}

/** The file that `path` leads to through all links, whether it exists or not. */
function targetOf(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if (!isMissing(error)) throw error;
  }
  const folder = fs.realpathSync.native(dirname(path));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return join(folder, basename(path));
  const link = fs.readlinkSync(path);
  return targetOf(isAbsolute(link) ? link : folder + sep + link);
}

/** For what not every user may do, or not every file system can. */
function ifPossible(work: () => void): void {
  try {
    work();
  } catch {
    // The content is safe without it.
  }
}

/** A temporary file that takes the place of another in one step. */
class Replacement {
  readonly descriptor: number;
  private readonly target: string;
  private readonly temporary: string;
  private readonly old: fs.Stats | undefined;
  private isOpen = true;

  constructor(path: string) {
    this.target = targetOf(path);
    this.old = fs.statSync(this.target, { throwIfNoEntry: false });
    if (this.old && !this.old.isFile()) throw new Error(`expected a regular file to replace, found ${path}`);
    // A rename would get round the protection of a read-only file.
    if (this.old) fs.accessSync(this.target, fs.constants.W_OK);
    this.temporary = join(dirname(this.target), `.${randomUUID()}.tmp`);
    this.descriptor = fs.openSync(this.temporary, 'wx', this.old ? 0o600 : 0o666);
  }

  commit(): void {
    const { old, descriptor } = this;
    if (old) {
      ifPossible(() => fs.fchownSync(descriptor, old.uid, old.gid));
      fs.fchmodSync(descriptor, old.mode & 0o7777);
    }
    this.close();
    fs.renameSync(this.temporary, this.target);
    // The rename lasts through a power cut only once the folder is flushed.
    ifPossible(() => {
      const folder = fs.openSync(dirname(this.target), 'r');
      ifPossible(() => fs.fsyncSync(folder));
      fs.closeSync(folder);
    });
  }

  /** Does nothing after `commit`. */
  discard(): void {
    ifPossible(() => this.close());
    fs.rmSync(this.temporary, { force: true });
  }

  private close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    fs.closeSync(this.descriptor);
  }
}

export function replaceSync(path: string, content: string | Uint8Array): void {
  const replacement = new Replacement(path);
  try {
    fs.writeFileSync(replacement.descriptor, content);
    fs.fsyncSync(replacement.descriptor);
    replacement.commit();
  } finally {
    replacement.discard();
  }
}

export async function replace(path: string, content: string | Uint8Array): Promise<void> {
  const replacement = new Replacement(path);
  try {
    await promisify(fs.writeFile)(replacement.descriptor, content);
    await promisify(fs.fsync)(replacement.descriptor);
    replacement.commit();
  } finally {
    replacement.discard();
  }
}
