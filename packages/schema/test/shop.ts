import {
  DataContract,
  DataMember,
  Factory,
  KnownType,
  t,
  XmlAttribute,
  XmlElement,
  XmlIgnore,
  XmlRoot,
  XmlText,
  XmlType,
} from 'datacontract-ts';
import { Fraction, make } from '../../main/test/support';

@DataContract()
export class Line {
  @XmlAttribute() @DataMember('Sku', t.string) readonly sku: string;
  @XmlText() @DataMember('Count', t.uint8) readonly count: number;

  private constructor(sku: string, count: number) {
    this.sku = sku;
    this.count = count;
    Object.freeze(this);
  }

  @Factory('sku', 'count')
  static of(sku: string, count: number) {
    if (sku === '') throw new RangeError('no article');
    return new Line(sku, count);
  }
}

@XmlType({ namespace: 'urn:pay' })
@KnownType(() => Card, { discriminator: 'card' })
export class Payment {
  @DataMember('Amount', t.decimal) amount = '0';
}

@DataContract()
export class Card extends Payment {
  @DataMember('Number', t.int64) number = 0n;
}

@XmlRoot('order', { namespace: 'urn:shop' })
export class Order {
  @XmlAttribute() @DataMember('Status', { type: t.enum(['open', 'paid']), default: 'open' }) status = 'open';
  @XmlElement() @DataMember('Line', t.array(Line)) lines = [];
  @DataMember('Share', t.nullable(Fraction)) share = null;
  @DataMember('Payment', t.optional(Payment)) payment;
  @XmlIgnore() @DataMember('Stock', t.map(t.uint8, t.boolean)) stock = new Map();
}

export const order = make(Order, {
  lines: [Line.of('A-1', 2)],
  payment: make(Card, { amount: '1.50', number: 4n }),
  stock: new Map([[1, true]]),
});
