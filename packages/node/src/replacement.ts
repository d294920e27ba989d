// write-file-atomic 7 and atomically 2 both replace a link whose target is yet to be made, and hook SIGINT.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { hasCode, targetOf } from './target';

type Content = string | Uint8Array;

/** Milliseconds between the tries of a rename on Windows, where a virus scanner or an indexer holds files briefly. */
const PAUSES = [10, 20, 40, 80, 160, 320];

/** For what not every user may do, or not every file system can. */
function ifPossible(work: () => void): void {
  try {
    work();
  } catch {
    // The content is safe without it.
  }
}

/** Writes into the file itself. The part that makes it longer goes first, so a full disk leaves the old text whole. */
function overwrite(target: string, content: Content): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const descriptor = fs.openSync(target, fs.constants.O_WRONLY);
  const write = (from: number, to: number): void => {
    for (let at = from; at < to;) at += fs.writeSync(descriptor, bytes, at, to - at, at);
  };
  try {
    const { size } = fs.fstatSync(descriptor);
    try {
      write(size, bytes.length);
    } catch (error) {
      ifPossible(() => fs.ftruncateSync(descriptor, size));
      throw error;
    }
    write(0, Math.min(size, bytes.length));
    fs.ftruncateSync(descriptor, bytes.length);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Gives a file new content: in one step by a temporary file, or in place where a new file could not stand for the old. */
class Replacement {
  /** Of the temporary file, while it is open. */
  descriptor: number | undefined;
  private readonly target: string;
  private temporary: string | undefined;
  private readonly old: fs.Stats | undefined;

  constructor(
    path: string,
    private readonly content: Content,
  ) {
    this.target = targetOf(path);
    const old = (this.old = fs.statSync(this.target, { throwIfNoEntry: false }));
    if (old && !old.isFile()) throw new Error(`expected a regular file to replace, found ${path}`);
    // A rename would get round the protection of a read-only file.
    if (old) fs.accessSync(this.target, fs.constants.W_OK);
    // The other hard links would keep the old text.
    if (old && old.nlink > 1) return;
    const temporary = join(dirname(this.target), `.${randomUUID()}.tmp`);
    try {
      this.descriptor = fs.openSync(temporary, 'wx', old ? 0o600 : 0o666);
    } catch (error) {
      if (old && hasCode(error, 'EACCES', 'EPERM', 'EROFS')) return;
      throw error;
    }
    this.temporary = temporary;
    if (old && !this.takesOwnerOf(old, this.descriptor)) this.discard();
  }

  /** Only root can give a file away, and a new owner or group could lock the old one out. */
  private takesOwnerOf({ uid, gid }: fs.Stats, descriptor: number): boolean {
    ifPossible(() => fs.fchownSync(descriptor, uid, gid));
    const own = fs.fstatSync(descriptor);
    return own.uid === uid && own.gid === gid;
  }

  /** Yields the milliseconds to wait before it goes on. */
  *commit(): Generator<number, void> {
    const { old, descriptor, temporary } = this;
    if (descriptor === undefined || temporary === undefined) return overwrite(this.target, this.content);
    if (old) fs.fchmodSync(descriptor, old.mode & 0o7777);
    this.close();
    for (const pauses = process.platform === 'win32' ? [...PAUSES] : []; ; yield pauses.shift() as number) {
      try {
        fs.renameSync(temporary, this.target);
        break;
      } catch (error) {
        if (pauses.length > 0 && hasCode(error, 'EPERM', 'EBUSY')) continue;
        // A file that is mounted by itself cannot be replaced.
        if (old && hasCode(error, 'EBUSY', 'EXDEV', 'EPERM')) return overwrite(this.target, this.content);
        throw error;
      }
    }
    // The rename lasts through a power cut only once the folder is flushed.
    ifPossible(() => {
      const folder = fs.openSync(dirname(this.target), 'r');
      ifPossible(() => fs.fsyncSync(folder));
      fs.closeSync(folder);
    });
  }

  /** Removes the temporary file, if it is still there. */
  discard(): void {
    ifPossible(() => this.close());
    if (this.temporary !== undefined) fs.rmSync(this.temporary, { force: true });
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

export function replaceSync(path: string, content: Content): void {
  const replacement = new Replacement(path, content);
  try {
    if (replacement.descriptor !== undefined) {
      fs.writeFileSync(replacement.descriptor, content);
      fs.fsyncSync(replacement.descriptor);
    }
    for (const pause of replacement.commit())
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  } finally {
    replacement.discard();
  }
}

/** Gives up where the content `isOutdated` by the time that it would land. */
export async function replace(path: string, content: Content, isOutdated: () => boolean): Promise<void> {
  const replacement = new Replacement(path, content);
  try {
    if (replacement.descriptor !== undefined) {
      await promisify(fs.writeFile)(replacement.descriptor, content);
      await promisify(fs.fsync)(replacement.descriptor);
    }
    const steps = replacement.commit();
    for (let step; !isOutdated() && !(step = steps.next()).done;) await sleep(step.value);
  } finally {
    replacement.discard();
  }
}
