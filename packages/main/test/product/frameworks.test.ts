// Serves the recipes of the docs with the real frameworks, on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { codeBlocks, compile, modes, project } from '../support/programs';

const recipes = Object.fromEntries(
  codeBlocks('docs/frameworks.md').flatMap(({ file, code }) => (file ? [[file, code]] : [])),
);
const SERVERS = `
import { app as express } from './express.js';
import { app as fastify } from './fastify.js';
import { app as schemas } from './fastify-schemas.js';
import { app as nest } from './nest.js';
import { User } from './user.js';
import { create, toPlain } from 'datacontract-ts';

const host = '127.0.0.1';
const user = create(User, { name: 'Ada', points: 1n, password: 'secret' });
express.get('/careless', (_, res) => res.json(Object.assign(create(User, { ...user }), { points: 1 })));
express.get('/careful', (_, res) => res.json(toPlain(user)));
const listener = await new Promise((resolve) => { const server = express.listen(0, host, () => resolve(server)); });
nest.useLogger(false);
await nest.listen(0, host);
process.send({
  express: 'http://' + host + ':' + listener.address().port,
  fastify: await fastify.listen({ host, port: 0 }),
  schemas: await schemas.listen({ host, port: 0 }),
  nest: await nest.getUrl(),
});`;

const folder = project({ ...recipes, 'servers.js': SERVERS });
let [server, urls] = [];

beforeAll(async () => {
  // Nest's parameter decorators exist only in the legacy mode.
  expect(compile(folder, modes[1][1])).toEqual([]);
  server = spawn(process.execPath, ['servers.js'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const ended = once(server, 'exit').then(([code]) =>
    Promise.reject(new Error(`the servers ended with ${code}`)),
  );
  [urls] = await Promise.race([once(server, 'message'), ended]);
  ended.catch(() => undefined);
});
afterAll(() => server?.kill());

async function call(name, path, method = 'GET', body?) {
  const headers =
    body === undefined
      ? {}
      : { 'content-type': body.startsWith('<') ? 'application/xml' : 'application/json' };
  const response = await fetch(urls[name] + path, { method, headers, body });
  return [response.status, response.headers.get('content-type').split(';')[0], await response.text()];
}

const AS_JSON = '{"name":"Bo","points":"9007199254740993"}';
const AS_XML = '<User><name>Bo</name><points>9007199254740993</points></User>';
const BAD = '{"name":"","points":"many"}';
const FAULTS = [
  'User.name (line 1, column 9): expected at least 1 character, found 0',
  'User.points (line 1, column 21): expected an integer, found "many"',
];

test.each(['express.ts', 'fastify.ts', 'fastify-schemas.ts', 'nest-glue.ts'])(
  '%s has at most ten lines of glue, however they are wrapped',
  (file) => {
    const statements = recipes[file]
      .split('\n')
      .filter((line) => /[;{]$/.test(line) && !/^import |^\s*[)}]+;$/.test(line));
    expect(statements.length).toBeLessThanOrEqual(10);
  },
);

describe.each(['express', 'fastify'])('%s', (name) => {
  test('answers in the format that it was asked in', async () => {
    expect(
      await call(name, '/users', 'POST', '{"name":"Bo","points":9007199254740993,"password":"p"}'),
    ).toEqual([200, 'application/json', AS_JSON]);
    expect(await call(name, '/users', 'POST', AS_XML)).toEqual([200, 'application/xml', AS_XML]);
  });

  test('answers 400 with every fault, also for no body or a malformed one', async () => {
    expect(await call(name, '/users', 'POST', BAD)).toEqual([
      400,
      'application/json',
      JSON.stringify(FAULTS),
    ]);
    for (const body of [undefined, '<User>']) expect((await call(name, '/users', 'POST', body))[0]).toBe(400);
  });
});

test('res.json(instance) gives a password away, and toPlain does not', async () => {
  expect((await call('express', '/careless'))[2]).toContain('secret');
  expect((await call('express', '/careful'))[2]).toBe('{"name":"Ada","points":"1"}');
});

test('default Fastify starts with our schemas', async () => {
  expect(await call('schemas', '/users', 'POST', '{"name":"Bo","password":"p"}')).toEqual([
    200,
    'application/json',
    '{"name":"Bo","points":"0"}',
  ]);
  expect(await call('schemas', '/users', 'POST', BAD)).toEqual([
    400,
    'application/json',
    expect.stringContaining('body/name must NOT have fewer than 1'),
  ]);
});

describe('NestJS', () => {
  test('takes JSON and XML, and a PATCH leaves absent members alone', async () => {
    expect(
      await call('nest', '/users', 'POST', '{"name":"Bo","points":9007199254740993,"password":"p"}'),
    ).toEqual([201, 'application/json', AS_JSON]);
    expect(await call('nest', '/users', 'POST', AS_XML)).toEqual([201, 'application/json', AS_JSON]);
    expect(await call('nest', '/users', 'PATCH', '{"name":"Cy"}')).toEqual([
      200,
      'application/json',
      AS_JSON.replace('Bo', 'Cy'),
    ]);
  });

  test('answers 400 with every fault', async () => {
    const [status, , text] = await call('nest', '/users', 'POST', BAD);
    expect([status, JSON.parse(text).message]).toEqual([400, FAULTS]);
    expect((await call('nest', '/users', 'POST'))[0]).toBe(400);
  });

  test('a query has one tag or many, and numbers', async () => {
    const namesFor = async (query) =>
      JSON.parse((await call('nest', `/users?${query}`))[2]).map(({ name }) => name);
    expect([await namesFor('tag=a'), await namesFor('tag=a&tag=b&tag=c&limit=2')]).toEqual([
      ['a'],
      ['a', 'b'],
    ]);
    expect(JSON.parse((await call('nest', '/users?limit=x'))[2]).message).toEqual([
      'limit: expected an integer, found "x"',
      'tag: expected the key "tag", found none',
    ]);
  });

  test('its Swagger page describes bodies, queries and responses', async () => {
    const { get, post, patch } = JSON.parse((await call('nest', '/docs-json'))[2]).paths['/users'];
    const schemaOf = ({ content }) => content['application/json'].schema;
    expect(get.parameters.map(({ name, required }) => [name, required])).toEqual([
      ['tag', true],
      ['limit', false],
    ]);
    expect(schemaOf(post.requestBody)).toMatchObject({
      required: ['name'],
      properties: { name: { minLength: 1 } },
    });
    expect(schemaOf(patch.requestBody).required).toBeUndefined();
    expect(Object.keys(schemaOf(patch.responses[200]).properties)).toEqual(['name', 'points']);
    expect((await call('nest', '/docs')).slice(0, 2)).toEqual([200, 'text/html']);
  });
});
