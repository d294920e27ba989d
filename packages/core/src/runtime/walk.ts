import type { SerializationError } from '../errors';
import { located, type Place, quote } from '../fault';
import type { FormatOptions } from '../format';
import { asLimitFault, limitsOf, overLimit } from '../limits';

/** A property's name, an item's index, or a map's key. */
export type PathKey = string | number | { readonly key: string } | undefined;

const keysOfErrors = new WeakMap<SerializationError, readonly NonNullable<PathKey>[]>();

/** The steps that an error's `path` spells, with none cut out. */
export function pathKeysOf(error: SerializationError): readonly NonNullable<PathKey>[] {
  return keysOfErrors.get(error) ?? [];
}

function segment(key: PathKey): string {
  if (key === undefined) return '';
  if (typeof key === 'string') return /^\d+$/.test(key) ? `[${key}]` : `.${key}`;
  return `[${typeof key === 'number' ? key : quote(key.key)}]`;
}

/** Where a reader or a writer is in the value. A fault leaves it there, so the path is built only on failure. */
export class Walk {
  /** A container at level `n` sets `keys[n]` as it goes through its content. */
  readonly keys: PathKey[] = [undefined];
  protected depth = 0;
  readonly maxDepth: number;

  constructor(
    private readonly root: string,
    options: FormatOptions,
  ) {
    this.maxDepth = limitsOf(options).maxDepth;
  }

  get level(): number {
    return this.depth;
  }

  /** Returns the new level. */
  protected descend(): number {
    const level = ++this.depth;
    if (level > this.maxDepth) throw overLimit('maxDepth', this.maxDepth);
    this.keys[level] = undefined;
    return level;
  }

  leave(): void {
    this.depth--;
  }

  private keysSoFar(): NonNullable<PathKey>[] {
    return this.keys.slice(0, this.depth + 1).filter((key) => key !== undefined);
  }

  path(): string {
    const keys = this.keysSoFar();
    const spell = (part: readonly PathKey[]): string => part.map(segment).join('');
    return (
      this.root + (keys.length > 40 ? `${spell(keys.slice(0, 20))}…${spell(keys.slice(-20))}` : spell(keys))
    );
  }

  protected located(error: unknown, place?: Omit<Place, 'path'>): unknown {
    const fault = asLimitFault(error);
    const result = located(fault, { path: this.path(), ...place });
    if (result !== fault) keysOfErrors.set(result as SerializationError, this.keysSoFar());
    return result;
  }
}
