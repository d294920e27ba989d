import { json } from 'datacontract-ts';
import { z } from 'zod';
import { Batch, Customer, Line, Order, STATUSES } from './orders';
import { decorateForPeers } from './peer-decorators';
import { type JsonCodecs, objectSchema } from './workload';

interface PlainOrder {
  Id: number;
  Status: Order['status'];
  Placed: string;
  Express: boolean;
  Customer: { Name: string; Email: string };
  Note?: string;
  Lines: { Sku: string; Quantity: number; Price: number }[];
}

function toPlain(batch: Batch): unknown {
  const orders = batch.orders.map((order): PlainOrder => ({
    Id: order.id,
    Status: order.status,
    Placed: order.placed.toISOString(),
    Express: order.express,
    Customer: { Name: order.customer.name, Email: order.customer.email },
    Note: order.note,
    Lines: order.lines.map((line) => ({ Sku: line.sku, Quantity: line.quantity, Price: line.price })),
  }));
  return { Orders: orders };
}

function fromPlain({ Orders }: { Orders: PlainOrder[] }): Batch {
  const batch = new Batch();
  batch.orders = Orders.map((plain) => {
    const order = new Order();
    order.id = plain.Id;
    order.status = plain.Status;
    order.placed = new Date(plain.Placed);
    order.express = plain.Express;
    order.customer = new Customer();
    order.customer.name = plain.Customer.Name;
    order.customer.email = plain.Customer.Email;
    order.note = plain.Note;
    order.lines = plain.Lines.map((plainLine) => {
      const line = new Line();
      line.sku = plainLine.Sku;
      line.quantity = plainLine.Quantity;
      line.price = plainLine.Price;
      return line;
    });
    return order;
  });
  return batch;
}

decorateForPeers(Line, { sku: String, quantity: Number, price: Number });
decorateForPeers(Customer, { name: String, email: String });
decorateForPeers(Order, {
  id: Number,
  status: String,
  placed: Date,
  express: Boolean,
  customer: Customer,
  note: String,
  lines: [Line],
});
decorateForPeers(Batch, { orders: [Order] });

const zodOrder = z.object({
  Id: z.int32(),
  Status: z.enum(STATUSES),
  Placed: z.iso.datetime(),
  Express: z.boolean(),
  Customer: z.object({ Name: z.string(), Email: z.string() }),
  Note: z.string().optional(),
  Lines: z.array(z.object({ Sku: z.string(), Quantity: z.int32(), Price: z.number() })),
});
const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
const orderSchema = objectSchema({
  Id: integer,
  Status: string,
  Placed: string,
  Express: { type: 'boolean' },
  Customer: objectSchema({ Name: string, Email: string }),
  Note: string,
  Lines: {
    type: 'array',
    items: objectSchema({ Sku: string, Quantity: integer, Price: { type: 'number' } }),
  },
});

export const ordersJson: JsonCodecs<Batch> = {
  kind: 'JSON',
  format: json,
  toPlain,
  write: (batch) => JSON.stringify(toPlain(batch)),
  read: (text) => fromPlain(JSON.parse(text) as { Orders: PlainOrder[] }),
  zod: z.object({ Orders: z.array(zodOrder) }).transform(fromPlain),
  jsonSchema: objectSchema({ Orders: { type: 'array', items: orderSchema } }),
};
