import { xml } from 'datacontract-ts';
import type { Batch } from './orders';
import { ordersOfTree, readOrders } from './orders-xml';
import { escape, type XmlCodecs } from './workload';

const SHOP = 'http://schemas.datacontract.org/2004/07/Shop';
const PEOPLE = `${SHOP}.People`;
const CATALOG = `${SHOP}.Catalog`;
const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

/** .NET writes no zeros at the end of a second's fraction. */
function dateText(date: Date): string {
  const text = date.toISOString();
  return text[22] === '0' ? text.replace(/\.?0+Z/, 'Z') : text;
}

function write(batch: Batch): string {
  let out = `<Batch xmlns="${SHOP}" xmlns:i="${XSI}">\n  <Orders>`;
  for (const order of batch.orders) {
    out += `\n    <Order>\n      <Customer xmlns:a="http://schemas.datacontract.org/2004/07/Shop.People">\n        <a:Email>${escape(order.customer.email)}</a:Email>`;
    out += `\n        <a:Name>${escape(order.customer.name)}</a:Name>\n      </Customer>\n      <Express>${order.express}</Express>`;
    out += `\n      <Id>${order.id}</Id>\n      <Lines xmlns:a="http://schemas.datacontract.org/2004/07/Shop.Catalog">`;
    for (const line of order.lines) {
      out += `\n        <a:Line>\n          <a:Price>${line.price}</a:Price>\n          <a:Quantity>${line.quantity}</a:Quantity>\n          <a:Sku>${escape(line.sku)}</a:Sku>\n        </a:Line>`;
    }
    out += '\n      </Lines>';
    if (order.note !== undefined) out += `\n      <Note>${escape(order.note)}</Note>`;
    out += `\n      <Placed>${dateText(order.placed)}</Placed>\n      <Status>${order.status}</Status>\n    </Order>`;
  }
  return `${out}\n  </Orders>\n</Batch>`;
}

export const ordersDataContract: XmlCodecs<Batch> = {
  kind: 'XML',
  indent: '  ',
  format: () => xml({ dialect: 'DataContractSerializer', indent: 2 }),
  write,
  read: (text) => readOrders(text, [CATALOG, SHOP, PEOPLE]),
  fromTree: (root, tree) => ordersOfTree(root, tree, 'a:'),
  toTree(batch, element) {
    const orders = batch.orders.map(({ id, status, placed, express, customer, note, lines }) => {
      const items = lines.map(({ sku, quantity, price }) =>
        element('a:Line', [
          element('a:Price', `${price}`),
          element('a:Quantity', `${quantity}`),
          element('a:Sku', sku),
        ]),
      );
      const children = [
        element('Customer', [element('a:Email', customer.email), element('a:Name', customer.name)], {
          'xmlns:a': PEOPLE,
        }),
        element('Express', `${express}`),
        element('Id', `${id}`),
        element('Lines', items, { 'xmlns:a': CATALOG }),
      ];
      if (note !== undefined) children.push(element('Note', note));
      children.push(element('Placed', dateText(placed)), element('Status', status));
      return element('Order', children);
    });
    return element('Batch', [element('Orders', orders)], { xmlns: SHOP, 'xmlns:i': XSI });
  },
};
