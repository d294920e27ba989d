// Reads and writes a message of one contract, with no subtypes or extension data.
import type { FieldPlan, MessagePlan, Messages } from '@datacontract/binary/internal';
import { isInstance, Values, withinInstance, withMember } from './contracts';
import { MAX_LEVEL } from './protocol';
import { type Code, compile, js } from './source';

function plainPlanOf({ plans }: Messages): MessagePlan | undefined {
  const [{ type, top }] = plans;
  return !(type.extension ?? type.abstractBecause ?? top.next) && top.subtypes.size === 0
    ? plans[0]
    : undefined;
}

function isPlainArray({ list, slot: { type } }: FieldPlan): boolean {
  return (
    !!list &&
    !list.isPacked &&
    type.kind === 'list' &&
    type.container === 'array' &&
    !type.identity &&
    !type.restrictions
  );
}

function hasShortHeader({ header }: FieldPlan): boolean {
  return header >>> 0 < 0x80;
}

function written(field: FieldPlan): Code {
  const { header, codec, isOmitted } = field;
  const { messages, write } = codec;
  const value = js`${hasShortHeader(field) ? js`w.byte(${header});` : js`w.varint(${header});`}
    ${messages ? js`const start = w.open(); ${messages}.write(w, v); w.close(start);` : js`${write}(w, v);`}`;
  const general = js`w.field(${field}, v);`;
  if (!field.list)
    return js`if (v === undefined || v === null) ${general} else ${isOmitted && js`if (!${isOmitted}(v))`} { ${value} }`;
  if (!isPlainArray(field)) return general;
  return js`if (!Array.isArray(v) || v.length === 0) ${general}
    else {
      const items = v, inner = walk.enter(items);
      for (let index = 0; index < items.length; index++) {
        keys[inner] = index;
        if ((v = items[index]) === undefined || v === null) w.refuseItem(${field}, v);
        ${value}
      }
      walk.leave();
    }`;
}

export function compileProtobufWriter(messages: Messages): Messages['write'] | undefined {
  const plan = plainPlanOf(messages);
  if (!plan) return undefined;
  const members = plan.top.fields.map(
    (field) => field.member && withMember(field.member, false, written(field)),
  );
  return compile(js`return (w, o) => {
    if (w.walk.level > ${MAX_LEVEL} || !${isInstance(plan.type)}) return w.message(${messages}, o);
    const { walk } = w, { keys } = walk;
    let v;
    ${withinInstance(plan.type, js`${members}`)}
  };`);
}

/** Takes a field that stands once and in its turn, as nearly all do. */
function read(field: FieldPlan, narrow: object): Code | undefined {
  const { header, index, key, codec } = field;
  if (!hasShortHeader(field) || field.isOpen || (field.list && !isPlainArray(field))) return undefined;
  const isNext = js`r.position < r.end && bytes[r.position] === ${header}`;
  const value = js`r.mark = r.position++;
    ${codec.messages ? js`outer = ${narrow}(r); t = ${codec.messages}.read(r); r.end = outer;` : js`t = ${codec.read}(r);`}`;
  if (!field.list)
    return js`if (${isNext} && (keys[level] = ${key}, true) ${field.merges && js`&& !r.startsMerge(${header})`}) { ${value} v${index} = t; }`;
  return js`if (${isNext}) {
    keys[level] = ${key};
    items = v${index} = []; inner = walk.enter();
    do { keys[inner] = items.length; ${value} items.push(t); } while (${isNext});
    walk.leave();
  }`;
}

/** `narrow` limits the input to the content after a length. */
export function compileProtobufReader(messages: Messages, narrow: object): Messages['read'] | undefined {
  const plan = plainPlanOf(messages);
  if (!plan) return undefined;
  const { type, table, top } = plan;
  const values = new Values(type, table, new Set(top.fields.map(({ index }) => index)));
  return compile(js`const own = (r) => {
    const { walk, bytes, mark: start } = r, { keys } = walk, level = walk.enter();
    ${values.declared()}
    let t, outer, items, inner;
    ${top.fields.map((field) => read(field, narrow))}
    if (r.position < r.end || ${type.isEntry && js`true ||`} ${values.isIncomplete()}) return r.finish(${plan}, ${values.asArray()}, level, start);
    r.mark = start;
    walk.leave();
    ${values.built(js``)}
    return instance;
  };
  return (r) => (r.walk.level > ${values.levelLimit} ? r.message(${messages}) : own(r));`);
}
