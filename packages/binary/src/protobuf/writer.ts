import {
  asInstance,
  checkNothing,
  checkOmission,
  checkUndefined,
  duplicateMember,
  misfit,
  mismatch,
  variantIndex,
  type WriteWalk,
} from '@datacontract/core';
import { ByteOutput } from '../output';
import { KeptFields } from './kept';
import type { FieldPlan, Level, ListPlan, Messages } from './plan';
import { DELIMITED, headerOf } from './wire';

export class ProtoWriter extends ByteOutput {
  constructor(readonly walk: WriteWalk) {
    super();
  }

  nested(messages: Messages, instance: unknown): void {
    const start = this.open();
    messages.write(this, instance);
    this.close(start);
  }

  message({ slot, plans }: Messages, instance: unknown): void {
    const { walk } = this;
    if (instance === null || instance === undefined) throw misfit(slot.type, instance);
    const { type, top } = plans[variantIndex(slot, instance) + 1];
    const source = walk.enterObject(type, asInstance(type, instance, walk));
    const kept = type.extension && walk.keptIn(type.extension, source, KeptFields);
    for (const { own, start } of this.openSubtypes(top)) {
      this.level(own, source, kept);
      if (start !== undefined) this.close(start);
    }
    walk.leaveObject(type, source, 0, undefined);
  }

  /** A subtype comes first, so that protobuf-net knows what to build. Gives the classes, the lowest first. */
  private openSubtypes(top: Level): { readonly own: Level; readonly start?: number }[] {
    const levels: { own: Level; start?: number }[] = [{ own: top }];
    for (let own = top; own.next; own = own.next) {
      this.varint(headerOf(own.nextNumber as number, DELIMITED));
      levels.unshift({ own: own.next, start: this.open() });
    }
    return levels;
  }

  private level(own: Level, source: object, kept: KeptFields | undefined): void {
    const { keys, level } = this.walk;
    const enums = kept?.byClass.get(own.class)?.enums;
    for (const field of own.fields) {
      keys[level] = field.key;
      const value = field.member?.get(source);
      const unknown = enums?.get(field.number);
      if (unknown && (value === undefined || value === null)) this.raw(unknown);
      else this.field(field, value);
    }
    if (kept) this.keptFields(own, kept);
  }

  private keptFields(own: Level, kept: KeptFields): void {
    this.walk.keys[this.walk.level] = undefined;
    const { numbers = [], runs = [] } = kept.byClass.get(own.class) ?? {};
    for (const number of numbers) if (number in own.byNumber) throw duplicateMember(`field ${number}`);
    for (const run of runs) this.raw(run);
  }

  field(field: FieldPlan, value: unknown): void {
    const { member, slot, list, header, codec, isOmitted } = field;
    if (value === undefined && member) return checkUndefined(member);
    if (value === undefined || value === null) {
      checkNothing(slot, value);
      return member && checkOmission(member, 'null');
    }
    if (list) return this.items(field, list, list.to(value));
    if (isOmitted?.(value)) return;
    this.varint(header);
    if (!codec.messages) return codec.write(this, value);
    // Not through the codec, so that `maxDepth` levels fit the stack.
    const start = this.open();
    codec.messages.write(this, value);
    this.close(start);
  }

  refuseItem({ list }: FieldPlan, item: null | undefined): never {
    throw mismatch((list as ListPlan).collection.item.type.expected, item, 'protobuf has no null in a list');
  }

  private items(field: FieldPlan, { collection, isPacked }: ListPlan, list: unknown): void {
    const { number, header, codec, member } = field;
    const { walk } = this;
    const items = collection.itemsOf(list);
    if (items.length === 0 && member && !isPacked) checkOmission(member, 'an empty list');
    const level = walk.enter(list);
    // protobuf-net does not pack a lone item.
    const packs = isPacked && items.length !== 1;
    if (packs) this.varint(headerOf(number, DELIMITED));
    const start = packs ? this.open() : 0;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      walk.keys[level] = index;
      if (item === null || item === undefined) this.refuseItem(field, item);
      if (!packs) this.varint(header);
      codec.write(this, item);
    }
    if (packs) this.close(start);
    walk.leave();
  }
}
