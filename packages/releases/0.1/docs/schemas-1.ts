import { sValidator } from '@hono/standard-validator';
import { DataContract, DataMember, t } from 'datacontract-ts';
import { standardSchema, toJsonSchema } from 'datacontract-ts/schema';
import { Hono } from 'hono';

@DataContract()
class Line {
  @DataMember(t.uint8) count!: number;

  describe(): string {
    return `${this.count} of them`;
  }
}

const app = new Hono().post('/', sValidator('json', standardSchema(Line)), (context) =>
  context.text(context.req.valid('json').describe()),
);

for (const body of ['{"count":2}', '{"count":-2}']) {
  const headers = { 'content-type': 'application/json' };
  const response = await app.request('/', { method: 'POST', headers, body });
  console.log(response.status, response.ok ? await response.text() : (await response.json()).error[0].path);
}
console.log(JSON.stringify(toJsonSchema(Line).properties));
