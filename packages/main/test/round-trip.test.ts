import {
  ContractError,
  deserialize,
  fromInvariantString,
  fromPlain,
  json,
  serialize,
  t,
  toInvariantString,
  toPlain,
  xml,
} from 'datacontract-ts';
import fc from 'fast-check';
import { setups } from '../../interop/test/setups';
import { typedValue } from './support/arbitraries';

const SEEDED = { seed: 20261221, numRuns: 400 };
const common = { indent: fc.constantFrom(undefined, 2), preserveReferences: fc.boolean() };
const xmlOptions = fc.record({
  ...common,
  declaration: fc.boolean(),
  defaultNamespace: fc.constantFrom(undefined, 'urn:a'),
  prefixes: fc.constantFrom(undefined, { xsi: 'urn:a' }, { p1: 'urn:b&"' }),
});

test.each([
  ['XML', xmlOptions.map(xml)],
  ['JSON', fc.record(common).map(json)],
])('random contracts and values come back from %s', (_, formats) => {
  fc.assert(
    fc.property(typedValue, formats, ({ type, value }, format) => {
      const text = serialize(value, format, { type });
      const read = deserialize(type, text, format);
      expect(read).toEqual(value);
      expect(serialize(read, format, { type })).toBe(text);
    }),
    SEEDED,
  );
});

// Not every random contract has a .NET counterpart, and some values come back in .NET's spelling.
test.each(Object.entries(setups))(
  'what the setup %s writes, it reads, and writes again the same',
  (_, format) => {
    fc.assert(
      fc.property(typedValue, ({ type, value }) => {
        let text;
        try {
          text = serialize(value, format, { type });
        } catch (error) {
          fc.pre(!(error instanceof ContractError || ['out-of-range', 'invalid-value'].includes(error.code)));
          throw error;
        }
        const again = serialize(deserialize(type, text, format), format, { type });
        expect(serialize(deserialize(type, again, format), format, { type })).toBe(again);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  },
);

test('and from plain values, which any JSON reader leaves whole', () => {
  fc.assert(
    fc.property(typedValue, ({ type, value }) => {
      expect(fromPlain(type, toPlain(value, { type }))).toEqual(value);
    }),
    SEEDED,
  );
});

test("dates and numbers agree with the platform's own", () => {
  const dates = fc.date({
    min: new Date('0001-01-01'),
    max: new Date('9999-12-31T23:59:59.999Z'),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(dates, fc.stringMatching(/^-?\d{1,9}(\.\d{0,9})?$/), (date, number) => {
      expect(toInvariantString(date)).toBe(date.toISOString());
      expect(fromInvariantString(Date, date.toISOString())).toEqual(date);
      expect(fromInvariantString(t.double, number)).toBe(Number(number));
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});
