import { Fault, overLimit } from '@datacontract/core';
import { type ByteInput, malformed } from '../input';
import {
  DECLARED,
  type Instance,
  type Layout,
  type Primitive,
  PRIMITIVES,
  type PrimitiveType,
  RECORD,
  type Target,
  type Value,
  type Vector,
} from './graph';

/** Single, jagged and rectangular arrays, then the same three with lower bounds. */
const FIRST_OFFSET_KIND = 3;
const LAST_ARRAY_KIND = 5;
const MAX_RANK = 32;

export interface Graph {
  readonly root: Value;
  readonly byId: ReadonlyMap<number, Target>;
}

/** Reads the records of one document. Every list grows only as its items are read. */
export class Parser {
  private readonly byId = new Map<number, Target>();
  private depth = 0;

  constructor(
    private readonly input: ByteInput,
    private readonly maxDepth: number,
  ) {}

  parse(): Graph {
    const { input } = this;
    const isHeader = input.end >= 17 && input.byte() === RECORD.header;
    const [id = 0, , major, minor] = isHeader
      ? [input.int32(), input.int32(), input.int32(), input.int32()]
      : [];
    if (major !== 1 || minor !== 0) throw malformed("expected BinaryFormatter's header, found other bytes");
    for (let type = this.recordType(); type !== RECORD.end; type = this.recordType()) {
      const { kind } = this.record(type);
      if (kind === 'null' || kind === 'reference') throw malformed(`expected an object, found a ${kind}`);
    }
    input.mark = input.position;
    // `MemoryStream.GetBuffer()` leaves zeros after the end.
    if (input.bytes.subarray(input.position).some((byte) => byte !== 0))
      throw malformed('expected the end of the file, found more');
    return { root: { kind: 'reference', id, offset: 0 }, byId: this.byId };
  }

  /** Passes the names of assemblies, which nothing needs. */
  private recordType(): number {
    const { input } = this;
    for (;;) {
      input.mark = input.position;
      const type = input.byte();
      if (type !== RECORD.library) return type;
      input.take(4);
      input.take(input.count());
    }
  }

  private record(type: number): Value {
    const { input } = this;
    const offset = input.mark;
    switch (type) {
      case RECORD.null:
        return { kind: 'null', count: 1, offset };
      case RECORD.fewNulls:
      case RECORD.manyNulls:
        return { kind: 'null', count: type === RECORD.fewNulls ? input.byte() : this.size(), offset };
      case RECORD.reference:
        return { kind: 'reference', id: input.int32(), offset };
      case RECORD.primitive:
        return this.primitive(this.primitiveType(), offset);
      case RECORD.string:
        return this.define(input.int32(), {
          kind: 'primitive',
          type: 'String',
          value: input.string(),
          offset,
        });
      case RECORD.classWithId:
        return this.instance(input.int32(), this.layoutOf(input.int32()), offset);
      case RECORD.systemClass:
      case RECORD.class:
        return this.instance(input.int32(), this.layout(type === RECORD.class), offset);
      case RECORD.primitiveArray:
        return this.vector(input.int32(), this.size(), this.primitiveType(), offset);
      case RECORD.objectArray:
      case RECORD.stringArray:
        return this.vector(input.int32(), this.size(), undefined, offset);
      case RECORD.array:
        return this.array(input.int32(), offset);
      case RECORD.untypedClass:
      case RECORD.untypedSystemClass:
        throw malformed(
          "expected a class with its members' types, found none; write it with FormatterTypeStyle.TypesAlways",
        );
      default:
        throw malformed(`expected the record of a value, found the record type ${type}`);
    }
  }

  private define<T extends Target>(id: number, target: T): T {
    if (this.byId.has(id)) throw new Fault('bad-reference', `expected each id once, found ${id} again`);
    this.byId.set(id, target);
    return target;
  }

  private size(): number {
    const size = this.input.int32();
    if (size < 0) throw malformed(`expected a length, found ${size}`);
    return size;
  }

  /** An array of any shape. Only one that is bound to a member must be plain. */
  private array(id: number, offset: number): Vector {
    const { input } = this;
    const kind = input.byte();
    const rank = input.int32();
    if (kind > LAST_ARRAY_KIND || rank < 1 || rank > MAX_RANK)
      throw malformed(`expected an array's shape, found the kind ${kind} with ${rank} dimensions`);
    let size = 1;
    for (let left = rank; left > 0; left--) size *= this.size();
    if (!(size < 2 ** 31)) throw malformed(`expected a length, found ${size}`);
    let isShaped = rank > 1;
    for (let left = kind >= FIRST_OFFSET_KIND ? rank : 0; left > 0; left--)
      if (input.int32() !== 0) isShaped = true;
    return this.vector(id, size, this.declaredType(input.byte()), offset, isShaped);
  }

  private primitiveType(): PrimitiveType {
    const code = this.input.byte();
    const type = PRIMITIVES[code];
    if (!type) throw malformed(`expected a primitive type, found the code ${code}`);
    return type;
  }

  /** Only a primitive type decides how a value is laid out. */
  private declaredType(declared: number): PrimitiveType | undefined {
    const { input } = this;
    if (declared > DECLARED.primitiveArray)
      throw malformed(`expected a member's type, found the code ${declared}`);
    if (declared === DECLARED.primitive) return this.primitiveType();
    if (declared === DECLARED.primitiveArray) this.primitiveType();
    if (declared === DECLARED.systemClass || declared === DECLARED.class) input.take(input.count());
    if (declared === DECLARED.class) input.take(4);
    return undefined;
  }

  private layout(hasLibrary: boolean): Layout {
    const { input } = this;
    const name = input.string();
    const names: string[] = [];
    for (let left = this.size(); left > 0; left--) names.push(input.string());
    const declared = input.copy(names.length);
    const members = names.map((member, index) => ({
      name: member,
      primitive: this.declaredType(declared[index]),
    }));
    if (hasLibrary) input.take(4);
    return { name, members };
  }

  private layoutOf(id: number): Layout {
    const first = this.byId.get(id);
    if (first?.kind === 'instance') return first.layout;
    throw new Fault('bad-reference', `expected the id of an earlier instance, found ${id}`);
  }

  private inner(primitive: PrimitiveType | undefined): Value {
    const { input } = this;
    if (primitive) return this.primitive(primitive, (input.mark = input.position));
    if (++this.depth > this.maxDepth) throw overLimit('maxDepth', this.maxDepth);
    const value = this.record(this.recordType());
    this.depth--;
    return value;
  }

  private instance(id: number, layout: Layout, offset: number): Instance {
    const instance = this.define<Instance>(id, { kind: 'instance', layout, values: [], offset });
    for (const { primitive } of layout.members) {
      const value = this.inner(primitive);
      if (value.kind === 'null' && value.count !== 1)
        throw malformed("expected one member's value, found a run of nulls");
      instance.values.push(value);
    }
    return instance;
  }

  private vector(
    id: number,
    size: number,
    item: PrimitiveType | undefined,
    offset: number,
    isShaped = false,
  ): Vector {
    if (item === 'Byte')
      return this.define(id, { kind: 'array', item, items: this.input.copy(size), offset, isShaped });
    const items: Value[] = [];
    const vector = this.define<Vector>(id, { kind: 'array', item, items, offset, isShaped });
    for (let left = size; left > 0;) {
      const value = this.inner(item);
      // The array counts the halves of a character such as an emoji, and the file has it whole.
      const parts = item === 'Char' ? ((value as Primitive).value as string).split('') : undefined;
      left -= value.kind === 'null' ? value.count : (parts?.length ?? 1);
      if (left < 0)
        throw malformed(
          `expected no more ${parts ? 'characters' : 'nulls'} than the array has room for, found more`,
        );
      if (parts) items.push(...parts.map((part) => ({ ...(value as Primitive), value: part })));
      else items.push(value);
    }
    return vector;
  }

  private primitive(type: PrimitiveType, offset: number): Primitive {
    return { kind: 'primitive', type, value: this.primitiveValue(type), offset };
  }

  private primitiveValue(type: PrimitiveType): Primitive['value'] {
    const { input } = this;
    switch (type) {
      case 'Boolean':
        return input.byte() !== 0;
      case 'Byte':
        return input.byte();
      case 'SByte':
        return (input.byte() << 24) >> 24;
      case 'Int16':
        return ((input.byte() | (input.byte() << 8)) << 16) >> 16;
      case 'UInt16':
        return input.byte() | (input.byte() << 8);
      case 'Int32':
        return input.int32();
      case 'UInt32':
        return input.int32() >>> 0;
      case 'Single':
        return input.float();
      case 'Double':
        return input.eight().getFloat64(0, true);
      case 'Decimal':
        return input.string();
      case 'Char':
        // The first byte of a character in UTF-8 has as many ones in front as the character has bytes.
        return input.utf8(Math.max(1, Math.clz32(~(input.bytes[input.position] << 24))));
      case 'Int64':
      case 'TimeSpan':
        return input.eight().getBigInt64(0, true);
      default:
        return input.eight().getBigUint64(0, true);
    }
  }
}
