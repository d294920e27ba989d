// Lists of small objects, which are what the runs and rows take.
import { defineContract, t, XmlAttribute, XmlElement } from 'datacontract-ts';
import { Fraction, make } from '../../main/test/support';

const attribute = (type) => ({ type, decorators: [XmlAttribute()] });

export const Line = defineContract(class {}, {
  name: 'Line',
  clrNamespace: 'Catalog',
  members: {
    id: attribute(t.uint8),
    lang: attribute(t.optional(t.string)),
    sku: t.string,
    price: t.double,
    note: t.optional(t.string),
    state: t.enum(['Open', 'R&D']),
    share: Fraction,
    paid: t.boolean,
  },
});
const Buyer = defineContract(class {}, {
  name: 'Buyer',
  clrNamespace: 'People',
  members: { name: t.string, since: Date, age: t.nullable(t.int32) },
});
export const Shop = defineContract(class {}, {
  name: 'Shop',
  clrNamespace: 'Shop',
  members: {
    title: t.string,
    count: t.int32,
    buyer: Buyer,
    lines: t.array(Line),
    extra: { type: t.array(Line), decorators: [XmlElement()] },
    total: t.decimal,
  },
});

export function lineOf(id: number, more = {}) {
  const share = Fraction.fromString(`${id}/4`);
  return make(Line, { id, sku: `S-${id}`, price: id * 1.25, state: 'Open', share, paid: id > 1, ...more });
}

export const shop = make(Shop, {
  title: 'Søren',
  count: -12,
  buyer: make(Buyer, { name: 'Ada', since: new Date(1e12), age: 36 }),
  lines: [lineOf(1), lineOf(2, { lang: 'en', note: 'soon' }), lineOf(3, { state: 'R&D' })],
  extra: [lineOf(4), lineOf(5, { note: '' })],
  total: '12.50',
});
