import {
  checkNothing,
  checkUndefined,
  type Chosen,
  describe,
  Fault,
  misfit,
  variantIndex,
  type WriteWalk,
} from '@datacontract/core';
import {
  type ChoicePlan,
  type DictionaryPlan,
  type Gap,
  GAPS,
  ID_KEY,
  type ListPlan,
  type ObjectPlan,
  type PairsPlan,
  REFERENCE_KEY,
  type SlotPlan,
  type SurrogatePlan,
  TYPE_KEY,
  VALUE_KEY,
  type ValuePlan,
  type VariantPlan,
  VERSION_KEY,
} from './plan';
import { quoteString } from './scalars';

/** An integer beyond 2^53 gets an exponent, or `t.any` would read it back as a bigint. */
export function plainNumber(value: number): string {
  if (Object.is(value, -0)) return '-0';
  return Number.isInteger(value) && !Number.isSafeInteger(value) ? value.toExponential() : String(value);
}

/** A plain object whose own keys would be taken for ours needs a wrapper. */
function looksTagged(record: Record<string, unknown>): boolean {
  const reference = record[REFERENCE_KEY];
  return Object.hasOwn(record, TYPE_KEY) || (typeof reference === 'string' && /^\d+$/.test(reference));
}

export class JsonWriter {
  out = '';
  /** A line break and the current indentation; empty when the output is one line. */
  private newline: string;
  private readonly space: string;

  constructor(
    private readonly walk: WriteWalk,
    private readonly indent: string,
  ) {
    this.newline = indent && '\n';
    this.space = indent && ' ';
  }

  slot(plan: SlotPlan, value: unknown): void {
    if (value === null || value === undefined) {
      checkNothing(plan.slot, value);
      this.out += 'null';
    } else if (plan.scalar) {
      this.out += plan.scalar.write(value);
    } else if (plan.variants) {
      const index = variantIndex(plan.slot, value);
      if (index < 0) this.value(plan.value, value);
      else this.variant(plan.variants.all[index], plan.variants.key, value);
    } else {
      this.value(plan.value, value);
    }
  }

  private value(plan: ValuePlan, value: unknown): void {
    switch (plan.kind) {
      case 'object':
        return this.object(plan, value as object, undefined);
      case 'list':
        return this.list(plan, value);
      case 'dictionary':
        return this.dictionary(plan, value);
      case 'pairs':
        return this.pairs(plan, value);
      case 'choice':
        return this.choice(plan, value);
      case 'surrogate':
        return this.surrogate(plan, value);
      case 'scalar':
        this.out += plan.codec.write(value);
    }
  }

  private variant({ value: plan, tag, plain }: VariantPlan, key: string, value: unknown): void {
    if (plain === 'number' && Number.isFinite(value) && plan.kind === 'scalar') {
      plan.codec.write(value);
      this.out += plainNumber(value as number);
    } else if (
      plain &&
      plain !== 'number' &&
      !(plain === 'object' && looksTagged(value as Record<string, unknown>))
    ) {
      this.value(plan, value);
    } else if (plan.kind === 'object') {
      this.object(plan, value as object, this.property(key) + tag);
    } else {
      const outer = this.deepen();
      this.out += `{${this.newline}${this.property(key)}${tag},${this.newline}${this.property(VALUE_KEY)}`;
      this.value(plan, value);
      this.close(outer, '}');
    }
  }

  private property(key: string): string {
    return `${quoteString(key)}:${this.space}`;
  }

  /** Returns the outer line break, for `close`. */
  private deepen(): string {
    const outer = this.newline;
    if (outer) this.newline = outer + this.indent;
    return outer;
  }

  private close(outer: string, closer: string): void {
    this.newline = outer;
    this.out += outer + closer;
  }

  /** Ends a container whose entries each wrote their own opener or comma. */
  private end(outer: string, isEmpty: boolean, brackets: '{}' | '[]'): void {
    this.newline = outer;
    this.out += isEmpty ? brackets : outer + brackets[1];
  }

  private object(plan: ObjectPlan, instance: object, typeProperty: string | undefined): void {
    const { type, members } = plan;
    const { walk } = this;
    if (!type.accepts(instance)) throw misfit(type, instance);
    const isTracked = walk.tracks(type);
    const reference = isTracked ? walk.referenceTo(instance) : undefined;
    const outer = this.deepen();
    if (reference !== undefined) {
      this.out += `{${this.newline}${this.property(REFERENCE_KEY)}"${reference}"`;
      return this.close(outer, '}');
    }
    const mark = walk.references.pending.length;
    const shared = isTracked ? walk.share(instance, type) : undefined;
    const source = walk.enterObject(type, instance);
    const { level, keys } = walk;
    const { newline, space } = this;
    let gap: Gap = 0;
    if (shared || typeProperty || type.version !== undefined) {
      const header = [
        shared && `${this.property(ID_KEY)}"${shared.id}"`,
        typeProperty,
        type.version !== undefined && this.property(VERSION_KEY) + type.version,
      ];
      this.out += `{${newline}${header.filter(Boolean).join(`,${newline}`)}`;
      gap = 1;
    }
    for (let position = 0; position < members.length; position++) {
      const { member, prefix, gaps, stringGaps, content, isDefault } = members[position];
      keys[level] = member.key;
      const value = member.get(source);
      if (value === undefined) checkUndefined(member);
      if (value === undefined || isDefault?.(value)) continue;
      const unquoted = space === '' && value !== null ? content.scalar?.unquoted : undefined;
      if (unquoted) {
        this.out = this.out + stringGaps[gap] + unquoted(value);
        gap = 2;
      } else {
        this.out += space === '' ? gaps[gap] : GAPS[gap] + newline + prefix + space;
        gap = 1;
        this.slot(content, value);
      }
    }
    if (gap === 2) this.out += '"}';
    else this.end(outer, gap === 0, '{}');
    walk.leaveObject(type, source, mark, shared);
  }

  private list({ type, item }: ListPlan, value: unknown): void {
    const items = type.itemsOf(value);
    const level = this.walk.enter(value);
    const outer = this.deepen();
    for (let index = 0; index < items.length; index++) {
      this.walk.keys[level] = index;
      this.out += (index === 0 ? '[' : ',') + this.newline;
      this.slot(item, items[index]);
    }
    this.end(outer, items.length === 0, '[]');
    this.walk.leave();
  }

  private dictionary(plan: DictionaryPlan, map: unknown): void {
    const entries = plan.type.itemsOf(map) as readonly (readonly [unknown, unknown])[];
    const level = this.walk.enter(map);
    const outer = this.deepen();
    const written = plan.type.key.type.name === 'string' ? undefined : new Set<string>();
    entries.forEach(([key, value], index) => {
      this.walk.keys[level] = undefined;
      const name = plan.key.format(key);
      this.walk.keys[level] = { key: name };
      if (written && written.size === written.add(name).size) {
        throw new Fault(
          'duplicate-member',
          `expected keys with different texts, found ${describe(name)} twice`,
        );
      }
      this.out += (index === 0 ? '{' : ',') + this.newline + this.property(name);
      this.slot(plan.value, value);
    });
    this.end(outer, entries.length === 0, '{}');
    this.walk.leave();
  }

  private pairs(plan: PairsPlan, map: unknown): void {
    const entries = plan.type.itemsOf(map) as readonly (readonly [unknown, unknown])[];
    const { walk } = this;
    const level = walk.enter(map);
    const outer = this.deepen();
    entries.forEach((entry, index) => {
      walk.keys[level] = index;
      walk.enter(entry);
      const middle = this.deepen();
      this.out += `${index === 0 ? '[' : ','}${middle}[${this.newline}`;
      walk.keys[level + 1] = 'key';
      this.slot(plan.key, entry[0]);
      this.out += `,${this.newline}`;
      walk.keys[level + 1] = 'value';
      this.slot(plan.value, entry[1]);
      this.close(middle, ']');
      walk.leave();
    });
    this.end(outer, entries.length === 0, '[]');
    walk.leave();
  }

  private choice({ type, options }: ChoicePlan, chosen: unknown): void {
    if (!type.accepts(chosen)) throw misfit(type, chosen);
    const { kind, value } = chosen as Chosen;
    this.walk.keys[this.walk.enter(chosen)] = 'value';
    const outer = this.deepen();
    this.out += `{${this.newline}${this.property('kind')}${quoteString(kind)},${this.newline}${this.property('value')}`;
    this.slot(options.get(kind) as SlotPlan, value);
    this.close(outer, '}');
    this.walk.leave();
  }

  private surrogate({ type, wire }: SurrogatePlan, value: unknown): void {
    const { walk } = this;
    const mark = walk.references.pending.length;
    walk.enterSurrogate(value);
    this.slot(wire, type.to(value));
    walk.leave();
    walk.references.checkComplete(type, mark);
  }
}
