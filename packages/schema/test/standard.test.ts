import { sValidator } from '@hono/standard-validator';
import { ContractError, DataContract, DataMember, t, toPlain } from 'datacontract-ts';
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

test('Standard JSON Schema gives the one draft', () => {
  const { input } = standardSchema(Order)['~standard'].jsonSchema;
  expect(input({ target: 'draft-2020-12' })).toEqual(toJsonSchema(Order));
  expect(() => input({ target: 'draft-07' })).toThrow('expected the target "draft-2020-12"');
});
