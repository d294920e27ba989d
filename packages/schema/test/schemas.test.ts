import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  ContractError,
  DataContract,
  DataMember,
  defineContract,
  ExtensionData,
  json,
  KnownType,
  serialize,
  t,
  xml,
  XmlAnyElement,
  XmlNode,
} from 'datacontract-ts';
import { toJsonSchema, toXsd } from 'datacontract-ts/schema';
import { Order, order } from './shop';
import { ajvFor, xmllint } from './validators';

describe('toXsd', () => {
  const document = serialize(order, xml());

  test('gives a file for each namespace', () => {
    const files = toXsd(Order);
    expect(files.map(({ name, namespace }) => [name, namespace])).toEqual([
      ['order.xsd', 'urn:shop'],
      ['order.1.xsd', 'urn:pay'],
    ]);
    for (const { name, text } of files)
      expect(text).toBe(readFileSync(join(__dirname, 'expected', name), 'utf8'));
  });

  test('accepts what is written, and what leaves out a default', async () => {
    expect(await xmllint(toXsd(Order), document)).toBe('');
    expect(await xmllint(toXsd(Order), document.replace(' Status="open"', ''))).toBe('');
  });

  test.each([
    ['"open"', '"lost"', "'lost' is not an element of the set"],
    [' Sku="A-1"', '', "'Sku' is required"],
    ['>2<', '>256<', "'xs:unsignedByte'"],
    [/<Share.*?>/, '', 'This element is not expected'],
    ['</order>', '<Stock/></order>', 'This element is not expected'],
    [/ xsi:type=".*?"/, '', "Number': This element is not expected"],
    ['1.50', 'much', "'xs:decimal'"],
    ['urn:shop', 'urn:other', 'No matching global declaration'],
  ])('refuses %s changed to "%s"', async (from, to, error) => {
    expect(await xmllint(toXsd(Order), document.replace(from, to))).toContain(error);
  });

  test('keeps the members before a wildcard that cannot compete with it', async () => {
    @DataContract()
    class Open {
      @DataMember(t.int32) id = 0;
      @DataMember(t.optional(t.int32)) size;
      @XmlAnyElement() rest = [];
    }
    expect(await xmllint(toXsd(Open), '<Open><id>1</id><size>1</size><other/></Open>')).toBe('');
    expect(await xmllint(toXsd(Open), '<Open><other/></Open>')).toContain('Expected is ( id )');
  });

  test('refuses two subtypes of one name', () => {
    const hierarchy = () => {
      const Base = defineContract(class {}, { name: 'Base', members: {} });
      KnownType(defineContract(class extends Base {}, { name: 'Sub', members: {} }))(Base);
      return Base;
    };
    expect(() => toXsd(t.choice({ a: hierarchy(), b: hierarchy() }))).toThrow(
      'Two classes have the xsi:type "Sub"',
    );
  });

  test('refuses what has no schema', () => {
    expect(() => toXsd(XmlNode)).toThrow(ContractError);
    expect(() => toXsd(class Bare {})).toThrow('Bare is not a contract');
    expect(() => toXsd(Order, json())).toThrow('expected the format xml()');
  });
});

describe('toJsonSchema', () => {
  const document = serialize(order, json());

  test('has a definition for each contract', () => {
    const object = (properties, required) => ({
      type: 'object',
      properties,
      required,
      additionalProperties: false,
    });
    const Amount = { type: 'string', pattern: '^(?:-?[0-9]+(\\.[0-9]+)?)$' };
    const properties = {
      Status: { enum: ['open', 'paid'], default: 'open' },
      Line: { type: 'array', items: { $ref: '#/$defs/Line' } },
      Share: { anyOf: [{ type: 'string' }, { type: 'null' }] },
      Payment: { anyOf: [{ $ref: '#/$defs/Payment' }, { $ref: '#/$defs/Card' }] },
      Stock: {
        type: 'object',
        additionalProperties: { type: 'boolean' },
        propertyNames: { type: 'string', pattern: '^(?:[0-9]+)$' },
      },
    };
    expect(toJsonSchema(Order)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      title: 'Order',
      ...object(properties, ['Line', 'Share', 'Stock']),
      $defs: {
        Line: object({ Sku: { type: 'string' }, Count: { type: 'integer', minimum: 0, maximum: 255 } }, [
          'Sku',
          'Count',
        ]),
        Payment: object({ Amount }, ['Amount']),
        Card: object(
          { $type: { const: 'card' }, Amount, Number: { type: 'string', pattern: '^(?:-?[0-9]+)$' } },
          ['$type', 'Amount', 'Number'],
        ),
      },
    });
    expect(ajvFor(Order)(document)).toBe('');
  });

  test.each([
    ['"open"', '"lost"', 'data/Status must be equal to one of'],
    ['"Sku":"A-1",', '', "required property 'Sku'"],
    [':2}', ':256}', 'must be <= 255'],
    ['"Share"', '"Extra":1,"Share"', 'must NOT have additional properties'],
    ['"card"', '"cash"', 'must be equal to constant'],
    ['"1.50"', '1.50', 'Amount must be string'],
    ['"1":', '"one":', 'property name must be valid'],
  ])("refuses %s changed to '%s'", (from, to, error) => {
    expect(ajvFor(Order)(document.replace(from, to))).toContain(error);
  });

  test('follows the dialect', () => {
    const { properties } = toJsonSchema(Order, json({ dialect: 'System.Text.Json' })).$defs['Payment'];
    expect(properties).toEqual({ Amount: { type: 'number' } });
    expect(toJsonSchema(Date, json({ dialect: 'DataContractJsonSerializer' })).pattern).toContain('/Date');
  });

  test('describes types that hold themselves, and allows what is kept', () => {
    @DataContract()
    class Tree {
      @DataMember(t.array(() => Tree)) children = [];
      @ExtensionData() extra;
    }
    const nested = t.array(() => nested);
    expect(ajvFor(Tree)('{"children":[{"children":[],"other":1}]}')).toBe('');
    expect(ajvFor(Tree)('{"children":[{}]}')).toContain("required property 'children'");
    expect(ajvFor(nested)('[[[]]]')).toBe('');
    expect(ajvFor(nested)('[[[1]]]')).toContain('must be array');
  });

  test('refuses another format', () => {
    expect(() => toJsonSchema(Order, xml())).toThrow('expected the format json()');
  });
});

test.each([t.bytes, t.hexBinary])('Ajv checks megabytes of bytes: %#', (type) => {
  const check = ajvFor(type);
  const document = serialize(new Uint8Array(3_000_001).fill(171), json(), { type });
  expect(check(document)).toBe('');
  expect(check(`"A${document.slice(1)}`)).toContain('must match pattern');
});
