import {
  DataContract,
  DataMember,
  DateTime,
  type Format,
  json,
  KnownType,
  t,
  TimeSpan,
  xml,
  XmlAttribute,
} from 'datacontract-ts';
import { binaryFormatter, protobuf, ProtoMember } from 'datacontract-ts/binary';
import { soap } from 'datacontract-ts/soap';

export enum Colour {
  Red,
  Green,
}

@DataContract({ name: 'Shape', clrNamespace: 'Stored' })
@KnownType(() => Disc, { discriminator: 'disc', tag: 10 })
export class Shape {
  @XmlAttribute() @DataMember(1, t.int32) id = 0;
}

@DataContract({ name: 'Disc', clrNamespace: 'Stored' })
export class Disc extends Shape {
  @DataMember(1, t.double) radius = 0;
}

@DataContract({ name: 'Sheet', clrNamespace: 'Stored' })
export class Sheet {
  @DataMember(1, t.string) text!: string;
  @DataMember(2, t.char) letter!: string;
  @DataMember(3, t.boolean) flag!: boolean;
  @ProtoMember({ dataFormat: 'ZigZag' }) @DataMember(4, t.int16) small!: number;
  @DataMember(5, t.float) ratio!: number;
  @DataMember(6, t.int64) big!: bigint;
  @DataMember(7, t.decimal) price!: string;
  @DataMember(8, t.guid) guid!: string;
  @DataMember(9, t.bytes) bytes!: Uint8Array;
  @DataMember(10, Date) date!: Date;
  @DataMember(11, DateTime) time!: DateTime;
  @DataMember(12, TimeSpan) span!: TimeSpan;
  @DataMember(13, URL) url!: URL;
  @DataMember(14, t.enum(Colour, { name: 'Colour', clrNamespace: 'Stored' })) colour!: Colour;
  @DataMember(15, t.nullable(t.int32)) nothing!: number | null;
  @ProtoMember({ isPacked: true }) @DataMember(16, t.array(t.uint32)) numbers!: number[];
  @DataMember(17, t.set(t.string)) tags!: Set<string>;
  @DataMember(18, t.array(Shape)) shapes!: Shape[];
}

@DataContract({ name: 'Index', clrNamespace: 'Stored' })
export class Index {
  @DataMember(1, t.map(t.string, Shape)) byName!: Map<string, Shape>;
}

const disc = Object.assign(new Disc(), { id: 1, radius: 1e-7 });
export const index = Object.assign(new Index(), { byName: new Map([['first', disc]]) });
export const sheet = Object.assign(new Sheet(), {
  text: ' <a> & "é😀"\r\n\\',
  letter: 'x',
  flag: true,
  small: -128,
  ratio: 0.5,
  big: -(2n ** 63n),
  price: '12.50',
  guid: '0f8fad5b-d9cb-469f-a165-70867728950e',
  bytes: Uint8Array.of(0, 255),
  date: new Date('2024-01-31T10:00:00.120Z'),
  time: DateTime.fromString('2024-01-31T10:00:00.123Z'),
  span: TimeSpan.fromString('P1DT2M4.5S'),
  url: new URL('https://example.org/?a=1&b=2'),
  colour: Colour.Green,
  nothing: null,
  numbers: [1, 300],
  tags: new Set(['a', '']),
  shapes: [disc, Object.assign(new Shape(), { id: 2 })],
});

/** What `t.any` writes for keys that documents also use for types and references. */
export const free = {
  a: { $type: 'colour' },
  b: { $ref: '1' },
  c: [{ $type: 'Date', $value: 'x' }, 1n, new Date(0)],
};

const strict = true;
const dialect = 'DataContractSerializer';
export const formats: Record<string, Format<string | Uint8Array>> = {
  'default.xml': xml({ strict }),
  'references.xml': xml({ strict, preserveReferences: true, indent: 2 }),
  'XmlSerializer.xml': xml({ strict, dialect: 'XmlSerializer' }),
  'DataContractSerializer.xml': xml({ strict, dialect, preserveReferences: true }),
  'default.json': json({ strict }),
  'references.json': json({ strict, preserveReferences: true, indent: 2 }),
  'DataContractJsonSerializer.json': json({ strict, dialect: 'DataContractJsonSerializer' }),
  'System.Text.Json.json': json({ strict, dialect: 'System.Text.Json', preserveReferences: true }),
  'Newtonsoft.Json.json': json({
    strict,
    dialect: 'Newtonsoft.Json',
    assemblyName: 'Stored',
    typeNameHandling: 'All',
    preserveReferencesHandling: 'All',
  }),
  'protobuf-200.bin': protobuf({ strict, includeDateTimeKind: true }),
  'protobuf-240.bin': protobuf({ strict, compatibilityLevel: 240 }),
  'protobuf-300.bin': protobuf({ strict, compatibilityLevel: 300 }),
  'binaryFormatter.bin': binaryFormatter({ strict, assemblyName: 'Stored' }),
  'binaryFormatter-properties.bin': binaryFormatter({
    strict,
    assemblyName: 'Stored',
    useAutoProperties: true,
    useArrays: true,
  }),
  'soap-1.1.xml': soap({ strict }),
  'soap-1.2.xml': soap({
    strict,
    dialect,
    version: '1.2',
    action: 'urn:stored/Put',
    messageId: 'urn:uuid:1',
  }),
};

export const streams: Record<string, Format<string | Uint8Array>> = {
  'items.xml': xml({ strict }),
  'items.json': json({ strict }),
  'items.jsonl': json({ strict, lines: true }),
  'items-base128.bin': protobuf({ strict, compatibilityLevel: 300 }),
  'items-fixed32.bin': protobuf({ strict, compatibilityLevel: 300, prefixStyle: 'Fixed32' }),
};
