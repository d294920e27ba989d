import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, json, serialize, xml } from 'datacontract-ts';

export const corpus = process.env.CORPUS ?? join(__dirname, '../../../../../shared/corpus');

export function bytesOf(file: string) {
  return readFileSync(join(corpus, file));
}

/** Reads a file, and checks that its model comes back equal from each format. Also returns what was skipped. */
export function readAndWriteBack(type, file: string) {
  const unknown = new Set();
  const model = deserialize(type, bytesOf(file), xml({ onUnknown: ({ name }) => unknown.add(name) }));
  for (const format of [xml(), xml({ indent: 2 }), json()]) {
    expect(deserialize(type, serialize(model, format), format)).toStrictEqual(model);
  }
  return { model, unknown: [...unknown] };
}
