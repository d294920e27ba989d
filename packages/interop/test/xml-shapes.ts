// The port of `dotnet/XmlShapes.cs`.
import {
  DataContract,
  DataMember,
  DateTime,
  t,
  XmlAnyAttribute,
  XmlAnyElement,
  XmlArray,
  XmlArrayItem,
  XmlAttribute,
  XmlElement,
  XmlIgnore,
  XmlInclude,
  XmlRoot,
  XmlText,
  XmlType,
} from 'datacontract-ts';
import { colour, Line, Payment, text } from './common';

const maybe = t.optional(t.string);
const ints = t.optional(t.array(t.int32));

@XmlType('typed', { namespace: 'urn:type' })
export class Typed {
  @XmlElement(t.int32) N = 0;
}

@XmlRoot('rooted', { namespace: 'urn:rooted' })
export class Rooted {
  @XmlElement(t.int32) N = 0;
}

@XmlRoot('spaces', { namespace: 'urn:root' })
export class Spaces {
  @XmlAttribute(maybe) Plain;
  @XmlAttribute({ type: maybe, form: 'qualified' }) Qualified;
  @XmlAttribute({ type: maybe, namespace: 'urn:other' }) Foreign;
  @XmlAttribute({ type: maybe, namespace: 'urn:root' }) Same;
  @XmlAttribute('xml:lang', maybe) Language;
  @XmlElement(t.optional(Typed)) Typed;
  @XmlElement(t.optional(Rooted)) Rooted;
  @XmlElement({ type: t.optional(Line), namespace: 'urn:other' }) Other;
  @XmlElement({ type: t.optional(Line), form: 'unqualified' }) Bare;
  @XmlArray({ type: ints, namespace: 'urn:list' }) Listed;
  @XmlArray({ type: ints, form: 'unqualified' }) BareList;
  @XmlArray(t.optional(t.array(Typed))) TypedList;
  @XmlElement(t.optional(() => Spaces)) Inner;
}

export class Heir extends Typed {
  @XmlElement(t.int32) M = 0;
}

export class Ordered {
  @XmlElement({ type: t.int32, order: 3 }) C = 0;
  @XmlElement('a b', { type: t.int32, order: 1 }) A = 0;
  @XmlArray('1st', { type: ints, order: 2 }) B = [];
  @XmlAttribute('_x0041_', text) Text;
  @XmlIgnore() @DataMember(t.int32) Ignored = 0;
}

export class Omissions {
  @XmlElement({ type: t.string, isNullable: true }) Nil = null;
  @XmlArray({ type: t.array(t.int32), isNullable: true }) NilList = null;
  @DataMember({ type: t.int32, default: 5, emitDefaultValue: false }) Five = 5;
  @XmlAttribute() @DataMember({ type: t.string, default: 'x', emitDefaultValue: false }) Ex = 'x';
  @XmlElement(t.optional(t.int32)) Maybe;
  @XmlElement(text) Empty = null;
}

@XmlInclude(() => Puppy)
export class Animal {
  @XmlAttribute(maybe) Name;
}

@DataContract()
export class Dog extends Animal {}

@DataContract()
export class Puppy extends Dog {}

export class Listing {
  @XmlAttribute(t.array(t.string)) Words;
  @XmlAttribute(t.array(colour)) Colours;
  @XmlElement('flat', { type: t.array(t.string), isNullable: true }) Flat;
  @XmlArray('outer') @XmlArrayItem('inner', t.nullable(Line)) Wrapped;
  @XmlArray(t.array(t.array(t.int32))) @XmlArrayItem('row') @XmlArrayItem('cell', { nestingLevel: 1 }) Rows;
  @XmlArrayItem(Dog) @XmlArrayItem('animal', Animal) Animals;
}

@XmlRoot({ namespace: 'urn:pay' })
export class Wallet {
  @XmlElement(Payment) Main;
  @XmlElement('spare', { type: Payment, namespace: 'urn:other' }) Spare;
}

export class Choices {
  @XmlElement('n', t.int32) @XmlElement('s', t.string) @XmlElement(Line) ByClass;
  @XmlElement(t.choice({ Width: t.int32, Height: t.int32 })) Size;
}

export class Measure {
  @XmlAttribute(t.string) Unit;
  @XmlText(t.decimal) Value;
}

export class Word {
  @XmlText(t.string) Text;
}

export class Paragraph {
  @XmlText(t.string) @XmlElement('b', Word) Parts;
}

export class Open {
  @XmlAttribute(t.int32) Id = 0;
  @XmlAnyAttribute() Attributes;
  @XmlElement(t.xmlNode) Wrapped;
  @XmlAnyElement() Elements;
  @XmlElement(t.int32) After = 0;
}

export class DataTypes {
  @XmlElement({ type: DateTime, dataType: 'date' }) Day;
  @XmlAttribute({ type: DateTime, dataType: 'time' }) Time;
  @XmlElement({ type: t.bytes, dataType: 'hexBinary' }) Hex;
  @XmlAttribute({ type: t.bytes, dataType: 'base64Binary' }) Base64;
  @XmlElement({ type: t.bigint, dataType: 'integer' }) Big;
  @XmlArrayItem({ type: t.dateOnly, dataType: 'date' }) Days;
}
