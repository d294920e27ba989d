import { DataContract, DataMember, t, XmlAttribute } from 'datacontract-ts';

export const STATUSES = ['Open', 'Paid', 'Shipped'] as const;

@DataContract({ clrNamespace: 'Shop.Catalog' })
export class Line {
  @DataMember('Sku', t.string) sku = '';
  @DataMember('Quantity', t.int32) quantity = 0;
  @DataMember('Price', t.double) price = 0;
}

@DataContract({ clrNamespace: 'Shop.People' })
export class Customer {
  @DataMember('Name', t.string) name = '';
  @DataMember('Email', t.string) email = '';
}

@DataContract({ clrNamespace: 'Shop' })
export class Order {
  @XmlAttribute() @DataMember('Id', t.int32) id = 0;
  @DataMember('Status', t.enum(STATUSES)) status: (typeof STATUSES)[number] = 'Open';
  @DataMember('Placed', Date) placed!: Date;
  @DataMember('Express', t.boolean) express = false;
  @DataMember('Customer', Customer) customer!: Customer;
  @DataMember('Note', t.optional(t.string)) note?: string;
  @DataMember('Lines', t.array(Line)) lines: Line[] = [];
}

@DataContract({ clrNamespace: 'Shop' })
export class Batch {
  @DataMember('Orders', t.array(Order)) orders: Order[] = [];
}

const NAMES = [
  'Ada Byron',
  'Søren Holm',
  'Marks & Sons',
  'Ines Duarte',
  'Kofi Mensah',
  'Mei Tanaka',
  'Omar Haddad',
];

function orderOf(id: number): Order {
  const order = new Order();
  order.id = id;
  order.status = STATUSES[id % 3];
  order.placed = new Date(1_700_000_000_000 + id * 3_600_123);
  order.express = id % 5 === 0;
  order.customer = new Customer();
  order.customer.name = NAMES[id % NAMES.length];
  order.customer.email = `customer${id}@example.com`;
  if (id % 4 === 0)
    order.note = id % 8 === 0 ? 'Ring twice, then "wait" <5 min' : 'Leave it at the front desk, please';
  order.lines = Array.from({ length: 1 + (id % 5) }, (_, index) => {
    const line = new Line();
    line.sku = `SKU-${(id * 31 + index * 7) % 10_000}`;
    line.quantity = 1 + ((id + index) % 12);
    line.price = (199 + ((id * 37 + index * 101) % 20_000)) / 100;
    return line;
  });
  return order;
}

export function batchOf(count: number, firstId = 1): Batch {
  const batch = new Batch();
  batch.orders = Array.from({ length: count }, (_, index) => orderOf(firstId + index));
  return batch;
}
