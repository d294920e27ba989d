// Classes generated from a .NET service's WSDL call it. `npm run interop` starts it; else its stored answers stand in.
import { deserialize, serialize } from 'datacontract-ts';
import { soap, SoapFault } from 'datacontract-ts/soap';
import { classesFrom } from '../../generate/test/support';
import { make } from '../../main/test/support';
import { forDotnet, golden } from './documents';

const address = process.env.INTEROP_SERVICE;
const exchanges = forDotnet('service');

/** The answer to a request. A stored one counts only for the very request that it answered. */
async function exchange(name, path, init?) {
  exchanges[`${name} request`] = init?.body ?? '';
  if (!address) expect(exchanges[`${name} request`]).toBe(golden('service')[`${name} request`]);
  const answer = address ? await (await fetch(address + path, init)).text() : golden('service')[name];
  return (exchanges[name] = answer.replaceAll(address, 'http://localhost'));
}

describe.each([
  ['contracts', { dialect: 'DataContractSerializer' }],
  ['addressed', { dialect: 'DataContractSerializer', version: '1.2' }],
  ['xml', { dialect: 'XmlSerializer' }],
] as const)('the endpoint %s', (endpoint, options) => {
  let classes;
  beforeAll(async () => {
    classes = classesFrom([await exchange(`${endpoint} WSDL`, `/${endpoint}?wsdl`)]).classes;
  });

  async function reserve(quantity, onHeader?) {
    const { action, input, output, faults } = classes.Stock.reserve;
    const isAddressed = 'version' in options;
    const addressing = isAddressed
      ? { action, to: 'http://localhost/addressed', messageId: 'urn:uuid:1' }
      : {};
    const format = soap({ ...options, ...addressing, faults, onHeader });
    const lines = [make(classes.Line, { sku: 'A&1', quantity })];
    const answer = await exchange(`${endpoint} ${quantity}`, `/${endpoint}`, {
      method: 'POST',
      headers: isAddressed
        ? { 'content-type': 'application/soap+xml; charset=utf-8' }
        : { 'content-type': 'text/xml; charset=utf-8', soapaction: `"${action}"` },
      body: serialize(make(input, { lines }), format),
    });
    return deserialize(output, answer, format);
  }

  test('gives a result', async () => {
    const headers = [];
    const { reserveResult } = await reserve(2, ({ name, textContent }) => headers.push([name, textContent]));
    expect(reserveResult).toStrictEqual(
      make(classes.Quote, { id: 9007199254740993n, total: '2.50', skus: ['A&1'] }),
    );
    if ('version' in options) expect(headers).toContainEqual(['RelatesTo', 'urn:uuid:1']);
  });

  test('gives a typed fault', async () => {
    const fault = await reserve(9).catch((error) => error);
    expect(fault).toBeInstanceOf(SoapFault);
    expect(fault.reason).toBe('Not enough');
    // On this endpoint SoapCore writes the detail as a data contract, against its own WSDL.
    if (endpoint === 'xml') expect(fault.detail).toMatchObject({ kind: 'element', name: 'Shortage' });
    else expect(fault.detail).toStrictEqual(make(classes.Shortage, { sku: 'A&1', left: 5 }));
  });
});
