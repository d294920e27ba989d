import { SerializationError } from '../errors';
import { Fault, quote } from '../fault';
import type { Position } from './lines';

/** Deep enough for real data, and shallow enough for the call stack. */
const MAX_DEPTH = 1000;

export function checkDepth(level: number): void {
  if (level > MAX_DEPTH)
    throw new Fault('too-deep', `expected at most ${MAX_DEPTH} levels of nesting, found more`);
}

/** A property's name, an item's index, or a map's key. */
export type PathKey = string | number | { readonly key: string } | undefined;

function segment(key: PathKey): string {
  if (key === undefined) return '';
  if (typeof key === 'string') return `.${key}`;
  return `[${typeof key === 'number' ? key : quote(key.key)}]`;
}

/** Where a reader or a writer is in the value. A fault leaves it there, so the path is built only on failure. */
export class Walk {
  /** A container at level `n` sets `keys[n]` as it goes through its content. */
  readonly keys: PathKey[] = [undefined];
  protected depth = 0;

  constructor(private readonly root: string) {}

  /** Returns the new level. */
  protected descend(): number {
    const level = ++this.depth;
    checkDepth(level);
    this.keys[level] = undefined;
    return level;
  }

  leave(): void {
    this.depth--;
  }

  path(): string {
    const segments = this.keys
      .slice(0, this.depth + 1)
      .map(segment)
      .filter(Boolean);
    if (segments.length > 40) segments.splice(20, segments.length - 40, '…');
    return this.root + segments.join('');
  }

  /** Turns a fault into the public error. Any other exception passes as it is. */
  protected located(error: unknown, position?: Position): unknown {
    if (!(error instanceof Fault)) return error;
    return new SerializationError(error.message, {
      code: error.code,
      path: this.path(),
      cause: error.cause,
      ...position,
    });
  }
}
