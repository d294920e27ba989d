// npm run bench:rules. The orders with a rule on every member, beside the same with none.
import { strictEqual } from 'node:assert';
import {
  create,
  defineContract,
  deserialize,
  json,
  serialize,
  t,
  type Type,
  xml,
  XmlAttribute,
} from 'datacontract-ts';
import { asReceived, flatten, measure } from './measure';
import { header, row, showTime } from './tables';
import { warmUp } from './workloads';
import { batchOf, STATUSES } from './workloads/orders';

type Rules = Parameters<typeof t.restrict>[1];

function batchType(hasRules: boolean): Type {
  const ruled = (type: Type, rules: Rules): Type => (hasRules ? t.restrict(type, rules) : type);
  const text = ruled(t.string, { minLength: 1, maxLength: 60 });
  const always = { check: (): undefined => undefined };
  const line = defineContract(class Line {}, {
    members: {
      sku: ruled(t.string, { pattern: /^SKU-\d+$/ }),
      quantity: ruled(t.int32, { minimum: 1, maximum: 99 }),
      price: ruled(t.double, { exclusiveMinimum: 0 }),
    },
  });
  const customer = defineContract(class Customer {}, {
    members: { name: text, email: ruled(t.string, { pattern: /^[^@]+@[^@]+$/ }) },
  });
  const order = defineContract(class Order {}, {
    members: {
      id: { type: ruled(t.int32, { minimum: 1 }), decorators: [XmlAttribute()] },
      status: ruled(t.enum(STATUSES), always),
      placed: ruled(Date, { minimum: new Date(0) }),
      express: ruled(t.boolean, always),
      customer: ruled(customer, always),
      note: t.optional(text),
      lines: ruled(t.array(line), { minItems: 1, maxItems: 99 }),
    },
  });
  return defineContract(class Batch {}, { members: { orders: ruled(t.array(order), { minItems: 1 }) } });
}

const { orders } = batchOf(2500);
const literal = {
  orders: orders.map((one) => ({
    ...one,
    customer: { ...one.customer },
    lines: one.lines.map((line) => ({ ...line })),
  })),
};

warmUp();
console.log(header('Orders, 1 MB', 'No rules', 'With rules', 'Ratio'));
for (const [name, format] of [
  ['XML', xml()],
  ['JSON', json()],
] as const) {
  const sides = [false, true]
    .map(batchType)
    .map((type) => ({ type, value: create(type, literal) as object }));
  const text = asReceived(serialize(sides[0].value, format));
  for (const { type, value } of sides) {
    strictEqual(serialize(value, format), text);
    strictEqual(serialize(deserialize(type, text, format), format), text);
  }
  for (const verb of ['read', 'write']) {
    const [free, ruled] = measure(
      sides.map(({ type, value }) =>
        verb === 'read'
          ? (): unknown => deserialize(type, text, format)
          : () => flatten(serialize(value, format)),
      ),
    );
    console.log(
      row([`${name} ${verb}`, showTime(free), showTime(ruled), (ruled.median / free.median).toFixed(2)]),
    );
  }
}
