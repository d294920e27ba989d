import {
  ABSENT,
  type ClassOf,
  duplicateMember,
  type Fallback,
  Fault,
  limitsOf,
  type MapType,
  type Member,
  missingMember,
  type Reading,
} from '@datacontract/core';
import { ByteInput } from '../input';
import { ByteOutput } from '../output';
import { ByteWalk } from '../walk';
import { KeptFields } from './kept';
import type { ProtobufOptions } from './options';
import type { FieldPlan, Level, ListPlan, MessagePlan, Messages } from './plan';
import { DELIMITED, narrow, readHeader, skipValue, wrongWireType } from './wire';

const MAX_COPIES = 64;

/** A class whose fields go on after those of its subtype. */
interface Base {
  readonly own: Level;
  readonly subtypeHeader: number;
  readonly end: number;
  readonly base: Base | undefined;
}

export class ProtoReader extends ByteInput {
  readonly walk: ByteWalk;
  private readonly maxDepth: number;
  /** Merging copies, and a message of merged messages would otherwise copy its bytes at each level. */
  private copiesLeft: number;
  /** By the walk's level, what the message there has kept. */
  private readonly kept: (KeptFields | undefined)[] = [];

  constructor(bytes: Uint8Array, options: ProtobufOptions, reading: Reading, origin?: number) {
    super(bytes);
    this.walk = new ByteWalk(this, options, reading, origin);
    this.maxDepth = limitsOf(options).maxDepth;
    this.copiesLeft = MAX_COPIES * bytes.length;
  }

  /** A root that is no message. */
  lone(level: Level, absent: Fallback | undefined): unknown {
    const values: unknown[] = [ABSENT];
    const { list } = level.fields[0];
    this.fields(level, values, this.walk.enter(), false);
    if (values[0] !== ABSENT) return list ? list.from(list.collection.finish(values[0])) : values[0];
    if (absent) return absent();
    throw missingMember('field 1', undefined);
  }

  nested(messages: Messages): unknown {
    const outer = narrow(this);
    const instance = messages.read(this);
    this.end = outer;
    return instance;
  }

  /** Reads up to `end`. */
  message(messages: Messages): unknown {
    const { walk, mark } = this;
    const [declared] = messages.plans;
    const plan = declared.top.subtypes.size === 0 ? declared : this.concrete(messages);
    walk.checkConcrete(plan.type);
    return this.finish(plan, plan.table.start(), walk.enter(), mark);
  }

  /** Reads the rest of the message that starts at `mark`, and builds it. */
  finish(plan: MessagePlan, values: unknown[], level: number, mark: number): unknown {
    const { walk } = this;
    const { type, lists, table } = plan;
    this.fields(plan.top, values, level, type.extension !== undefined);
    this.mark = mark;
    for (let position = 0; position < lists.length; position++) {
      const { index, list, key } = lists[position];
      walk.keys[level] = key;
      if (values[index] !== ABSENT) values[index] = list?.from(list.collection.finish(values[index]));
    }
    if (type.extension) this.keep(plan, values, level);
    if (type.isEntry) this.completeEntry(plan, values, level);
    const missing = table.complete(values);
    if (missing >= 0) throw this.missing(plan, missing, level);
    return walk.finishObject(type, values, 0, undefined);
  }

  /** A map's entry may leave out a key or a value that is all zeros, such as an empty message. */
  private completeEntry({ top, table }: MessagePlan, values: unknown[], level: number): void {
    for (const { index, key, codec } of top.fields) {
      if (values[index] !== ABSENT || table.mayBeAbsent(index)) continue;
      this.walk.keys[level] = key;
      values[index] = this.readFrom(new Uint8Array(8), () => codec.read(this));
    }
  }

  /** Lets `read` take other bytes for the input. A fault in them is reported at the mark. */
  private readFrom<T>(other: Uint8Array, read: () => T): T {
    const { bytes, position, end, mark } = this;
    [this.bytes, this.position, this.end] = [other, 0, other.length];
    try {
      return read();
    } finally {
      [this.bytes, this.position, this.end, this.mark] = [bytes, position, end, mark];
    }
  }

  /** Whether the field at the position, whose header is one byte, is to be merged with a later one. */
  startsMerge(header: number): boolean {
    this.mark = this.position++;
    const merges = this.merges(header);
    this.position--;
    return merges;
  }

  /** Whether the field whose header was just read stands again in its message. */
  private recurs(header: number): boolean {
    const { position, mark } = this;
    let isFound = false;
    for (this.take(this.count()); this.position < this.end && !isFound;) {
      const next = readHeader(this);
      isFound = next === header;
      this.skip(next);
    }
    this.position = position;
    this.mark = mark;
    return isFound;
  }

  /** Reads a message that stands several times. Its parts one after another are the merged message. */
  private merged<T>(header: number, read: () => T): T {
    const { mark } = this;
    const joined = new ByteOutput();
    const start = joined.open();
    const addPart = (): number => (
      joined.raw(this.bytes.subarray(this.take(this.count()), this.position)),
      this.position
    );
    const afterFirst = addPart();
    while (this.position < this.end) {
      const next = readHeader(this);
      if (next === header) addPart();
      else this.skip(next);
    }
    joined.close(start);
    [this.position, this.mark] = [afterFirst, mark];
    if ((this.copiesLeft -= joined.length) < 0)
      throw new Fault(
        'too-large',
        'expected a message that stands once, found repeats at too many levels to merge',
      );
    return this.readFrom(joined.finish(), read);
  }

  private merges(header: number): boolean {
    return !this.walk.isStrict && this.recurs(header);
  }

  private keep({ type }: MessagePlan, values: unknown[], level: number): void {
    const kept = this.kept[level];
    if (kept) values[type.members.indexOf(type.extension as Member)] = this.walk.extensionDataOf(kept);
    this.kept[level] = undefined;
  }

  private missing({ top }: MessagePlan, index: number, level: number): Fault {
    let field: FieldPlan | undefined;
    for (let one: Level | undefined = top; one; one = one.next)
      field ??= one.fields.find((other) => other.index === index);
    this.walk.keys[level] = field?.key;
    return missingMember(`field ${field?.number}`, undefined);
  }

  /** Looks ahead for the fields that name a subtype, since the members depend on it. */
  private concrete({ plans, subtypesOf, slot }: Messages): MessagePlan {
    const { position, end, mark } = this;
    const current = this.lowestSubtype(plans[0].top.class, subtypesOf);
    [this.position, this.end, this.mark] = [position, end, mark];
    const plan = plans.find(({ type }) => type.identity?.class === current);
    if (plan) return plan;
    throw new Fault('unknown-type', `expected ${slot.type.expected}, found the fields of ${current?.name}`);
  }

  private lowestSubtype(base: ClassOf | undefined, subtypesOf: Messages['subtypesOf']): ClassOf | undefined {
    while (this.position < this.end && subtypesOf(base).size > 0) {
      const header = readHeader(this);
      const subtype = subtypesOf(base).get(header >>> 3);
      if (!subtype) this.skip(header);
      else if ((header & 7) !== DELIMITED) throw wrongWireType(DELIMITED, header);
      else {
        const inside = (): ClassOf | undefined => (narrow(this), this.lowestSubtype(subtype, subtypesOf));
        return this.merges(header) ? this.merged(header, inside) : inside();
      }
    }
    return base;
  }

  private skip(header: number): void {
    skipValue(this, header, this.maxDepth - this.walk.level, this.maxDepth);
  }

  /** A subtype's fields are read in the same loop, so that `maxDepth` levels fit the stack. */
  private fields(top: Level, values: unknown[], level: number, keeps: boolean): void {
    const { keys } = this.walk;
    let own = top;
    let base: Base | undefined;
    let subtypeHeader: number | undefined;
    while (this.position < this.end || base) {
      if (base && this.position >= this.end) {
        ({ own, subtypeHeader, end: this.end, base } = base);
        continue;
      }
      keys[level] = undefined;
      const header = readHeader(this);
      const number = header >>> 3;
      const field = own.byNumber[number] as FieldPlan | undefined;
      if (field?.list) {
        this.position = this.mark;
        this.items(field, values, level);
      } else if (field) {
        keys[level] = field.key;
        if (header !== field.header) throw wrongWireType(field.codec.wireType, header);
        const isAgain = values[field.index] !== ABSENT;
        if (isAgain && this.walk.isStrict)
          throw duplicateMember(`field ${number}`, 'drop strict, and the last one wins');
        if (field.isOpen) this.openEnum(own, field, values, level, keeps);
        else if (field.merges && isAgain) this.skip(header);
        else if (field.merges && this.merges(header))
          values[field.index] = this.merged(header, () => field.codec.read(this));
        else if (!field.codec.messages) values[field.index] = field.codec.read(this);
        else values[field.index] = this.nested(field.codec.messages);
      } else if (!own.subtypes.has(number)) this.unknown(own, header, level, keeps);
      else if (header === subtypeHeader && !this.walk.isStrict) this.skip(header);
      else if (subtypeHeader !== undefined || !own.next) throw duplicateMember('the field of a subtype');
      else if (this.merges(header))
        this.mergedSubtype(own.next, (subtypeHeader = header), values, level, keeps);
      else {
        base = { own, subtypeHeader: header, end: narrow(this), base };
        own = own.next;
      }
    }
  }

  private mergedSubtype(own: Level, header: number, values: unknown[], level: number, keeps: boolean): void {
    this.merged(header, () => (narrow(this), this.fields(own, values, level, keeps)));
  }

  private openEnum(own: Level, field: FieldPlan, values: unknown[], level: number, keeps: boolean): void {
    const { position, mark } = this;
    const { codec, index, number } = field;
    if (codec.isNamed?.(this)) {
      this.position = position;
      values[index] = codec.read(this);
      this.kept[level]?.byClass.get(own.class)?.enums.delete(number);
      return;
    }
    values[index] = ABSENT;
    this.walk.keys[level] = undefined;
    this.walk.unknown(
      'property',
      String(number),
      undefined,
      undefined,
      `the enum of ${field.key} lacks its value`,
    );
    const bytes = new Uint8Array(this.bytes.subarray(mark, this.position));
    if (keeps) (this.kept[level] ??= new KeptFields()).of(own.class).enums.set(number, bytes);
  }

  /** Reads the run of one repeated field that starts here. */
  items({ list, codec, index, key, number, header }: FieldPlan, values: unknown[], level: number): void {
    const { walk } = this;
    const { collection } = list as ListPlan;
    const add = 'put' in collection && !walk.isStrict ? (collection as MapType).put : collection.add;
    const items = values[index] === ABSENT ? (values[index] = collection.empty()) : values[index];
    let count = (items as unknown[]).length ?? (items as Set<unknown>).size ?? 0;
    walk.keys[level] = key;
    const inner = walk.enter();
    do {
      const found = readHeader(this);
      if (found !== header && (found & 7) !== DELIMITED) throw wrongWireType(codec.wireType, found);
      const outer = found === header ? undefined : narrow(this);
      for (
        let more = outer === undefined || this.position < this.end;
        more;
        more = outer !== undefined && this.position < this.end
      ) {
        if (outer !== undefined) this.mark = this.position;
        walk.keys[inner] = count++;
        add(items, codec.read(this));
      }
      this.end = outer ?? this.end;
    } while (number < 16 && this.position < this.end && this.bytes[this.position] === header);
    walk.leave();
  }

  /** Passes the run of unknown fields that starts with `first`. */
  private unknown(own: Level, first: number, level: number, keeps: boolean): void {
    const start = this.mark;
    const isHidden = own.hidden.has(first >>> 3);
    const kept = keeps && !isHidden ? (this.kept[level] ??= new KeptFields()).of(own.class) : undefined;
    for (let header = first; ; header = readHeader(this)) {
      const number = header >>> 3;
      if (own.byNumber[number] || own.subtypes.has(number) || own.hidden.has(number) !== isHidden) {
        this.position = this.mark;
        break;
      }
      this.walk.unknown('property', String(number));
      this.skip(header);
      kept?.numbers.add(number);
      if (this.position === this.end) break;
    }
    kept?.runs.push(new Uint8Array(this.bytes.subarray(start, this.position)));
  }
}
