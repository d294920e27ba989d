import { defineContract, serialize, t, xml, XmlAttribute } from 'datacontract-ts';

class Money {
  constructor(amount, currency) {
    this.amount = amount;
    this.currency = currency;
  }
}

defineContract(Money, {
  members: { amount: t.decimal, currency: { type: t.string, decorators: [XmlAttribute()] } },
  factory: ({ amount, currency }) => new Money(amount, currency),
});

console.log(serialize(new Money('1.50', 'EUR'), xml()));
