import {
  createSerializer,
  DataContract,
  DataMember,
  deserialize,
  serialize,
  t,
  validate,
  XmlNode,
  XmlRoot,
} from 'datacontract-ts';
import { soap, SoapFault } from 'datacontract-ts/soap';
import { failure, make } from '../../main/test/support';

const S11 = 'xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"';
const S12 = 'xmlns:s="http://www.w3.org/2003/05/soap-envelope"';
const envelope = (body, header = '', version = S11) =>
  `<s:Envelope ${version}>${header && `<s:Header>${header}</s:Header>`}<s:Body>${body}</s:Body></s:Envelope>`;

@DataContract({ namespace: 'urn:a' })
class Ping {
  @DataMember(t.int32) n = 1;
}

@XmlRoot('Session', { namespace: 'urn:h' })
class Session {
  @DataMember(t.string) id = 'x';
}

const PING = '<Ping xmlns="urn:a"><n>1</n></Ping>';

function faultOf(document, options = {}) {
  try {
    deserialize(Ping, document, soap(options));
  } catch (error) {
    if (error instanceof SoapFault) return error;
    throw error;
  }
}

test.each([
  [{}, envelope(PING)],
  [{ version: '1.2' }, envelope(PING, '', S12)],
  [
    { dialect: 'DataContractSerializer' },
    envelope('<Ping xmlns="urn:a" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><n>1</n></Ping>'),
  ],
  [
    { indent: 1 },
    `<s:Envelope ${S11}>\n <s:Body>\n  <Ping xmlns="urn:a">\n   <n>1</n>\n  </Ping>\n </s:Body>\n</s:Envelope>`,
  ],
])('a contract is the body: %j', (options, document) => {
  expect(serialize(new Ping(), soap(options))).toBe(document);
  expect(deserialize(Ping, Buffer.from(document), soap({ strict: true }))).toStrictEqual(new Ping());
});

test('the body may use the declarations of the envelope', () => {
  expect(
    deserialize(Ping, envelope('<p:Ping><p:n>2</p:n></p:Ping>', '', `${S11} xmlns:p="urn:a"`), soap()).n,
  ).toBe(2);
});

describe('headers', () => {
  const options = { version: '1.2', action: 'urn:a/Ping&', to: 'urn:to', messageId: 'urn:1' } as const;
  const document = envelope(
    PING,
    '<a:Action s:mustUnderstand="1">urn:a/Ping&amp;</a:Action><a:MessageID>urn:1</a:MessageID><a:To s:mustUnderstand="1">urn:to</a:To>' +
      '<Session xmlns="urn:h" s:mustUnderstand="1"><id>x</id></Session><Session xmlns="urn:h"><id>y</id></Session><raw/>',
    `${S12} xmlns:a="http://www.w3.org/2005/08/addressing"`,
  );

  test('are written', () => {
    const headers = [
      { value: new Session(), mustUnderstand: true },
      make(Session, { id: 'y' }),
      XmlNode.element('raw'),
    ];
    expect(serialize(new Ping(), soap({ ...options, headers }))).toBe(document);
  });

  test('can be passed on, and have ids of their own', () => {
    const headers = [];
    deserialize(Ping, document, soap({ onHeader: (value) => headers.push({ value, mustUnderstand: true }) }));
    expect(serialize(new Ping(), soap({ headers })).match(/mustUnderstand/g)).toHaveLength(6);
    const format = soap({
      preserveReferences: true,
      headers: [{ value: new Session(), mustUnderstand: true }],
    });
    expect(serialize(new Ping(), format).match(/Id="\w+"/g)).toEqual(['Id="i1"', 'Id="i2"']);
  });

  test('can name the request that a response answers', () => {
    expect(serialize(new Ping(), soap({ relatesTo: 'urn:1' }))).toContain(
      '<s:Header><a:RelatesTo>urn:1</a:RelatesTo></s:Header>',
    );
  });

  test('are read as their contracts, or as nodes', () => {
    const [seen, unknown] = [[], []];
    const onHeader = (header, { mustUnderstand }) =>
      seen.push([header instanceof Session ? header.id : header.name, mustUnderstand]);
    deserialize(
      Ping,
      document,
      soap({ headerTypes: [Session], onHeader, onUnknown: ({ name }) => unknown.push(name) }),
    );
    expect(seen).toEqual([
      ['Action', true],
      ['MessageID', false],
      ['To', true],
      ['x', true],
      ['y', false],
      ['raw', false],
    ]);
    expect(unknown).toEqual(['raw']);
    expect(failure(() => deserialize(Ping, document, soap({ strict: true }))).message).toContain(
      'the element "Session"',
    );
  });
});

describe('a fault', () => {
  const fault = new SoapFault('No <luck>', { code: 'Sender', actor: 'urn:me', detail: new Session() });
  const DETAIL = '<Session xmlns="urn:h"><id>x</id></Session>';

  test.each([
    [
      '1.1',
      'Client',
      envelope(
        `<s:Fault><faultcode>s:Client</faultcode><faultstring>No &lt;luck&gt;</faultstring><faultactor>urn:me</faultactor><detail>${DETAIL}</detail></s:Fault>`,
      ),
    ],
    [
      '1.2',
      'Sender',
      envelope(
        '<s:Fault><s:Code><s:Value>s:Sender</s:Value></s:Code><s:Reason><s:Text xml:lang="en">No &lt;luck&gt;</s:Text></s:Reason>' +
          `<s:Node>urn:me</s:Node><s:Detail>${DETAIL}</s:Detail></s:Fault>`,
        '',
        S12,
      ),
    ],
  ] as const)('is written and thrown in SOAP %s', (version, code, document) => {
    expect(serialize(fault, soap({ version }))).toBe(document);
    const read = faultOf(document, { faults: [Ping, Session] });
    expect(read).toMatchObject({
      name: 'SoapFault',
      code,
      codeNamespace: undefined,
      reason: 'No <luck>',
      message: 'No <luck>',
      actor: 'urn:me',
    });
    expect(read.detail).toStrictEqual(new Session());
    expect(faultOf(document).detail).toMatchObject({ kind: 'element', name: 'Session' });
  });

  test("keeps a code of the service's own", () => {
    const own = new SoapFault('r', { code: 'Expired', codeNamespace: 'urn:c' });
    expect(faultOf(serialize(own, soap()))).toMatchObject({
      code: 'Expired',
      codeNamespace: 'urn:c',
      detail: undefined,
    });
    const newer = faultOf(serialize(own, soap({ version: '1.2' })));
    expect(newer).toMatchObject({ code: 'Sender', subcodes: [{ name: 'Expired', namespace: 'urn:c' }] });
    expect(serialize(newer, soap())).toContain('<faultcode xmlns:p1="urn:c">p1:Expired</faultcode>');
  });

  test('is not hidden by a detail that does not fit', () => {
    const document = serialize(fault, soap()).replace('<id>x</id>', '<id><b/></id>');
    expect(faultOf(document, { faults: [Session] })).toMatchObject({
      reason: 'No <luck>',
      detail: expect.any(XmlNode),
    });
  });

  test('may be of a subclass, and have its code in the default namespace', () => {
    class Own extends SoapFault {}
    const document = serialize(new Own('r'), soap({ version: '1.2', prefixes: { s: 'urn:a' } }));
    expect(faultOf(document)).toMatchObject({ code: 'Receiver', codeNamespace: undefined });
  });

  test('is thrown even if it is sloppy', () => {
    const read = faultOf(
      envelope('<s:Fault><s:faultcode>q:Oops</s:faultcode><detail> text </detail><more/></s:Fault>'),
    );
    expect(read).toMatchObject({ code: 'Oops', reason: '', detail: { kind: 'text', value: ' text ' } });
  });

  test('can be written by the serializer of a response', () => {
    expect(createSerializer(Ping, soap()).serialize(fault)).toBe(serialize(fault, soap()));
  });
});

test.each([
  [
    '<html/>',
    'wrong-root',
    'Envelope (line 1, column 1): expected the <Envelope> of SOAP 1.1 or 1.2, found <html>',
  ],
  [`<s:Envelope ${S11}/>`, 'missing-member', 'expected the element <Body>'],
  [envelope(''), 'missing-member', 'an element in <Body>'],
  [envelope('<Pong/>'), 'wrong-root', 'expected the root element <Ping>'],
  [envelope('\n<Ping xmlns="urn:a"><n>x</n></Ping>'), 'invalid-value', 'Ping.n (line 2, column 21)'],
  [envelope('<s:Fault/>').slice(0, -1), 'syntax', 'line 1'],
])('%s is refused', (document, code, message) => {
  expect(failure(() => deserialize(Ping, document, soap()))).toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

test('validate goes on after a wrong header', () => {
  const document = envelope('<Ping xmlns="urn:a"><n>x</n></Ping>', '<Ping xmlns="urn:a"><n/></Ping>');
  expect(validate(Ping, document, soap({ headerTypes: [Ping] })).map(({ path }) => path)).toEqual([
    'Ping.n',
    'Ping.n',
  ]);
});

test.each([
  { version: 1.2 },
  { headers: ['a'] },
  { headers: [{ value: new Ping(), mustunderstand: true }] },
  { faults: Ping },
  { acton: 'a' },
])('the option %j is refused', (options) => {
  expect(() => soap(options)).toThrow(TypeError);
});
