import { DataContract, DataMember, deserialize, json } from 'datacontract-ts';
import { expectDocuments, Fraction, make, problems } from '../../main/test/support';

test('a member with no type takes its design:type, and may be absent', () => {
  @DataContract()
  class Inferred {
    @DataMember() n: number;
    @DataMember() big: bigint;
    @DataMember() when: Date;
    @DataMember() beat: Fraction;
  }
  expectDocuments(
    make(Inferred, { n: 1, big: 2n, when: new Date(0), beat: Fraction.fromString('1/3') }),
    '<Inferred><n>1</n><big>2</big><when>1970-01-01T00:00:00.000Z</when><beat>1/3</beat></Inferred>',
    '{"n":1,"big":"2","when":"1970-01-01T00:00:00.000Z","beat":"1/3"}',
  );
  expect(deserialize(Inferred, '{}', json())).toEqual({});
});

test('an array says nothing of its items', () => {
  @DataContract()
  class Listed {
    @DataMember() items: string[] = [];
  }
  expect(problems(Listed)).toEqual([
    'Listed.items has no type that can be inferred; declare one, as in: @DataMember(t.array(t.string)) items',
  ]);
});
