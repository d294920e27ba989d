import {
  ContractError,
  DataContract,
  DataMember,
  deserialize,
  Factory,
  json,
  t,
  validate,
  xml,
  XmlAttribute,
  XmlElement,
} from 'datacontract-ts';
import { bytes, failure, Fraction, Z } from '../../main/test/support';

const built = [];
beforeEach(() => (built.length = 0));

@DataContract({ isReference: true })
class Note {
  @XmlAttribute(t.uint8) lane;
  @DataMember(Fraction) beat;

  @Factory()
  static of(values) {
    if (values.lane === 9) throw new RangeError('no such lane');
    built.push(values.lane);
    return Object.assign(new Note(), values);
  }
}

class Song {
  @DataMember(t.string) title;
  @DataMember(t.int32) tempo;
  @XmlElement('note', t.array(Note)) @DataMember() notes;
  @DataMember(t.optional(t.map(t.int32, t.boolean))) flags;

  @Factory()
  static of(values) {
    built.push('song');
    return Object.assign(new Song(), values);
  }
}

const summary = (faults) => faults.map(({ line, code, path }) => `${line} ${code} ${path}`);
const expected = [
  '1 missing-member Song.title',
  '1 missing-member Song.tempo',
  '2 out-of-range Song.notes[0].lane',
  '2 converter-failed Song.notes[0].beat',
  '4 factory-failed Song.notes[2]',
  '5 duplicate-member Song.notes[3].beat',
];

test('XML gives all faults in the order of the text, and builds only what is whole', () => {
  const text = `<Song>
    <note lane="300"><beat>x</beat></note>
    <note lane="1"><beat>1/2</beat></note>
    <note lane="9"><beat>1/2</beat></note>
    <note lane="2"><beat>1/2</beat><beat>1/3</beat></note>
    <flags><Entry><Key>a</Key><Value><b><c/></b></Value></Entry>
    <Entry><Key>1</Key><Value>true</Value></Entry><Entry><Key>1</Key><Value>true</Value></Entry></flags>
  </Song>`;
  expect(summary(validate(Song, text, xml()))).toEqual([
    ...expected,
    '6 invalid-value Song.flags[0].key',
    '6 invalid-value Song.flags[0].value',
    '7 duplicate-member Song.flags[2]',
  ]);
  expect(built).toEqual([1]);
});

test('JSON gives all faults in the order of the text, and builds only what is whole', () => {
  const text = `{"notes":[
    {"lane":300,"beat":"x"},
    {"lane":1,"beat":"1/2"},
    {"lane":9,"beat":"1/2"},
    {"lane":2,"beat":"1/2","beat":"1/3"}],
    "flags":{"a":{"b":[]},
    "1":true,"1":true}}`;
  expect(summary(validate(Song, text, json()))).toEqual([
    ...expected,
    '6 invalid-value Song.flags["a"]',
    '6 invalid-value Song.flags["a"]',
    '7 duplicate-member Song.flags["1"]',
  ]);
  expect(built).toEqual([1]);
});

test('a sound document has none, and a lone fault is the one that deserialize throws', () => {
  expect(validate(Note, '{"lane":1,"beat":"1/2"}', json())).toEqual([]);
  const [fault] = validate(Note, '{"lane":-1,"beat":"1/2"}', json());
  const thrown = failure(() => deserialize(Note, '{"lane":-1,"beat":"1/2"}', json()));
  expect([fault.message, fault.frame]).toEqual([thrown.message, thrown.frame]);
});

test('an unknown member counts only under strict, and hides no fault of the factory', () => {
  const text = '{"x":1,"lane":9,"beat":"1/2","y":2}';
  expect(validate(Note, text, json()).map(({ code }) => code)).toEqual(['factory-failed']);
  expect(validate(Note, text, json({ strict: true })).map(({ code }) => code)).toEqual([
    'factory-failed',
    'unknown-member',
    'unknown-member',
  ]);
});

test('a reference to an invalid object is no further fault', () => {
  expect(
    summary(validate(t.array(Note), '[{"$id":"1","lane":1},{"$ref":"1"},{"$ref":"2"}]', json())),
  ).toEqual(['1 missing-member Note[0].beat', '1 bad-reference Note[2]']);
  const text = `<ArrayOfNote ${Z}><Note z:Id="i1" lane="9"><beat>1/2</beat></Note><Note z:Ref="i1"/></ArrayOfNote>`;
  expect(summary(validate(t.array(Note), text, xml()))).toEqual(['1 factory-failed Note[0]']);
});

test('a surrogate never gets a list that lacks its invalid items', () => {
  const from = jest.fn();
  const type = t.surrogate(t.array(t.int32), { to: (value) => value, from });
  expect(summary(validate(type, '[1,"x",2]', json()))).toEqual(['1 invalid-value int32[1]']);
  expect(validate(type, '<ArrayOfInt><int>x</int></ArrayOfInt>', xml())).toHaveLength(1);
  expect(from).not.toHaveBeenCalled();
});

test('malformed text ends the list', () => {
  const codes = (...args) => validate(t.array(t.int32), ...args).map(({ code }) => code);
  expect(codes('["x", 1 2, "y"]', json())).toEqual(['invalid-value', 'syntax']);
  expect(codes('<ArrayOfInt><int>x</int><int>', xml())).toEqual(['invalid-value', 'syntax']);
  expect(codes('<Other/>', xml())).toEqual(['wrong-root']);
  expect(codes(bytes('[', [0xff]), json())).toEqual(['encoding']);
});

test('a wrong declaration is thrown', () => {
  expect(() => validate(class Bare {}, '{}', json())).toThrow(ContractError);
});
