import {
  ContractError,
  DataContract,
  deserialize,
  json,
  patch,
  SerializationError,
  serialize,
  t,
  xml,
} from 'datacontract-ts';
import fc from 'fast-check';
import { dialects, make } from '../../main/test/support';
import { typedPair } from '../../main/test/support/arbitraries';

const RUNS = { seed: 20261221, numRuns: Number(process.env.RUNS ?? 150) };

test.each(dialects)('a patched document reads as the new value in %s', (_, formatOf) => {
  let patched = 0;
  fc.assert(
    fc.property(typedPair, fc.constantFrom(0, 2, '\t'), ({ type, old, next }, indent) => {
      const format = formatOf();
      let original, wanted;
      try {
        original = serialize(old, formatOf({ indent }), { type });
        deserialize(type, original, format);
        wanted = deserialize(type, serialize(next, format, { type }), format);
      } catch (error) {
        // Not every dialect can express every type and value.
        if (format.options.dialect && (error instanceof ContractError || error instanceof SerializationError))
          return;
        throw error;
      }
      expect(patch(original, old, format, { type })).toBe(original);
      expect(deserialize(type, patch(original, next, format, { type }), format)).toEqual(wanted);
      patched++;
    }),
    RUNS,
  );
  expect(patched).toBeGreaterThan(RUNS.numRuns / 3);
});

@DataContract({ members: { id: t.int32, n: t.int32 } })
class Row {}

const rows = fc.uniqueArray(fc.record({ id: fc.nat(9), n: fc.nat(2) }), { selector: ({ id }) => id });
const gap = fc.constantFrom('', ' ', '\n', '\r\n\t', ' §\n', '\n§\n  ', '¶');

test.each([
  [json(), '[]', ',', ({ id, n }) => `{"id":${id},"n":${n}}`, (n) => `// c${n};`, (n) => `/* c${n}; */`],
  [
    xml(),
    ['<ArrayOfRow>', '</ArrayOfRow>'],
    '',
    ({ id, n }) => `<Row><id>${id}</id><n>${n}</n></Row>`,
    (n) => `<?c c${n};?>`,
    (n) => `<!--c${n};-->`,
  ],
])(
  '%#: no edit of a list loses a comment between its items',
  (format, [open, close], comma, write, lineComment, comment) => {
    fc.assert(
      fc.property(rows, rows, fc.infiniteStream(gap), (old, next, gaps) => {
        let count = 0;
        const space = () =>
          gaps
            .next()
            .value.replace('§', () => lineComment(count++))
            .replace('¶', () => comment(count++));
        const original =
          open + old.map((row) => space() + write(row) + space()).join(comma) + space() + close;
        const value = next.map((row) => make(Row, row));
        const patched = patch(original, value, format, { type: t.array(Row) });
        expect(deserialize(t.array(Row), patched, format)).toEqual(value);
        expect((patched.match(/c\d+;/g) ?? []).sort()).toEqual((original.match(/c\d+;/g) ?? []).sort());
      }),
      { ...RUNS, numRuns: RUNS.numRuns * 4 },
    );
  },
);
