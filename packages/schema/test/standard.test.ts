import { sValidator } from '@hono/standard-validator';
import { ContractError, DataContract, DataMember, json, t, toPlain } from 'datacontract-ts';
import { standardSchema, toJsonSchema } from 'datacontract-ts/schema';
import { Hono } from 'hono';
import { Card, Line, Order, order } from './shop';

const validate = (type, value) => standardSchema(type)['~standard'].validate(value);

describe('a Hono app', () => {
  const received = [];
  const app = new Hono().post('/orders', sValidator('json', standardSchema(Order)), (context) => {
    received.push(context.req.valid('json'));
    return context.text('ok');
  });
  const post = (body) =>
    app.request('/orders', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

  test('gets instances', async () => {
    expect((await post(toPlain(order))).status).toBe(200);
    expect(received).toStrictEqual([order]);
    expect(received[0].lines[0]).toBeInstanceOf(Line);
    expect(received[0].payment).toBeInstanceOf(Card);
  });

  test('answers a wrong body with every fault', async () => {
    const response = await post({
      Line: [{ Count: 1 }, { Sku: '', Count: 1 }],
      Payment: { $type: 'card', Number: 'x' },
    });
    expect(response.status).toBe(400);
    expect((await response.json()).error).toEqual([
      { message: 'expected the key "Sku", found none', path: ['Line', 0, 'Sku'] },
      { message: 'Line.of threw: no article', path: ['Line', 1] },
      { message: 'expected an integer, found "x"', path: ['Payment', 'Number'] },
    ]);
  });
});

test('the path of an issue leads through maps, pairs and choices', () => {
  @DataContract()
  class Maps {
    @DataMember('ByName', t.record(t.choice({ line: Line }))) byName = {};
    @DataMember('ByLine', t.map(Line, Line)) byLine = new Map();
  }
  const [good, bad] = [1, -1].map((Count) => ({ Sku: 'a', Count }));
  const { issues } = validate(Maps, {
    ByName: { 'a: b': { kind: 'line', value: bad } },
    ByLine: [[good, bad]],
  });
  expect(issues.map(({ path }) => path)).toEqual([
    ['ByName', 'a: b', 'value', 'Count'],
    ['ByLine', 0, 1, 'Count'],
  ]);
  expect(issues[0].message).toBe('expected an integer from 0 to 255, found -1');
});

test.each([[undefined], [7], [new Set()]])('%p is an issue, not an exception', (value) => {
  expect(validate(Order, value)).toEqual({
    issues: [{ message: expect.stringMatching(/^expected /), path: [] }],
  });
});

test('a wrong declaration fails before any request', () => {
  expect(() => standardSchema(class Bare {})).toThrow(ContractError);
});

test('Standard JSON Schema gives both sides, for each target', () => {
  const format = json({ naming: 'snake_case' });
  const { jsonSchema } = standardSchema(Order, { format })['~standard'];
  for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0'])
    for (const io of ['input', 'output'])
      expect(jsonSchema[io]({ target })).toEqual(toJsonSchema(Order, format, { target, io }));
  expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow(
    "expected the target 'draft-2020-12', 'draft-07' or 'openapi-3.0'",
  );
});

test('it takes a format, and with io: output turns a value into plain data', () => {
  const type = t.object({
    firstName: t.string,
    pair: t.tuple(t.int32),
    secret: { type: t.optional(t.string), only: 'read' },
  });
  const format = json({ naming: 'snake_case' });
  const [input, output] = ['input', 'output'].map((io) => standardSchema(type, { format, io })['~standard']);
  expect(input.validate({ first_name: 1, pair: ['x'] }).issues.map(({ path }) => path)).toEqual([
    ['first_name'],
    ['pair', 0],
  ]);
  expect(output.validate({ firstName: 'A', pair: [1], secret: 's' })).toEqual({
    value: { first_name: 'A', pair: [1] },
  });
  expect(output.validate({ firstName: 1, pair: [1] }).issues).toEqual([
    { message: 'expected a string, found 1', path: ['first_name'] },
  ]);
});
