import {
  ABSENT,
  duplicateMember,
  extensionDataOf,
  type Fallback,
  Fault,
  limitsOf,
  type Member,
  missingMember,
  type Reading,
} from '@datacontract/core';
import { ByteInput } from '../input';
import { ByteWalk } from '../walk';
import { KeptFields } from './kept';
import type { ProtobufOptions } from './options';
import type { FieldPlan, Level, ListPlan, MessagePlan, Messages } from './plan';
import { DELIMITED, narrow, readHeader, skipValue, wrongWireType } from './wire';

export class ProtoReader extends ByteInput {
  readonly walk: ByteWalk;
  private readonly maxDepth: number;
  /** By the walk's level, what the message there has kept. */
  private readonly kept: (KeptFields | undefined)[] = [];

  constructor(bytes: Uint8Array, options: ProtobufOptions, reading: Reading, origin?: number) {
    super(bytes);
    this.walk = new ByteWalk(this, options, reading, origin);
    this.maxDepth = limitsOf(options).maxDepth;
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
    const missing = table.complete(values);
    if (missing >= 0) throw this.missing(plan, missing, level);
    return walk.finishObject(type, values, 0, undefined);
  }

  private keep({ type }: MessagePlan, values: unknown[], level: number): void {
    const kept = this.kept[level];
    if (kept) values[type.members.indexOf(type.extension as Member)] = extensionDataOf(kept);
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
    let current = plans[0].top.class;
    while (this.position < this.end && subtypesOf(current).size > 0) {
      const header = readHeader(this);
      const subtype = subtypesOf(current).get(header >>> 3);
      if (subtype && (header & 7) !== DELIMITED) throw wrongWireType(DELIMITED, header);
      if (subtype) narrow(this);
      else this.skip(header);
      current = subtype ?? current;
    }
    [this.position, this.end, this.mark] = [position, end, mark];
    const plan = plans.find(({ type }) => type.identity?.class === current);
    if (plan) return plan;
    throw new Fault('unknown-type', `expected ${slot.type.expected}, found the fields of ${current?.name}`);
  }

  private skip(header: number): void {
    skipValue(this, header, this.maxDepth - this.walk.level, this.maxDepth);
  }

  private fields(own: Level, values: unknown[], level: number, keeps: boolean): void {
    const { keys } = this.walk;
    let hasSubtype = false;
    while (this.position < this.end) {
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
        if (values[field.index] !== ABSENT) throw duplicateMember(`field ${number}`);
        values[field.index] = field.codec.read(this);
      } else if (own.subtypes.has(number)) {
        if (hasSubtype || !own.next) throw duplicateMember('the field of a subtype');
        hasSubtype = true;
        const outer = narrow(this);
        this.fields(own.next, values, level, keeps);
        this.end = outer;
      } else this.unknown(own, header, level, keeps);
    }
  }

  /** Reads the run of one repeated field that starts here. */
  items({ list, codec, index, key, number, header }: FieldPlan, values: unknown[], level: number): void {
    const { walk } = this;
    const { collection } = list as ListPlan;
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
        collection.add(items, codec.read(this));
      }
      this.end = outer ?? this.end;
    } while (number < 16 && this.position < this.end && this.bytes[this.position] === header);
    walk.leave();
  }

  /** Passes the run of unknown fields that starts with `first`. */
  private unknown(own: Level, first: number, level: number, keeps: boolean): void {
    const start = this.mark;
    const kept = keeps ? (this.kept[level] ??= new KeptFields()).of(own.class) : undefined;
    for (let header = first; ; header = readHeader(this)) {
      const number = header >>> 3;
      if (own.byNumber[number] || own.subtypes.has(number)) {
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
