import {
  DataContract,
  DataMember,
  XmlAttribute,
  deserialize,
  json,
  serialize,
  t,
  xml,
} from 'datacontract-ts';

@DataContract()
class Track {
  @XmlAttribute(t.int64) id = 9007199254740993n;
  @DataMember('Title') title = 'Intro';
  @DataMember('Price', t.decimal) price = '1.50';
  @DataMember('Tags', t.array(t.string)) tags = ['live'];
  @DataMember('Lyrics', t.optional(t.string)) lyrics?: string;
  playCount = 0;
}

console.log(serialize(new Track(), xml({ indent: 2 })));
console.log(serialize(new Track(), json()));
console.log(serialize([], json(), { type: t.array(Track) }));
console.log(deserialize(Track, '{"Title":"Outro"}', json()).price);
