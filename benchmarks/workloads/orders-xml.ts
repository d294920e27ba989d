import { xml } from 'datacontract-ts';
import { Batch, Customer, Line, Order } from './orders';
import { escape, parseWithSaxes, type TreeReader, type XmlCodecs } from './workload';

function write(batch: Batch): string {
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

/** `namespaces` are those that the document's elements may have. */
export function readOrders(source: string, namespaces: readonly string[]): Batch {
  const batch = new Batch();
  let order: Order;
  let line: Line;
  parseWithSaxes(
    source,
    ({ uri, local, attributes }) => {
      if (local === 'Order' && namespaces.includes(uri)) {
        batch.orders.push((order = new Order()));
        if (attributes.Id) order.id = Number(attributes.Id.value);
      } else if (local === 'Customer') order.customer = new Customer();
      else if (local === 'Line') order.lines.push((line = new Line()));
    },
    ({ uri, local }, text) => {
      if (!namespaces.includes(uri)) return;
      if (local === 'Sku') line.sku = text;
      else if (local === 'Quantity') line.quantity = Number(text);
      else if (local === 'Price') line.price = Number(text);
      else if (local === 'Id') order.id = Number(text);
      else if (local === 'Status') order.status = text as Order['status'];
      else if (local === 'Placed') order.placed = new Date(text);
      else if (local === 'Express') order.express = text === 'true';
      else if (local === 'Name') order.customer.name = text;
      else if (local === 'Email') order.customer.email = text;
      else if (local === 'Note') order.note = text;
    },
  );
  return batch;
}

/** `prefix` is that of a customer's and a line's elements. With one, the id is an element too. */
export function ordersOfTree<N>(root: N, tree: TreeReader<N>, prefix = ''): Batch {
  const [name, email, item, sku, quantity, price] = ['Name', 'Email', 'Line', 'Sku', 'Quantity', 'Price'].map(
    (local) => prefix + local,
  );
  const batch = new Batch();
  batch.orders = tree.children(tree.child(root, 'Orders'), 'Order').map((node) => {
    const order = new Order();
    order.id = Number(prefix ? tree.text(node, 'Id') : tree.attribute(node, 'Id'));
    order.status = tree.text(node, 'Status') as Order['status'];
    order.placed = new Date(tree.text(node, 'Placed') as string);
    order.express = tree.text(node, 'Express') === 'true';
    const customer = tree.child(node, 'Customer');
    order.customer = new Customer();
    order.customer.name = tree.text(customer, name) as string;
    order.customer.email = tree.text(customer, email) as string;
    order.note = tree.text(node, 'Note');
    order.lines = tree.children(tree.child(node, 'Lines'), item).map((lineNode) => {
      const line = new Line();
      line.sku = tree.text(lineNode, sku) as string;
      line.quantity = Number(tree.text(lineNode, quantity));
      line.price = Number(tree.text(lineNode, price));
      return line;
    });
    return order;
  });
  return batch;
}

export const ordersXml: XmlCodecs<Batch> = {
  kind: 'XML',
  format: xml,
  write,
  read: (text) => readOrders(text, ['']),
  fromTree: ordersOfTree,
  toTree(batch, element) {
    const orders = batch.orders.map(({ id, status, placed, express, customer, note, lines }) => {
      const items = lines.map(({ sku, quantity, price }) =>
        element('Line', [
          element('Sku', sku),
          element('Quantity', `${quantity}`),
          element('Price', `${price}`),
        ]),
      );
      const children = [
        element('Status', status),
        element('Placed', placed.toISOString()),
        element('Express', `${express}`),
        element('Customer', [element('Name', customer.name), element('Email', customer.email)]),
      ];
      if (note !== undefined) children.push(element('Note', note));
      children.push(element('Lines', items));
      return element('Order', children, { Id: `${id}` });
    });
    return element('Batch', [element('Orders', orders)]);
  },
};
