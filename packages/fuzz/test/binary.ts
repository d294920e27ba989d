import { deepStrictEqual, ok } from 'node:assert';
import { deserialize, deserializeStream, SerializationError, serialize } from 'datacontract-ts';
import { binaryFormatter, protobuf } from 'datacontract-ts/binary';
import { golden } from '../../interop/test/documents';
import { messages } from '../../interop/test/messages';
import { saved } from '../../interop/test/saves';
import { randomOf } from './mutate';
import { outcomeOf } from './outcome';

function seedsOf(setup, cases, formatWith) {
  return Object.entries(golden(setup)).flatMap(([name, hex]) =>
    cases[name]
      ? [{ ...cases[name], name: `${setup} ${name}`, document: Buffer.from(hex, 'hex'), formatWith }]
      : [],
  );
}

/** What .NET wrote, for each of the two readers. */
const seeds = {
  protobuf: [
    ...seedsOf('pb', messages, protobuf),
    ...seedsOf('pb-kind', messages, (options) => protobuf({ ...options, includeDateTimeKind: true })),
    ...seedsOf('pb-300', messages, (options) => protobuf({ ...options, compatibilityLevel: 300 })),
  ],
  binaryFormatter: seedsOf('bf', saved, (options) => binaryFormatter({ ...options, assemblyName: 'A' })),
};

/** Long and negative lengths, runs of nulls, references and groups. */
const PIECES = [
  '00',
  '7f',
  '80',
  'ff',
  'ffffff7f',
  'ffffffff',
  'ffffffff0f',
  'ffffffffffffffffff01',
  '0a',
  '0dff',
  '0effffff7f',
  '0901000000',
  '0b',
  '0c',
  '0a00',
  '5200',
].map((hex) => [...Buffer.from(hex, 'hex')]);

function mutateOnce(bytes: number[], random, other: Uint8Array) {
  // Most of a BinaryFormatter file is names, so its other bytes get extra turns.
  let at = random(bytes.length + 1);
  for (let tries = random(12); tries > 0 && bytes[at] >= 0x20; tries--) at = random(bytes.length + 1);
  const piece = PIECES[random(PIECES.length)];
  const from = random(other.length + 1);
  const edits = [
    () => (bytes[at] = random(256)),
    () => (bytes[at] = random(20)),
    () => (bytes[at] = (bytes[at] ?? 0) ^ (1 << random(8))),
    () => bytes.splice(at, 1 + random(8)),
    () => bytes.splice(at, 0, ...piece),
    () => bytes.splice(at, piece.length, ...piece),
    () => bytes.splice(at, 0, ...bytes.slice(at, at + random(20))),
    () => bytes.splice(at, random(20), ...other.subarray(from, from + random(20))),
  ];
  if (random(40) === 0) bytes.length = at;
  else edits[random(edits.length)]();
}

async function checkStream(type, input, format, random) {
  const framed = Uint8Array.of(input.length & 0x7f, ...input);
  const cut = random(framed.length + 1);
  const items = deserializeStream(type, [framed.subarray(0, cut), framed.subarray(cut)], format);
  try {
    while (!(await items.next()).done);
  } catch (error) {
    if (!(error instanceof SerializationError)) throw error;
  }
}

/** Mutates one document and reads it. A value must be one that can be written and read again. */
export async function checkBinary(reader: keyof typeof seeds, seed: number) {
  const random = randomOf(seed);
  const pick = () => seeds[reader][random(seeds[reader].length)];
  const { name, type, document, formatWith } = pick();
  // One input in eight was written for another type.
  const bytes = [...(random(8) === 0 ? pick().document : document)];
  for (let edits = 1 + Math.max(0, random(5) - 2); edits > 0; edits--)
    mutateOnce(bytes, random, pick().document);
  const input = Uint8Array.from(bytes);
  const format = formatWith({ strict: random(3) === 0 });
  try {
    const { value, error } = outcomeOf(() => deserialize(type, input, format));
    if (error) ok(error.offset >= 0 && error.offset <= input.length, `no offset: ${error.message}`);
    const written = error ? undefined : outcomeOf(() => serialize(value, format, { type })).value;
    if (written) deepStrictEqual(serialize(deserialize(type, written, format), format, { type }), written);
    if (reader === 'protobuf' && random(12) === 0) await checkStream(type, input, format, random);
    return error?.code ?? 'value';
  } catch (cause) {
    throw new Error(`seed ${seed}, ${name}: ${Buffer.from(input).toString('hex')}`, { cause });
  }
}
