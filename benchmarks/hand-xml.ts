// What a careful person would write by hand for these classes alone.
import { SaxesParser } from 'saxes';
import { Batch, Customer, Line, Order } from './orders';

const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#xD;' };

function escape(text: string): string {
  return /[&<>\r]/.test(text) ? text.replace(/[&<>\r]/g, (character) => REFERENCES[character]) : text;
}

export function writeXml(batch: Batch): string {
  let out = '<Batch><Orders>';
  for (const order of batch.orders) {
    out += `<Order Id="${order.id}"><Status>${order.status}</Status><Placed>${order.placed.toISOString()}</Placed>`;
    out += `<Express>${order.express}</Express><Customer><Name>${escape(order.customer.name)}</Name>`;
    out += `<Email>${escape(order.customer.email)}</Email></Customer>`;
    if (order.note !== undefined) out += `<Note>${escape(order.note)}</Note>`;
    out += '<Lines>';
    for (const line of order.lines) {
      out += `<Line><Sku>${escape(line.sku)}</Sku><Quantity>${line.quantity}</Quantity><Price>${line.price}</Price></Line>`;
    }
    out += '</Lines></Order>';
  }
  return `${out}</Orders></Batch>`;
}

export function readXml(source: string): Batch {
  const parser = new SaxesParser({ xmlns: true });
  const batch = new Batch();
  let order: Order;
  let line: Line;
  let text = '';
  parser.on('opentag', (tag) => {
    text = '';
    if (tag.uri !== '') return;
    if (tag.local === 'Order') {
      batch.orders.push((order = new Order()));
      order.id = Number(tag.attributes.Id.value);
    } else if (tag.local === 'Customer') order.customer = new Customer();
    else if (tag.local === 'Line') order.lines.push((line = new Line()));
  });
  parser.on('text', (chunk) => (text += chunk));
  parser.on('closetag', (tag) => {
    if (tag.uri !== '') return;
    const { local } = tag;
    if (local === 'Sku') line.sku = text;
    else if (local === 'Quantity') line.quantity = Number(text);
    else if (local === 'Price') line.price = Number(text);
    else if (local === 'Status') order.status = text as Order['status'];
    else if (local === 'Placed') order.placed = new Date(text);
    else if (local === 'Express') order.express = text === 'true';
    else if (local === 'Name') order.customer.name = text;
    else if (local === 'Email') order.customer.email = text;
    else if (local === 'Note') order.note = text;
  });
  parser.write(source).close();
  return batch;
}
