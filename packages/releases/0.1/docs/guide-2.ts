import { DataContract, Factory, deserialize, json, t } from 'datacontract-ts';

// Constructor parameter properties cannot be decorated, so they are listed.
@DataContract({ members: { from: t.int32, to: t.int32 } })
@Factory('from', 'to')
class Range {
  constructor(
    readonly from: number,
    readonly to: number,
  ) {
    if (from > to) throw new RangeError('it ends before it starts');
    Object.freeze(this);
  }
}

try {
  deserialize(t.array(Range), '[{"from":1,"to":2}, {"from":3,"to":2}]', json());
} catch (error) {
  console.log(String(error));
}
