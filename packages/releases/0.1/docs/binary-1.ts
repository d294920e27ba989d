import { DataContract, DataMember, deserialize, KnownType, serialize, t } from 'datacontract-ts';
import { protobuf, ProtoMember } from 'datacontract-ts/binary';
import { toProto } from 'datacontract-ts/schema';

@DataContract()
@KnownType(() => Hold, { tag: 10 })
class Note {
  @DataMember(1, t.int32) lane = 2;
}

@DataContract()
class Hold extends Note {
  @ProtoMember({ isPacked: true }) @DataMember(1, t.array(t.uint8)) ticks = [3, 4];
}

const bytes = serialize(new Hold(), protobuf());
console.log(bytes.join(' '), deserialize(Note, bytes, protobuf()));
console.log(toProto(Note).trim());
