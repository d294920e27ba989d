import { deserialize, serialize, xml } from 'datacontract-ts';
import { Order } from './order.js';

const order = deserialize(Order, '<Order Id="7" Rush="yes"><Price>1.50</Price></Order>', xml());
order.prices.push('2.00');
console.log(order.id, serialize(order, xml()));
