import { XML } from './names';

interface Undo {
  readonly prefix: string;
  readonly uri: string;
  readonly outer: string | undefined;
  readonly serial: number;
}

let lastSerial = 0;

const BUILT_IN = new Map([['xml', XML]]);

/** The namespace declarations in force. A lookup takes the same time at any depth, unlike that of saxes. */
export class NamespaceScope {
  defaultNamespace = '';
  /** Stays the same for as long as the same declarations are in force, and is that of no other scope with any. */
  serial = 0;
  /** Shared until a prefix is declared. */
  private uris = BUILT_IN;
  private readonly undo: Undo[] = [];
  /** The last answer of `prefixOf`, since neighbours mostly share a namespace. */
  private lastUri: string | undefined;
  private lastPrefix: string | undefined;

  /** Pass it to `restore` when the element ends. */
  get mark(): number {
    return this.undo.length;
  }

  declare(prefix: string, uri: string): void {
    this.undo.push({ prefix, uri, outer: this.uriOf(prefix), serial: this.serial });
    this.serial = ++lastSerial;
    this.bind(prefix, uri);
  }

  /** By prefix, what was declared after `mark`. */
  declaredSince(mark: number): [prefix: string, uri: string][] {
    return this.undo.slice(mark).map(({ prefix }) => [prefix, this.uriOf(prefix) as string]);
  }

  /** All in their order, also those that a later one hides. */
  declarations(): [prefix: string, uri: string][] {
    return this.undo.map(({ prefix, uri }) => [prefix, uri]);
  }

  restore(mark: number): void {
    while (this.undo.length > mark) {
      const last = this.undo.pop() as Undo;
      this.bind(last.prefix, last.outer);
      this.serial = last.serial;
    }
  }

  uriOf(prefix: string): string | undefined {
    return prefix === '' ? this.defaultNamespace : this.uris.get(prefix);
  }

  /** A prefix other than the empty one. */
  prefixOf(uri: string): string | undefined {
    if (uri === this.lastUri) return this.lastPrefix;
    this.lastUri = uri;
    for (const [prefix, bound] of this.uris) if (bound === uri) return (this.lastPrefix = prefix);
    return (this.lastPrefix = undefined);
  }

  hasLaterPrefixForDefault(): boolean {
    for (let index = this.undo.length - 1; index >= 0 && this.undo[index].prefix !== ''; index--) {
      if (this.uris.get(this.undo[index].prefix) === this.defaultNamespace) return true;
    }
    return false;
  }

  private bind(prefix: string, uri: string | undefined): void {
    this.lastUri = undefined;
    if (prefix !== '' && this.uris === BUILT_IN) this.uris = new Map(BUILT_IN);
    if (prefix === '') this.defaultNamespace = uri ?? '';
    else if (uri === undefined) this.uris.delete(prefix);
    else this.uris.set(prefix, uri);
  }
}
