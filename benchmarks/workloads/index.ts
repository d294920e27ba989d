import { deserialize, serialize } from 'datacontract-ts';
import { batchOf } from './orders';
import { ordersDataContract } from './orders-data-contract';
import { ordersJson } from './orders-json';
import { ordersXml } from './orders-xml';
import { scoreJson, scoreOf, scoreXml } from './score';
import { trackOf, trackXml } from './track';
import type { Class, HandCodec, Workload } from './workload';

export { warmUp } from './others';

/** Each is built only when its turn comes. */
export const workloads: readonly (Omit<Workload, 'value'> & { readonly make: () => object })[] = [
  { name: 'Orders, 1 MB', codecs: ordersXml, make: () => batchOf(2200) },
  { name: 'Orders, 1 MB', codecs: ordersJson, make: () => batchOf(3200) },
  { name: 'Orders, 10 MB', codecs: ordersXml, make: () => batchOf(22_000) },
  { name: 'Orders, 10 MB', codecs: ordersJson, make: () => batchOf(32_000) },
  { name: 'DataContract', codecs: ordersDataContract, make: () => batchOf(1200) },
  { name: 'Message', codecs: ordersXml, make: () => batchOf(1, 5) },
  { name: 'Message', codecs: ordersJson, make: () => batchOf(1, 2) },
  { name: 'Attributes', codecs: trackXml, make: () => trackOf(7500) },
  { name: 'Immutable', codecs: scoreXml, make: () => scoreOf(15_000) },
  { name: 'Immutable', codecs: scoreJson, make: () => scoreOf(24_000) },
];

/** The plain verbs, with the format made anew in each call, as most programs have it. */
export function ourCodec({ value, codecs }: Workload): HandCodec<object> {
  const type = value.constructor as Class<object>;
  return {
    read: (text) => deserialize(type, text, codecs.format()),
    write: (given) => serialize(given, codecs.format()),
  };
}
