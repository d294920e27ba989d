/**
 * Written by datacontract generate from library.xsd.
 *
 * Read and write with xml().
 */
import {
  DataContract,
  DataMember,
  DateTime,
  ExtensionData,
  ExtensionDataObject,
  KnownType,
  t,
  XmlAnyAttribute,
  XmlAnyElement,
  XmlArray,
  XmlArrayItem,
  XmlAttribute,
  XmlElement,
  XmlNode,
  XmlRoot,
  XmlText,
  XmlType,
} from 'datacontract-ts';

const LIBRARY_NAMESPACE = 'urn:library';
const XML_SCHEMA_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

@XmlType('Work', { namespace: LIBRARY_NAMESPACE })
@KnownType(() => Film)
export class Work {
  @XmlAttribute(t.int64) id!: bigint;
  @XmlElement({ type: t.nullable(t.string), isNullable: true }) title!: string | null;
  @ExtensionData() extensionData?: ExtensionDataObject;
}

@XmlType('Film', { namespace: LIBRARY_NAMESPACE })
export class Film extends Work {
  @XmlElement(DateTime) shown!: DateTime;
  @XmlElement(t.hexBinary) poster!: Uint8Array;
}

@XmlType('Money', { namespace: LIBRARY_NAMESPACE })
export class Money {
  @XmlAttribute(t.string) currency!: string;
  @XmlText(t.decimal) value!: string;
  @ExtensionData() extensionData?: ExtensionDataObject;
}

@DataContract()
export class B {
  @XmlText(t.string) value!: string;
  @ExtensionData() extensionData?: ExtensionDataObject;
}

@XmlType('Notice', { namespace: LIBRARY_NAMESPACE })
export class Notice {
  @XmlText(t.string)
  @XmlElement('b', B)
  content: (string | B)[] = [];

  @ExtensionData() extensionData?: ExtensionDataObject;
}

export type State = 'open' | 'shut';
export const State = t.enum(['open', 'shut'], { name: 'State', namespace: LIBRARY_NAMESPACE });

export type LibraryItem = { kind: 'loan'; value: string } | { kind: 'fine'; value: Money };
export const LibraryItem = t.choice({ loan: t.string, fine: Money });

@XmlRoot('library', { namespace: LIBRARY_NAMESPACE })
@KnownType(() => AnyContent)
export class Library {
  @XmlAttribute(State) state: State = 'open';
  @XmlAttribute(t.optional(t.array(t.int32))) floors?: number[];
  @XmlAnyAttribute() otherAttributes: XmlNode[] = [];
  @XmlElement(t.dateOnly) opened!: string;

  @XmlArray(t.optional(t.array(t.string)))
  @XmlArrayItem('tag')
  tags?: string[];

  @DataMember({ required: true })
  @XmlElement('work', t.array(Work))
  works: Work[] = [];

  @XmlElement(t.array(LibraryItem)) items: LibraryItem[] = [];
  @XmlElement(t.optional(Notice)) notice?: Notice;
  @XmlElement(t.optional(t.any)) setting?: unknown;
  @XmlAnyElement() otherElements: XmlNode[] = [];
  @ExtensionData() extensionData?: ExtensionDataObject;
}

/** An element of xs:anyType that names no type. */
@XmlType('anyType', { namespace: XML_SCHEMA_NAMESPACE })
@KnownType(() => ArrayOfTag)
@KnownType(Work)
@KnownType(Money)
@KnownType(Notice)
@KnownType(State)
export class AnyContent {
  @XmlAnyAttribute() otherAttributes: XmlNode[] = [];

  @XmlText()
  @XmlAnyElement()
  content: XmlNode[] = [];

  @ExtensionData() extensionData?: ExtensionDataObject;
}

@XmlType('ArrayOfTag', { namespace: LIBRARY_NAMESPACE })
export class ArrayOfTag {
  @XmlElement('tag', t.array(t.string)) tags: string[] = [];
  @ExtensionData() extensionData?: ExtensionDataObject;
}
