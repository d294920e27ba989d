// The contracts and the value of the stored documents. Like those, they may gain siblings but never change.
import {
  DateTime,
  DateTimeOffset,
  defineContract,
  json,
  KnownType,
  t,
  TimeSpan,
  xml,
  XmlAttribute,
  XmlElement,
  XmlText,
} from 'datacontract-ts';

const Colour = t.enum({ Red: 0, Green: 1 }, { name: 'Colour', names: { Green: 'green' } });
const Rights = t.flags({ Read: 1, Write: 2 }, { name: 'Rights' });
const make = (Class, values) => Object.assign(new Class(), values);

function sampleIn(dialect) {
  const hasReferences = !['XmlSerializer', 'DataContractJsonSerializer', 'System.Text.Json'].includes(
    dialect,
  );
  class Shape {}
  class Disc extends Shape {}
  class Label {}
  defineContract(Shape, {
    name: 'Shape',
    isReference: hasReferences,
    members: { id: { type: t.int32, decorators: [XmlAttribute()] } },
    decorators: [KnownType(Disc, { discriminator: 'disc' })],
  });
  defineContract(Disc, { name: 'Disc', members: { radius: t.double } });
  defineContract(Label, {
    name: 'Label',
    namespace: 'urn:label',
    members: {
      lang: { type: t.string, decorators: [XmlAttribute()] },
      text: { type: t.string, decorators: [XmlText()] },
    },
  });
  const disc = make(Disc, { id: 1, radius: 1e-7 });
  const members = {
    text: [t.string, ' <a> & "é😀"\r\n\\'],
    char: [t.char, 'x'],
    flag: [t.boolean, true],
    small: [t.int8, -128],
    float: [t.float, 0.5],
    big: [t.int64, -(2n ** 63n)],
    price: [t.decimal, '12.50'],
    guid: [t.guid, '0f8fad5b-d9cb-469f-a165-70867728950e'],
    bytes: [t.bytes, Uint8Array.of(0, 255)],
    date: [Date, new Date('2024-01-31T10:00:00.120Z')],
    time: [DateTime, DateTime.fromString('2024-01-31T10:00:00.123Z')],
    offset: [DateTimeOffset, DateTimeOffset.fromString('2024-01-31T10:00:00+05:30')],
    day: [t.dateOnly, '2024-02-29'],
    span: [TimeSpan, TimeSpan.fromString('P1DT2M4.5S')],
    url: [URL, new URL('https://example.org/?a=1&b=2')],
    colour: [Colour, 1],
    rights: [Rights, 3],
    nothing: [t.nullable(t.int32), null],
    absent: [t.optional(t.string), undefined],
    set: [t.set(t.string), new Set(['a', ''])],
    grid: [t.array(t.array(t.uint8)), [[1, 2], []]],
    flat: [{ type: t.array(t.int32), decorators: [XmlElement()] }, [1, 2]],
    shapes: [t.array(Shape), [disc, make(Shape, { id: 2 }), disc]],
    label: [Label, make(Label, { lang: 'en', text: 'hi' })],
    any: [t.any, 'free'],
    ...(dialect !== 'XmlSerializer' && { map: [t.map(t.int32, t.string), new Map([[1, 'one']])] }),
    ...(!dialect && {
      choice: [t.choice({ left: t.int32, right: Label }), { kind: 'left', value: 1 }],
      pairs: [t.map(Label, t.any), new Map([[make(Label, { lang: 'de', text: 'x' }), [1n, { a: null }]]])],
    }),
  };
  const column = (index) =>
    Object.fromEntries(Object.entries(members).map(([key, pair]) => [key, pair[index]]));
  const type = defineContract(class {}, { name: 'Sample', version: 2, members: column(0) });
  return { type, value: make(type, column(1)) };
}

export const samples = [
  ['default.xml', xml, {}],
  ['XmlSerializer.xml', xml, { dialect: 'XmlSerializer' }],
  ['DataContractSerializer.xml', xml, { dialect: 'DataContractSerializer' }],
  ['default.json', json, {}],
  ['DataContractJsonSerializer.json', json, { dialect: 'DataContractJsonSerializer' }],
  ['System.Text.Json.json', json, { dialect: 'System.Text.Json' }],
  ['Newtonsoft.Json.json', json, { dialect: 'Newtonsoft.Json', assemblyName: 'Stored' }],
].map(([file, format, options]) => ({
  file,
  formatWith: (more = {}) => format({ ...options, ...more }),
  ...sampleIn(options.dialect),
}));
