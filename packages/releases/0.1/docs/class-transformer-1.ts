import { DataContract, DataMember, fromPlain, t, toPlain } from 'datacontract-ts';

@DataContract()
class User {
  @DataMember('user_id', t.int64) id!: bigint;
  @DataMember(Date) joined!: Date;
  @DataMember(t.optional(t.string)) nickname?: string;
  password = '';
}

const user = fromPlain(User, { user_id: '9007199254740993', joined: '2024-01-31T10:00:00Z', password: 'x' });
console.log(user.id, JSON.stringify(toPlain(user)));

try {
  fromPlain(User, { user_id: 1 });
} catch (error) {
  console.log(String(error));
}
