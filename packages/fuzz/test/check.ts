import { deepStrictEqual, ok } from 'node:assert';
import {
  deserialize,
  deserializeStream,
  patch,
  SerializationError,
  serialize,
  t,
  validate,
} from 'datacontract-ts';
import { samples } from '../../main/test/stored/sample';
import { withoutShortcuts } from './general';
import { mutate, randomOf } from './mutate';
import { outcomeOf } from './outcome';
import { Shop, shop } from './shop';

export const seeds = [
  ...samples,
  ...samples.map((sample) => ({ ...sample, type: Shop, value: shop })),
].flatMap((sample) =>
  [0, 1].map((indent) => ({ ...sample, document: serialize(sample.value, sample.formatWith({ indent })) })),
);

/** The value and the unknown members, or the fault. A fault of the syntax has a path only as far as reading got. */
function readingOf(type, input, formatWith, strict, isSilent) {
  const unknown = [];
  const format = formatWith({ strict, onUnknown: isSilent ? undefined : (member) => unknown.push(member) });
  const { value, error } = outcomeOf(() => deserialize(type, input, format));
  if (!error) return { value, unknown, again: outcomeOf(() => serialize(value, format, { type })).value };
  // saxes is asked for lone surrogates before all else.
  if (typeof input === 'string' && /\p{Surrogate}/u.test(input)) return 'refused';
  return error.code === 'syntax' ? error.message.slice(error.path.length) : error.message;
}

/** The shortcuts change no value, document or message. */
export function checkShortcuts(type, input, formatWith, strict = false) {
  const read = () => readingOf(type, input, formatWith, strict, input.length % 2 === 0);
  const expected = withoutShortcuts(read);
  // The second time, what the first has taught is compiled.
  for (let times = 0; times < 2; times++) deepStrictEqual(read(), expected);
}

/** DataContractJsonSerializer writes INF and NaN bare, so even `strict` must read them. */
function checkIsJson(input, file) {
  if (typeof input !== 'string') return;
  JSON.parse(file.startsWith('DataContractJson') ? input.replace(/-?(?:INF|Infinity)|NaN/g, '0') : input);
}

async function checkStream(input, format, random) {
  const cut = random(input.length + 1);
  const isJson = /^\s*\{/.test(String(input));
  const items = deserializeStream(t.any, [input.slice(0, cut), input.slice(cut)], format, {
    path: isJson ? 'grid' : 'Sample/any',
  });
  try {
    while (!(await items.next()).done);
  } catch (error) {
    if (!(error instanceof SerializationError)) throw error;
  }
}

/** Mutates one document and reads it. Returns how that ended, and throws for any end that must not be. */
export async function check(seed: number) {
  const random = randomOf(seed);
  const { file, formatWith, type, value, document } = seeds[random(seeds.length)];
  const input = mutate(document, random);
  const strict = random(3) === 0;
  const format = formatWith({ strict });
  try {
    const read = outcomeOf(() => deserialize(type, input, format));
    if (strict && !read.error && file.endsWith('.json')) checkIsJson(input, file);
    checkShortcuts(type, input, formatWith, strict);
    const extra = random(12);
    if (extra === 0) ok(validate(type, input, format).length > 0 === !!read.error, 'validate disagrees');
    if (extra === 1) await checkStream(input, format, random);
    if (extra < 4 && !read.error) {
      const patched = deserialize(type, patch(input, value, format), format);
      deepStrictEqual(serialize(patched, format), serialize(value, format));
    }
    return read.error?.code ?? 'value';
  } catch (cause) {
    throw new Error(
      `seed ${seed}, ${file}, strict ${strict}: ${JSON.stringify(typeof input === 'string' ? input : input.toString('latin1'))}`,
      { cause },
    );
  }
}
