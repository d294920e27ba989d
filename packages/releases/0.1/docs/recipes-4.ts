import { DataContract, DataMember, TimeSpan, serialize, t, xml } from 'datacontract-ts';

@DataContract()
class Job {
  @DataMember('Timeout', TimeSpan) timeout = TimeSpan.fromMilliseconds(124_500);
  @DataMember('Grace', t.ticks) grace = TimeSpan.fromString('PT2M4.5S');
}

console.log(serialize(new Job(), xml()));
