// Does the large job that the argument names, and prints its result. The test gives it a small heap.
import { Buffer } from 'node:buffer';
import * as d from 'datacontract-ts';

const { t } = d;
const MB = 1e6;
const Row = d.defineContract(class {}, { name: 'Row', members: { id: t.int32, name: t.string } });
const rows = t.array(Row);
const many = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const flat = (text) => Buffer.from(text).toString();
const documents = {
  xml: (count, id = (n) => n) =>
    flat(
      `<ArrayOfRow>\n${many(count, (n) => `  <Row><id>${id(n)}</id><name>n${n}</name></Row>\n`).join('')}</ArrayOfRow>`,
    ),
  json: (count, id = (n) => n) =>
    flat(`[\n${many(count, (n) => `  { "id": ${id(n)}, "name": "n${n}" }`).join(',\n')}\n]`),
};

const jobs = {
  patch(name) {
    const original = documents[name](name === 'xml' ? 415_000 : 520_000);
    const value = d.deserialize(rows, original, d[name]());
    value[200_000].name = 'changed';
    const patched = d.patch(original, value, d[name](), { type: rows });
    return [Math.floor(original.length / MB), patched === original.replace('n200000', 'changed')];
  },
  validate(name) {
    const faults = d.validate(
      rows,
      documents[name](500_000, () => '"x"'),
      d[name](),
    );
    return [faults.length, faults.at(-1).code];
  },
  nodes() {
    const document = documents.xml(210_000);
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    const node = d.deserialize(t.xmlNode, document, d.xml());
    globalThis.gc();
    const isSmall = process.memoryUsage().heapUsed - before < 12 * document.length;
    return [Math.floor(document.length / MB), node.children.length, isSmall];
  },
};

console.log(...jobs[process.argv[2]](process.argv[3]));
