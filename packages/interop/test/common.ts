// The port of `dotnet/Common.cs`.
import {
  DataContract,
  DataMember,
  DateTime,
  DateTimeOffset,
  JsonIgnore,
  JsonProperty,
  KnownType,
  t,
  TimeSpan,
  XmlArrayItem,
  XmlType,
} from 'datacontract-ts';

export const shop = { clrNamespace: 'Shop' };
export const text = t.nullable(t.string);

export enum Colour {
  Red,
  Green,
  Blue = 7,
}
export const colour = t.enum(Colour, { ...shop, name: 'Colour' });

@DataContract(shop)
export class Numbers {
  @DataMember(t.boolean) Bool = false;
  @DataMember(t.int8) Int8 = 0;
  @DataMember(t.uint8) UInt8 = 0;
  @DataMember(t.int16) Int16 = 0;
  @DataMember(t.uint16) UInt16 = 0;
  @DataMember(t.int32) Int32 = 0;
  @DataMember(t.uint32) UInt32 = 0;
  @DataMember(t.int64) Int64 = 0n;
  @DataMember(t.uint64) UInt64 = 0n;
  @DataMember(t.float) Float;
  @DataMember(t.double) Double;
  @DataMember(t.decimal) Decimal;
}

@DataContract(shop)
export class Times {
  @DataMember(DateTime) Time;
  @DataMember(DateTimeOffset) Offset;
  @DataMember(TimeSpan) Span;
  @DataMember(t.dateOnly) Day;
  @DataMember(t.timeOnly) Clock;
}

@DataContract(shop)
export class Others {
  @DataMember(text) Text;
  @DataMember(t.char) Char;
  @DataMember(t.guid) Guid;
  @DataMember(t.bytes) Bytes;
}

@DataContract({ clrNamespace: 'Far' })
export class Address {
  @DataMember(text) City = 'Oslo';
}

@DataContract(shop)
export class Nulls {
  @DataMember(text) Text = null;
  @DataMember(t.nullable(t.int32)) Count = null;
  @DataMember(t.nullable(colour)) Colour = null;
  @DataMember(t.nullable(DateTimeOffset)) When = null;
  @DataMember(t.nullable(Address)) Address = null;
  @DataMember(t.nullable(t.array(t.int32))) Items = null;
}

@DataContract(shop)
export class Enums {
  @DataMember(colour) Colour = Colour.Red;
  @DataMember(t.enum({ Draft: 0, Open: 1 }, { names: { Open: 'o' } })) Named = 0;
  @DataMember(t.flags({ A: 1, B: 2, AB: 3, C: 4 })) Rights = 0;
  @DataMember(t.flags({ None: 0, Read: 1, Write: 2 })) Modes = 0;
  @DataMember(t.array(colour)) Colours = [];
}

@DataContract(shop)
export class Line {
  @DataMember(text) Sku = 'A-1';
  @DataMember(t.int32) Quantity = 2;
}

@DataContract(shop)
export class Lists {
  @DataMember(t.array(text)) Words = [];
  @DataMember(t.array(t.nullable(t.int32))) Counts = [];
  // XmlSerializer numbers the second of two list types that would share a name.
  @XmlArrayItem('ArrayOfInt1') @DataMember(t.array(t.array(t.int32))) Grid = [];
  @DataMember(t.array(Line)) Lines = [];
  @DataMember(t.array(Address)) Addresses = [];
  @DataMember(t.set(t.guid)) Ids = new Set();
}

@DataContract(shop)
export class Maps {
  @DataMember(t.record(t.int32)) Counts = {};
  @DataMember(t.map(t.int32, Line)) Lines = new Map();
  @DataMember(t.nullable(t.map(t.string, t.array(t.string)))) Groups = null;
  @DataMember(t.nullable(t.map(colour, Address))) Places = null;
}

@DataContract(shop)
@XmlType({ namespace: 'urn:pay' })
@KnownType(() => Card, { discriminator: 'card' })
@KnownType(() => Voucher, { discriminator: 2 })
export class Payment {
  @DataMember(t.int32) Amount = 0;
}

@DataContract(shop)
@XmlType({ namespace: 'urn:pay' })
export class Card extends Payment {
  @DataMember(text) Number = null;
}

@DataContract({ clrNamespace: 'Far' })
@XmlType({ namespace: 'urn:far' })
export class Voucher extends Payment {
  @DataMember(text) Code = null;
}

@DataContract(shop)
export class Till {
  @DataMember(Payment) First;
  @DataMember(t.array(Payment)) All;
}

@DataContract(shop)
@KnownType(Line)
@KnownType(colour)
@KnownType(t.array(t.int32))
export class Bag {
  @DataMember(t.array(t.any)) Items;
}

@DataContract({ ...shop, name: 'Bag' })
@KnownType(Line)
@KnownType(colour)
export class TypedBag {
  @DataMember(t.array(t.typed)) Items;
}

export function Box(type) {
  @DataContract({ ...shop, name: 'Box', genericTypeArguments: [type] })
  class Closed {
    @DataMember(type) Value;
  }
  return Closed;
}

@DataContract(shop)
export class Spelling {
  @DataMember(t.int32) URLValue = 0;
  @DataMember(t.int32) ID = 0;
  @DataMember(t.int32) Utf8Text = 0;
  @DataMember(t.int32) Ünïcode = 0;
  @DataMember(t.int32) Z9 = 0;
  @DataMember(t.int32) _u = 0;
  @DataMember(t.int32) z = 0;
}

@DataContract(shop)
export class Node {
  @DataMember(text) Name = '';
  @DataMember(t.nullable(() => Node)) Next = null;
  @DataMember(t.nullable(t.array(() => Node))) Children = null;
  @DataMember(t.nullable(t.map(t.string, () => Node))) ByName = null;
}

@DataContract({ ...shop, discriminatorKey: 'kind' })
@KnownType(() => Pet, { discriminator: 'pet' })
@KnownType(() => Cat, { discriminator: 'cat' })
export class Pet {
  @JsonProperty('called', text) Name;
  @DataMember(2, t.int32) Last = 0;
  @DataMember(-2, t.int32) First = 0;
  @JsonIgnore() @DataMember(t.int32) Secret = 0;
}

@DataContract(shop)
export class Cat extends Pet {
  @DataMember({ type: t.int32, emitDefaultValue: false }) Lives = 0;
}
