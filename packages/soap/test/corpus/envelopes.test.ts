import {
  DataContract,
  DataMember,
  DateTime,
  deserialize,
  t,
  XmlAttribute,
  XmlNode,
  XmlRoot,
  XmlText,
  XmlType,
} from 'datacontract-ts';
import { soap, SoapFault } from 'datacontract-ts/soap';
import { bytesOf } from '../../../main/test/corpus/files';

const asmx = { dialect: 'XmlSerializer', naming: 'PascalCase', strict: true } as const;

function faultIn(file, options) {
  try {
    deserialize(XmlNode, bytesOf(file), soap(options));
  } catch (error) {
    if (error instanceof SoapFault) return error;
    throw error;
  }
}

test('an ASMX request', () => {
  @DataContract()
  class Rate {
    @DataMember('FromZIPCode', t.string) from;
    @DataMember('ToZIPCode', t.string) to;
    @DataMember(t.double) weightLb;
    @DataMember(t.string) packageType;
    @DataMember(t.dateOnly) shipDate;
    @DataMember(t.decimal) insuredValue;
  }
  @XmlRoot({ namespace: 'http://stamps.com/xml/namespace/2013/10/swsim/swsimv33' })
  class GetRates {
    @DataMember(t.string) authenticator;
    @DataMember(Rate) rate;
  }
  expect(deserialize(GetRates, bytesOf('soap/asmx-11-request.xml'), soap(asmx)).rate).toMatchObject({
    from: '90405',
    weightLb: 12,
    insuredValue: '100.00',
  });
});

test('an ASMX response', () => {
  @XmlType('ResponseMessage')
  class Message {
    @DataMember(t.string) responseType;
    @DataMember(t.string) message;
  }
  @DataContract()
  class Result {
    @DataMember(t.enum(['OK', 'Error'])) responseType;
    @DataMember(t.array(Message)) messages;
    @DataMember(t.array(t.string)) cartItemsResponse;
  }
  @XmlRoot({ namespace: 'http://taxcloud.net' })
  class LookupResponse {
    @DataMember(Result) lookupResult;
  }
  const { lookupResult } = deserialize(LookupResponse, bytesOf('soap/asmx-11-response.xml'), soap(asmx));
  expect(lookupResult).toMatchObject({
    responseType: 'Error',
    messages: [{ message: expect.stringContaining('apiKey') }],
    cartItemsResponse: [],
  });
});

test('an ASMX fault', () => {
  @XmlRoot('sdcerror', { namespace: 'http://stamps.com/xml/namespace/2008/01/swsim/fault' })
  class Detail {
    @XmlAttribute('code', t.string) code;
    @XmlText(t.string) text;
  }
  const fault = faultIn('soap/asmx-11-fault.xml', { ...asmx, faults: [Detail] });
  expect(fault).toMatchObject({
    code: 'Server',
    reason: expect.stringContaining('Expired'),
    actor: expect.stringContaining('.asmx'),
    detail: { code: '002b0202' },
  });
  expect(fault.detail).toBeInstanceOf(Detail);
});

test('a WCF fault', () => {
  @DataContract({ namespace: 'http://schemas.microsoft.com/xrm/2011/Contracts' })
  class OrganizationServiceFault {
    @DataMember(t.int32) errorCode;
    @DataMember(DateTime) timestamp;
    @DataMember(t.nullable(t.string)) traceText = '';
  }
  const headers = [];
  const fault = faultIn('soap/wcf-12-fault.xml', {
    dialect: 'DataContractSerializer',
    naming: 'PascalCase',
    faults: [OrganizationServiceFault],
    onHeader: ({ name }) => headers.push(name),
  });
  expect(fault).toMatchObject({
    code: 'Sender',
    reason: expect.stringContaining('ticketsymbol'),
    detail: { errorCode: -2147217149, traceText: null },
  });
  expect(String(fault.detail['timestamp'])).toBe('2014-02-17T23:44:47.6574981Z');
  expect(headers).toEqual(['Action', 'RelatesTo', 'ActivityId', 'Security']);
});
