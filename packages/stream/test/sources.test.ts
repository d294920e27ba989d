// However a stream ends, its source is closed or released, and an HTTP request can still be answered.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { deserializeStream, json, serializeStream, t } from 'datacontract-ts';
import { protobuf } from 'datacontract-ts/binary';

test('the answer to a request with a bad row arrives', async () => {
  const server = createServer(async (request, response) => {
    try {
      for await (const row of deserializeStream(t.int32, request, json({ lines: true })))
        response.setHeader('last', row);
    } catch (error) {
      response.writeHead(400).end(error.code);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const body = `1\n"a"\n${'2\n'.repeat(100)}`;
    const answer = await fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body });
    expect([answer.status, answer.headers.get('last'), await answer.text()]).toEqual([
      400,
      '1',
      'invalid-value',
    ]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

const sources = {
  node(chunk) {
    const source = new Readable({ objectMode: true, read: () => source.push(chunk) });
    return { source, isClosed: () => source.destroyed };
  },
  web(chunk) {
    const cancel = jest.fn();
    const source = new ReadableStream({ pull: (controller) => controller.enqueue(chunk), cancel });
    return { source, isClosed: () => cancel.mock.calls.length === 1 && !source.locked };
  },
};

describe.each([
  ['reading lines', deserializeStream, json({ lines: true }), '1\n'],
  ['reading frames', deserializeStream, protobuf(), Uint8Array.of(2, 8, 1)],
  ['writing', serializeStream, json(), 1],
])('%s', (_, verb, format, chunk) => {
  describe.each(Object.entries(sources))('a %s stream', (_, open) => {
    test('is closed by an abort between two items', async () => {
      const { source, isClosed } = open(chunk);
      const controller = new AbortController();
      const items = verb(t.int32, source, format, { signal: controller.signal });
      await items.next();
      expect(isClosed()).toBe(false);
      controller.abort();
      await new Promise(setImmediate);
      expect(isClosed()).toBe(true);
      await expect(items.next()).rejects.toMatchObject({ name: 'AbortError' });
    });

    test('is closed by a return before the first', async () => {
      const { source, isClosed } = open(chunk);
      await verb(t.int32, source, format).return();
      expect(isClosed()).toBe(true);
    });
  });

  test('a web stream that was read to its end is released', async () => {
    const source = new ReadableStream({
      start: (controller) => (controller.enqueue(chunk), controller.close()),
    });
    const items = [];
    for await (const item of verb(t.int32, source, format)) items.push(item);
    expect([items.length > 0, source.locked]).toEqual([true, false]);
  });
});
