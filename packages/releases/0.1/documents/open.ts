import { deepStrictEqual, throws } from 'node:assert';
import { createReadStream, existsSync, readFileSync } from 'node:fs';
import { deserialize, deserializeStream, json, t, xml } from 'datacontract-ts';
import { soap } from 'datacontract-ts/soap';
import { Disc, formats, free, index, Index, Shape, sheet, Sheet, streams } from './contracts.js';

for (const [name, format] of Object.entries(formats)) {
  deepStrictEqual(deserialize(Sheet, readFileSync(`sheet/${name}`), format), sheet);
  const hasMaps = existsSync(`index/${name}`);
  if (hasMaps) deepStrictEqual(deserialize(Index, readFileSync(`index/${name}`), format), index);
  console.log(name, hasMaps ? 'opens' : 'opens, and has no maps');
}

for (const [name, format] of Object.entries(streams)) {
  const items = [];
  for await (const item of deserializeStream(Sheet, createReadStream(`streams/${name}`), format))
    items.push(item);
  deepStrictEqual(items, [sheet, sheet]);
  console.log(name, 'opens');
}

deepStrictEqual(deserialize(t.any, readFileSync('free.json'), json({ strict: true })), free);
deepStrictEqual(deserialize(t.any, readFileSync('free.xml'), xml({ strict: true })), free);

for (const name of ['fault-1.1.xml', 'fault-1.2.xml']) {
  throws(() => deserialize(Shape, readFileSync(name), soap({ faults: [Disc] })), {
    reason: 'Too round',
    actor: 'urn:stored',
    detail: sheet.shapes[0],
  });
  console.log(name, 'opens');
}
