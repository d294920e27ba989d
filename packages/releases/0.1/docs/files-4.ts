import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { DataContract, DataMember, deserializeStream, serializeStream, t, xml } from 'datacontract-ts';

@DataContract()
class Order {
  @DataMember('Id', t.int32) id = 0;
}

const path = 'Batch/Orders/Order';
const orders = [1, 2].map((id) => Object.assign(new Order(), { id }));
await pipeline(serializeStream(Order, orders, xml(), { path }), createWriteStream('orders.xml'));

for await (const order of deserializeStream(Order, createReadStream('orders.xml'), xml(), { path })) {
  console.log(order);
}
