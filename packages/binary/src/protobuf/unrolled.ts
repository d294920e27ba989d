// The reader's and the writer's loops over a plain message, spelt out so that each call has one target. They take only
// the commonest cases, and leave the others to those loops, which are also their twins. No name enters the text.
import { ABSENT, generate } from '@datacontract/core';
import type { FieldPlan, MessagePlan, Messages } from './plan';
import { narrow } from './wire';

/** Set if the slot holds one contract, with no subtypes, extension data or callbacks for writing. */
function plainPlanOf({ plans }: Messages): MessagePlan | undefined {
  const [{ type, top }] = plans;
  const hasMore = type.extension ?? type.beforeWrite ?? type.afterWrite ?? type.abstractBecause ?? top.next;
  return hasMore === undefined && top.subtypes.size === 0 ? plans[0] : undefined;
}

function forEach(fields: readonly FieldPlan[], statement: (n: number, field: FieldPlan) => string): string {
  return fields.map((field, n) => statement(n, field)).join('\n');
}

function isPlainArray({ list, slot }: FieldPlan): boolean {
  return (
    !!list &&
    !list.isPacked &&
    slot.type.kind === 'list' &&
    slot.type.container === 'array' &&
    !slot.type.identity
  );
}

const constants = (n: number): string =>
  `const field${n} = fields[${n}], { key: key${n}, codec: codec${n} } = field${n};`;

export function unrolledWriter(messages: Messages): Messages['write'] | undefined {
  const plan = plainPlanOf(messages);
  if (!plan) return undefined;
  const { fields } = plan.top;
  const write = (n: number, { header, codec }: FieldPlan, value: string): string =>
    `writer.${header >>> 0 < 0x80 ? 'byte' : 'varint'}(${header});` +
    (codec.messages
      ? `const start = writer.open(); codec${n}.messages.write(writer, ${value}); writer.close(start);`
      : `codec${n}.write(writer, ${value});`);
  const statement = (n: number, field: FieldPlan): string => {
    const general = `writer.field(field${n}, value${n});`;
    if (isPlainArray(field)) {
      return `if (!Array.isArray(value${n}) || value${n}.length === 0) ${general}
      else {
        const inner = walk.enter(value${n});
        for (let index = 0; index < value${n}.length; index++) {
          const item = value${n}[index];
          keys[inner] = index;
          if (item === undefined || item === null) writer.refuseItem(field${n}, item);
          ${write(n, field, 'item')}
        }
        walk.leave();
      }`;
    }
    if (field.list) return general;
    return `if (value${n} === undefined || value${n} === null) ${general}
      else if (!field${n}.isOmitted?.(value${n})) { ${write(n, field, `value${n}`)} }`;
  };
  return generate(
    { fields, messages, accepts: plan.type.accepts },
    `${forEach(fields, constants)}
    return (writer, instance) => {
      if (!accepts(instance)) return writer.message(messages, instance);
      const { walk } = writer, { keys } = walk, level = walk.enter(instance);
      ${forEach(fields, (n, field) => `keys[level] = key${n}; const value${n} = field${n}.member.get(instance); ${statement(n, field)}`)}
      walk.leave();
    };`,
  );
}

/** Takes the fields that stand once and in their order, as nearly all do. */
export function unrolledReader(messages: Messages): Messages['read'] | undefined {
  const plan = plainPlanOf(messages);
  if (!plan) return undefined;
  const { type, top, lists } = plan;
  const statement = (n: number, field: FieldPlan): string => {
    const { header, index, codec } = field;
    if (header >>> 0 >= 0x80 || field.isOpen) return '';
    const isNext = `reader.position < reader.end && bytes[reader.position] === ${header}`;
    const read = `reader.mark = reader.position++; ${
      codec.messages
        ? `const outer = narrow(reader), value = codec${n}.messages.read(reader); reader.end = outer;`
        : `const value = codec${n}.read(reader);`
    }`;
    const isAlone = field.merges ? `&& !reader.startsMerge(${header})` : '';
    if (!field.list)
      return `if (${isNext} && (keys[level] = key${n}, true) ${isAlone}) { ${read} values[${index}] = value; }`;
    if (!isPlainArray(field)) return `if (${isNext}) reader.items(field${n}, values, level);`;
    return `if (${isNext}) {
      keys[level] = key${n};
      const items = (values[${index}] = []), inner = walk.enter();
      do { keys[inner] = items.length; ${read} items.push(value); } while (${isNext});
      walk.leave();
    }`;
  };
  const isWhole = type.members.map((_, index) => `values[${index}] !== ABSENT`).join(' && ') || 'true';
  const isSimple = !type.afterRead && lists.every(isPlainArray);
  return generate(
    { fields: top.fields, plan, create: type.create, ABSENT, narrow },
    `${forEach(top.fields, constants)}
    return (reader) => {
      const { walk, bytes, mark } = reader, { keys } = walk, level = walk.enter();
      const values = [${type.members.map(() => 'ABSENT').join()}];
      ${forEach(top.fields, statement)}
      if (${!isSimple} || reader.position < reader.end || !(${isWhole})) return reader.finish(plan, values, level, mark);
      reader.mark = mark;
      walk.leave();
      return create(values);
    };`,
  );
}
