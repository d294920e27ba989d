import { ContractError, deserialize, patch, SerializationError, serialize } from 'datacontract-ts';
import fc from 'fast-check';
import { dialects } from '../../main/test/support';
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
