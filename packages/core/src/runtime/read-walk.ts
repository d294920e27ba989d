import { Fault, quote } from '../fault';
import { slotAccepts } from '../model/slots';
import type { ContractType, Slot, TypeModel } from '../model/types';
import { Lines, type Position } from './lines';
import { cycleThroughFactory, OpenReferences, type Shared } from './sharing';
import { Walk } from './walk';
import { abstractFault } from './write-walk';

/** Something in a document that the contract has no member for. */
export interface UnknownMember {
  readonly kind: 'element' | 'attribute' | 'text' | 'property';
  /** Without a prefix. For text it is `#text`. */
  readonly name: string;
  readonly namespace: string | undefined;
  /** The path of the object that holds it. */
  readonly path: string;
  readonly line: number | undefined;
  readonly column: number | undefined;
}

/** The text that is being read. */
export interface Source {
  /** The offset of what is being looked at, which is where a fault is reported. */
  mark: number;
  /** Reads on to the end, and throws if the text is malformed. */
  checkRest(): void;
}

/** The state of one call of a reader that no format changes: the path, shared objects and callbacks. */
export class ReadWalk extends Walk {
  readonly references = new OpenReferences();
  private readonly lines: Lines | undefined;
  private shared: Map<string, Shared> | undefined;
  /** `@OnDeserialized` callbacks that wait for a cycle to close. */
  private readonly deferred: (() => void)[] = [];

  /** Without `text`, errors have no line and column. */
  constructor(
    root: string,
    private readonly source: Source,
    text: string | undefined,
    private readonly onUnknown: ((unknown: UnknownMember) => void) | undefined,
  ) {
    super(root);
    this.lines = text === undefined ? undefined : new Lines(text);
  }

  /** Steps into a container and returns its level. */
  enter(): number {
    return this.descend();
  }

  get reportsUnknown(): boolean {
    return this.onUnknown !== undefined;
  }

  /** Reports what stands at the source's mark. */
  unknown(kind: UnknownMember['kind'], name: string, namespace?: string): void {
    if (!this.onUnknown) return;
    const position = this.position();
    this.onUnknown({
      kind,
      name,
      namespace,
      path: this.path(),
      line: position?.line,
      column: position?.column,
    });
  }

  share(id: string, type: TypeModel, instance?: unknown): Shared {
    this.shared ??= new Map();
    if (this.shared.has(id))
      throw new Fault('bad-reference', `expected each id once, found ${quote(id)} again`);
    const shared: Shared = { id, type, instance, isOpen: true, awaits: [] };
    this.shared.set(id, shared);
    return shared;
  }

  knows(id: string): boolean {
    return this.shared?.has(id) ?? false;
  }

  resolve(id: string, slot: Slot): unknown {
    const shared = this.shared?.get(id);
    if (!shared) throw new Fault('bad-reference', `expected the id of an earlier object, found ${quote(id)}`);
    if (shared.type.kind === 'contract') shared.instance ??= shared.type.allocate?.();
    if (shared.instance === undefined) throw cycleThroughFactory(shared.type);
    if (!slotAccepts(slot, shared.instance)) {
      throw new Fault(
        'bad-reference',
        `expected ${slot.type.expected}, found that ${quote(id)} is the id of ${shared.type.expected}`,
      );
    }
    this.references.refer(shared);
    return shared.instance;
  }

  checkConcrete(type: ContractType): void {
    if (type.abstractBecause) throw abstractFault(type);
  }

  checkVersion(type: ContractType, found: string): void {
    if (!/^\d+$/.test(found))
      throw new Fault('invalid-value', `expected a version number, found ${quote(found)}`);
    if (Number(found) <= (type.version ?? Infinity)) return;
    throw new Fault(
      'newer-version',
      `expected version ${type.version} or older, found version ${found}; update the program`,
    );
  }

  /** Steps out of an object and builds it. `mark` is the number of pending references at its start. */
  finishObject(
    type: ContractType,
    values: readonly unknown[],
    mark: number,
    shared: Shared | undefined,
  ): object {
    this.depth--;
    if (!type.allocate && !type.isEntry) this.references.checkComplete(type, mark);
    const instance = type.create(values, shared?.instance as object | undefined);
    if (shared) this.finishShared(shared, instance, mark);
    const { afterRead } = type;
    if (afterRead && this.references.pending.length === mark) afterRead(instance);
    else if (afterRead) this.deferred.push(() => afterRead(instance));
    return instance;
  }

  finishShared<T>(shared: Shared, instance: T, mark: number): T {
    shared.instance = instance;
    this.references.close(shared, mark);
    if (this.references.pending.length === 0) for (const callback of this.deferred.splice(0)) callback();
    return instance;
  }

  private position(): Position | undefined {
    return this.lines?.positionOf(this.source.mark);
  }

  /** Runs a reader. A malformed document is reported as such, even where its damage first looks like a bad value. */
  run<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      const first = this.located(error, error instanceof Fault ? this.position() : undefined);
      if (!(error instanceof Fault) || error.code === 'syntax' || error.code === 'too-deep') throw first;
      try {
        this.source.checkRest();
      } catch (syntax) {
        throw this.located(syntax, this.position());
      }
      throw first;
    }
  }
}
