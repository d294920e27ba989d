import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { deserialize, serialize } from 'datacontract-ts';
import { soap, SoapFault } from 'datacontract-ts/soap';
import { Left, Shortage, Stock, Take } from './stock.js';

async function take(url: string, count: number): Promise<number> {
  const { action, output, faults } = Stock.take;
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'text/xml; charset=utf-8', soapaction: `"${action}"` },
    body: serialize(Take.of({ value: count }), soap()),
  });
  // A fault comes with the status 500, so read the body whatever the status is.
  return deserialize(output, await response.text(), soap({ faults })).value;
}

const service = createServer(async (request, response) => {
  const left = 5 - deserialize(Take, await text(request), soap()).value;
  const fault = new SoapFault('Not enough', { code: 'Client', detail: Shortage.of({ value: -left }) });
  response
    .writeHead(left < 0 ? 500 : 200)
    .end(serialize(left < 0 ? fault : Left.of({ value: left }), soap()));
});
await new Promise<void>((resolve) => service.listen(0, '127.0.0.1', resolve));
const url = `http://127.0.0.1:${(service.address() as AddressInfo).port}`;

console.log(await take(url, 2));
try {
  await take(url, 9);
} catch (error) {
  if (!(error instanceof SoapFault && error.detail instanceof Shortage)) throw error;
  console.log(error.code, error.reason, error.detail.value);
}
service.close();
