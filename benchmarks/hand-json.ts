// What a careful person would write by hand for these classes alone.
import { Batch, Customer, Line, Order } from './orders';

interface PlainOrder {
  Id: number;
  Status: Order['status'];
  Placed: string;
  Express: boolean;
  Customer: { Name: string; Email: string };
  Note?: string;
  Lines: { Sku: string; Quantity: number; Price: number }[];
}

export function writeJson(batch: Batch): string {
  const orders = batch.orders.map((order): PlainOrder => ({
    Id: order.id,
    Status: order.status,
    Placed: order.placed.toISOString(),
    Express: order.express,
    Customer: { Name: order.customer.name, Email: order.customer.email },
    Note: order.note,
    Lines: order.lines.map((line) => ({ Sku: line.sku, Quantity: line.quantity, Price: line.price })),
  }));
  return JSON.stringify({ Orders: orders });
}

export function readJson(source: string): Batch {
  const batch = new Batch();
  batch.orders = (JSON.parse(source) as { Orders: PlainOrder[] }).Orders.map((plain) => {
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
