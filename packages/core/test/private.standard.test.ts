/* eslint-disable no-unused-private-class-members -- the decorators use them */
import {
  copy,
  create,
  equals,
  DataContract,
  DataMember,
  deserialize,
  Factory,
  json,
  OnDeserialized,
  serialize,
  t,
  xml,
} from 'datacontract-ts';
import { problems } from '../../main/test/support';

test('#private state survives, under its bare name, on a frozen instance too', () => {
  @DataContract()
  class Card {
    @DataMember() #pin = 4;
    @DataMember(t.string) accessor owner = '';
    #isChecked = false;
    constructor() {
      Object.freeze(this);
    }
    @OnDeserialized #check() {
      this.#isChecked = true;
    }
    get state() {
      return [this.#pin, this.owner, this.#isChecked];
    }
  }
  expect(serialize(new Card(), xml())).toBe('<Card><pin>4</pin><owner/></Card>');
  expect(deserialize(Card, '{"pin":7,"owner":"a"}', json()).state).toEqual([7, 'a', true]);
});

test('a #private factory takes #private members by either name', () => {
  @DataContract()
  class Pair {
    @DataMember(t.int32) readonly #a: number;
    @DataMember(t.int32) readonly #b: number;
    private constructor(a: number, b: number) {
      this.#a = a;
      this.#b = b;
    }
    @Factory('#a', 'b') static #of(a: number, b: number) {
      return new Pair(a, b);
    }
    get difference() {
      return this.#a - this.#b;
    }
  }
  expect(deserialize(Pair, '{"b":1,"a":3}', json()).difference).toBe(2);
});

test('skipConstructor cannot serve a #private member', () => {
  @DataContract({ skipConstructor: true })
  class Skipped {
    @DataMember(t.int32) #a = 1;
    get a() {
      return this.#a;
    }
  }
  expect(problems(Skipped)).toEqual([
    'Skipped.#a exists only once the constructor has run; use a @Factory, not skipConstructor',
  ]);
});

test('create, copy and equals reach #private members', () => {
  class Vault {
    @DataMember(t.int32) #code = 0;
    @DataMember(t.string) label = '';
  }
  const vault = create(Vault, { '#code': 7, label: 'a' });
  expect(serialize(copy(vault, { label: 'b' }), json())).toBe('{"code":7,"label":"b"}');
  expect([equals(vault, copy(vault)), equals(vault, copy(vault, { code: 8 }))]).toEqual([true, false]);
  expect(serialize(copy(vault, deserialize(t.partial(Vault), '{"code":9}', json())), json())).toBe(
    '{"code":9,"label":"a"}',
  );
});
