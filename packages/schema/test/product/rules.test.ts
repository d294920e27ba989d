// A schema refuses what the library refuses.
import {
  defineContract,
  json,
  serialize,
  t,
  TimeSpan,
  validate,
  xml,
  XmlAttribute,
  XmlElement,
} from 'datacontract-ts';
import { toJsonSchema, toXsd } from 'datacontract-ts/schema';
import fc from 'fast-check';
import { z } from 'zod';
import { ajvFor, TARGETS, xmllintEach } from '../validators';

const holder = (type, ...decorators) => t.object({ v: { type, decorators } }, { name: 'A' });
const SEEDED = { seed: 13, numRuns: 300 };
const [cat, dog] = ['cat', 'dog'].map((kind) => t.object({ kind: t.literal(kind) }, { name: kind }));

/** The type, the same without its rules, good values, bad ones, and the validator that cannot tell, if any. */
const restricted = (type, rules, good, bad, blind?, ...decorators) => [
  holder(t.restrict(type, rules), ...decorators),
  holder(type, ...decorators),
  good,
  bad,
  blind,
];
const CASES = [
  restricted(t.string, { minLength: 2, maxLength: 3 }, ['ab', '😀😀😀'], ['😀', 'abcd']),
  // eslint-disable-next-line no-useless-escape -- a schema's pattern must not keep it
  restricted(t.string, { pattern: [/^\d+\-[a-z]{2}$/i, /7/] }, ['17-Ab'], ['1-ab', '7-a', 'x7-ab']),
  restricted(t.string, { pattern: /^(?:a|\$\.)+?$|z\s/ }, ['a$.', 'xz y'], ['a$', 'z']),
  restricted(t.hexBinary, { maxLength: 1 }, [Uint8Array.of(1)], [Uint8Array.of(1, 2)]),
  restricted(t.bytes, { maxLength: 3 }, [new Uint8Array(3)], [new Uint8Array(4)]),
  restricted(t.uint8, { exclusiveMinimum: 0.5, maximum: 999 }, [1, 255], [0]),
  restricted(
    t.int32,
    { exclusiveMaximum: 5, totalDigits: 2 },
    [4, -99],
    [5, -100],
    undefined,
    XmlAttribute(),
  ),
  restricted(t.double, { exclusiveMinimum: 0, maximum: 1.5 }, [0.1, 1.5], [0, 1.6, Infinity]),
  restricted(t.int64, { minimum: -(2n ** 60n) }, [-(2n ** 60n), 5n], [-(2n ** 60n) - 1n]),
  restricted(
    t.decimal,
    { minimum: 0, totalDigits: 4, fractionDigits: 2 },
    ['0.00', '12.340', '1234'],
    ['-0.01', '0.123', '123.45'],
  ),
  restricted(Date, { minimum: new Date(0) }, [new Date(0)], [new Date(-1)], 'Ajv'),
  restricted(
    TimeSpan,
    { maximum: TimeSpan.fromHours(1) },
    [TimeSpan.fromHours(1)],
    [TimeSpan.fromHours(2)],
    'Ajv',
  ),
  restricted(t.string, z.email(), ['ada@example.com'], ['ada'], 'xmllint'),
  restricted(t.array(t.int32), { minItems: 1, maxItems: 2 }, [[1], [1, 2]], [[], [1, 2, 3]]),
  restricted(
    t.array(t.int32),
    { minItems: 2, maxItems: 2 },
    [[1, 2]],
    [[], [1, 2, 3]],
    undefined,
    XmlElement(),
  ),
  restricted(t.array(t.int32), { maxItems: 1 }, [[1]], [[1, 2]], undefined, XmlAttribute()),
  restricted(t.record(t.int32), { maxItems: 1 }, [{ a: 1 }], [{ a: 1, b: 2 }]),
  restricted(
    t.restrict(t.nullable(t.string), { maxLength: 1 }),
    { maxLength: 5, minLength: 1 },
    ['a', null],
    [''],
  ),
  [holder(t.literal('a')), holder(t.string), ['a'], ['b']],
  [holder(t.enum([1, 2])), holder(t.int32), [2], [3]],
  [
    holder(t.union(t.int32, t.literal('auto')), XmlAttribute()),
    holder(t.union(t.int32, t.string), XmlAttribute()),
    [1, 'auto'],
    ['x'],
  ],
  [holder(t.union(t.int32, t.boolean)), holder(t.union(t.int32, t.boolean, t.string)), [1, true], ['x']],
  [holder(t.tuple(t.int32, t.int32)), holder(t.tuple(t.int32)), [[1, 2]], [[1]]],
  [
    holder(t.array(t.union(cat, dog))),
    holder(t.array(t.union(cat, t.int32))),
    [[{ kind: 'dog' }, { kind: 'cat' }]],
    [[1]],
  ],
];

const documentsOf = ([type, free, good, bad], format) => [
  ...good.map((v) => [serialize({ v }, format, { type }), true]),
  ...bad.map((v) => [serialize({ v }, format, { type: free }), false]),
];

test.each(CASES.map((one) => [one]))('Ajv and xmllint agree with reading: %#', async (one) => {
  const [type, , , , blind] = one;
  for (const target of TARGETS) {
    for (const io of ['input', 'output']) {
      const errorsOf = ajvFor(type, json(), { target, io });
      for (const [document, isGood] of documentsOf(one, json()))
        expect([
          target,
          document,
          !errorsOf(document),
          validate(type, document, json()).length === 0,
        ]).toEqual([target, document, isGood || blind === 'Ajv', isGood]);
    }
  }
  const documents = documentsOf(one, xml());
  const errors = await xmllintEach(documents.map(([document]) => [toXsd(type), document]));
  expect(errors.filter((text) => text.includes('invalid schema'))).toEqual([]);
  expect(documents.map(([document], index) => [document, !errors[index]])).toEqual(
    documents.map(([document, isGood]) => [document, isGood || blind === 'xmllint']),
  );
});

test('a decimal that travels as a string has its bounds and digits as patterns', () => {
  const decimal = fc
    .stringMatching(/^-?(0|[1-9][019]{0,2})(\.[019]{1,3})?$/)
    .filter((text) => !/^-0(\.0*)?$/.test(text));
  const rule = fc.oneof(
    fc.tuple(fc.constantFrom('minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'), decimal),
    fc.tuple(fc.constantFrom('totalDigits', 'fractionDigits'), fc.nat(4)),
  );
  fc.assert(
    fc.property(rule, fc.array(decimal, { minLength: 20 }), ([name, limit], values) => {
      const type = t.restrict(t.decimal, { [name]: limit });
      const errorsOf = ajvFor(type);
      for (const text of [...values, `${limit}`].map((value) => `"${value}"`))
        expect([text, !errorsOf(text)]).toEqual([text, validate(type, text, json()).length === 0]);
    }),
    SEEDED,
  );
});

test('a pattern that XML Schema cannot say is left out', () => {
  expect(toXsd(holder(t.restrict(t.string, { pattern: /^(?!admin)/ })))[0].text).not.toContain('pattern');
});

describe('an input schema says what reading takes', () => {
  class Account {
    size = 10;
    get initial() {
      return 'A';
    }
  }
  defineContract(Account, {
    members: {
      size: t.restrict(t.double, { exclusiveMinimum: 0, maximum: 99 }),
      note: t.optional(t.string),
      password: { type: t.string, only: 'read' },
      initial: { type: t.string, only: 'write' },
      tags: t.optional(t.array(t.string, { allowSingle: true })),
    },
  });

  test('as OpenAPI has it', () => {
    const size = { type: 'number', minimum: 0, maximum: 99, not: { enum: [0] } };
    const tags = { type: 'array', items: { type: 'string' } };
    expect(toJsonSchema(Account, json(), { target: 'openapi-3.0', io: 'input' })).toEqual({
      title: 'AccountInput',
      type: 'object',
      properties: {
        size,
        note: { type: 'string', nullable: true },
        password: { type: 'string' },
        tags: { anyOf: [tags, { type: 'string' }, { type: 'string', nullable: true, enum: [null] }] },
      },
      required: ['password'],
      additionalProperties: true,
    });
    expect(toJsonSchema(Account, json(), { target: 'openapi-3.0' })).toEqual({
      title: 'Account',
      type: 'object',
      properties: { size, note: { type: 'string' }, initial: { type: 'string' }, tags },
      required: ['size', 'initial'],
      additionalProperties: false,
    });
  });

  test('under strict, no unknown member', () => {
    const errorsOf = ajvFor(Account, json({ strict: true }), { io: 'input' });
    expect(
      ['{"password":"p","initial":"A"}', '{"password":"p","x":1}'].map((text) => !errorsOf(text)),
    ).toEqual([true, false]);
  });
});
