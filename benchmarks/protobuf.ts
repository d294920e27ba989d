// npm run bench:protobuf. The orders beside protobufjs with a mapping written by hand.
import { deepStrictEqual } from 'node:assert';
import { DataContract, DataMember, deserialize, serialize, t } from 'datacontract-ts';
import { protobuf } from 'datacontract-ts/binary';
import { toProto } from 'datacontract-ts/schema';
import { parse } from 'protobufjs';
import { measure, type Timing } from './measure';
import { header, row, showTime } from './tables';
import { warmUp } from './workloads';
import { batchOf, STATUSES } from './workloads/orders';

@DataContract()
class Line {
  @DataMember(1, t.string) sku!: string;
  @DataMember(2, t.int32) quantity = 0;
  @DataMember(3, t.double) price = 0;
}

@DataContract()
class Customer {
  @DataMember(1, t.string) name!: string;
  @DataMember(2, t.string) email!: string;
}

@DataContract()
class Order {
  @DataMember(1, t.int32) id = 0;
  @DataMember(2, t.enum(STATUSES, { name: 'Status' })) status: (typeof STATUSES)[number] = 'Open';
  @DataMember(3, Date) placed!: Date;
  @DataMember(4, t.boolean) express = false;
  @DataMember(5, Customer) customer!: Customer;
  @DataMember(6, t.optional(t.string)) note?: string;
  @DataMember(7, t.array(Line)) lines: Line[] = [];
}

@DataContract()
class Batch {
  @DataMember(1, t.array(Order)) orders: Order[] = [];
}

interface WireOrder extends Omit<Order, 'status' | 'placed' | 'note'> {
  status: number;
  placed: { count: number | { toNumber(): number }; unit: number };
  note?: string | null;
}

const UNITS = [86_400_000, 3_600_000, 60_000, 1000, 1];
const message = parse(toProto(Batch)).root.lookupType('Batch');

function orderOf(wire: WireOrder): Order {
  const order = new Order();
  const { count, unit } = wire.placed;
  order.id = wire.id;
  order.status = STATUSES[wire.status];
  order.placed = new Date((typeof count === 'number' ? count : count.toNumber()) * UNITS[unit]);
  order.express = wire.express;
  order.customer = new Customer();
  order.customer.name = wire.customer.name;
  order.customer.email = wire.customer.email;
  order.note = wire.note ?? undefined;
  order.lines = wire.lines.map(({ sku, quantity, price }) => {
    const line = new Line();
    line.sku = sku;
    line.quantity = quantity;
    line.price = price;
    return line;
  });
  return order;
}

/** protobufjs takes the customer and the lines as they are. */
function wireOf({ id, status, placed, express, customer, note, lines }: Order): WireOrder {
  return {
    id,
    status: STATUSES.indexOf(status),
    placed: { count: placed.getTime(), unit: 4 },
    express,
    customer,
    note,
    lines,
  };
}

function batchFrom(orders: readonly WireOrder[]): Batch {
  const batch = new Batch();
  batch.orders = orders.map(orderOf);
  return batch;
}

const byHand = {
  read: (bytes: Uint8Array): Batch =>
    batchFrom((message.decode(bytes) as unknown as { orders: WireOrder[] }).orders),
  write: (batch: Batch): Uint8Array => message.encode({ orders: batch.orders.map(wireOf) }).finish(),
};

function line(name: string, size: number, [theirs, ours]: readonly Timing[]): string {
  return row([
    name,
    size.toLocaleString('en'),
    showTime(ours),
    showTime(theirs),
    (ours.median / theirs.median).toFixed(2),
  ]);
}

warmUp([protobuf()]);
console.log(header('Work', 'Bytes', 'datacontract-ts', 'protobufjs', 'Ratio'));
for (const [name, source] of [
  ['Orders', batchOf(7000)],
  ['Message', batchOf(1, 5)],
] as const) {
  const batch = batchFrom(source.orders.map(wireOf));
  const bytes = Buffer.from(serialize(batch, protobuf()));
  deepStrictEqual(byHand.read(bytes), batch);
  deepStrictEqual(deserialize(Batch, byHand.write(batch), protobuf()), batch);
  console.log(
    line(
      `${name}, read`,
      bytes.length,
      measure([() => byHand.read(bytes), () => deserialize(Batch, bytes, protobuf())]),
    ),
  );
  console.log(
    line(
      `${name}, write`,
      bytes.length,
      measure([() => byHand.write(batch), () => serialize(batch, protobuf())]),
    ),
  );
}
