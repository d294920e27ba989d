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
  Factory,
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

/** The properties of T, of which those with a default may be left out. */
type Values<T, Defaulted extends keyof T> = Omit<T, Defaulted> & Partial<Pick<T, Defaulted>>;

@XmlType('Work', { namespace: LIBRARY_NAMESPACE })
@KnownType(() => Film)
export class Work {
  @XmlAttribute(t.int64) readonly id: bigint;
  @XmlElement({ type: t.nullable(t.string), isNullable: true }) readonly title: string | null;
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  protected constructor(values: Work) {
    this.id = values.id;
    this.title = values.title;
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Work): Work {
    return Object.freeze(new Work(values));
  }
}

@XmlType('Film', { namespace: LIBRARY_NAMESPACE })
export class Film extends Work {
  @XmlElement(DateTime) readonly shown: DateTime;
  @XmlElement(t.hexBinary) readonly poster: Uint8Array;

  private constructor(values: Film) {
    super(values);
    this.shown = values.shown;
    this.poster = values.poster;
  }

  @Factory()
  static override of(values: Film): Film {
    return Object.freeze(new Film(values));
  }
}

@XmlType('Money', { namespace: LIBRARY_NAMESPACE })
export class Money {
  @XmlAttribute(t.string) readonly currency: string;
  @XmlText(t.decimal) readonly value: string;
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: Money) {
    this.currency = values.currency;
    this.value = values.value;
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Money): Money {
    return Object.freeze(new Money(values));
  }
}

@DataContract()
export class B {
  @XmlText(t.string) readonly value: string;
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: B) {
    this.value = values.value;
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: B): B {
    return Object.freeze(new B(values));
  }
}

@XmlType('Notice', { namespace: LIBRARY_NAMESPACE })
export class Notice {
  @XmlText(t.string)
  @XmlElement('b', B)
  readonly content: readonly (string | B)[];

  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: Values<Notice, 'content'>) {
    this.content = Object.freeze([...(values.content ?? [])]);
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Values<Notice, 'content'>): Notice {
    return Object.freeze(new Notice(values));
  }
}

export type State = 'open' | 'shut';
export const State = t.enum(['open', 'shut'], { name: 'State', namespace: LIBRARY_NAMESPACE });

export type LibraryItem =
  | { readonly kind: 'loan'; readonly value: string }
  | { readonly kind: 'fine'; readonly value: Money };
export const LibraryItem = t.choice({ loan: t.string, fine: Money });

@XmlRoot('library', { namespace: LIBRARY_NAMESPACE })
@KnownType(() => AnyContent)
export class Library {
  @XmlAttribute(State)
  @DataMember({ default: 'open' })
  readonly state: State;

  @XmlAttribute(t.optional(t.array(t.int32))) readonly floors?: readonly number[];
  @XmlAnyAttribute() readonly otherAttributes: readonly XmlNode[];
  @XmlElement(t.dateOnly) readonly opened: string;

  @XmlArray(t.optional(t.array(t.string)))
  @XmlArrayItem('tag')
  readonly tags?: readonly string[];

  @DataMember({ required: true })
  @XmlElement('work', t.array(Work))
  readonly works: readonly Work[];

  @XmlElement(t.array(LibraryItem)) readonly items: readonly LibraryItem[];
  @XmlElement(t.optional(Notice)) readonly notice?: Notice;
  @XmlElement(t.optional(t.any)) readonly setting?: unknown;
  @XmlAnyElement() readonly otherElements: readonly XmlNode[];
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(
    values: Values<Library, 'state' | 'otherAttributes' | 'works' | 'items' | 'otherElements'>,
  ) {
    this.state = values.state ?? 'open';
    this.floors = values.floors && Object.freeze([...values.floors]);
    this.otherAttributes = Object.freeze([...(values.otherAttributes ?? [])]);
    this.opened = values.opened;
    this.tags = values.tags && Object.freeze([...values.tags]);
    this.works = Object.freeze([...(values.works ?? [])]);
    this.items = Object.freeze([...(values.items ?? [])]);
    this.notice = values.notice;
    this.setting = values.setting;
    this.otherElements = Object.freeze([...(values.otherElements ?? [])]);
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(
    values: Values<Library, 'state' | 'otherAttributes' | 'works' | 'items' | 'otherElements'>,
  ): Library {
    return Object.freeze(new Library(values));
  }
}

/** An element of xs:anyType that names no type. */
@XmlType('anyType', { namespace: XML_SCHEMA_NAMESPACE })
@KnownType(() => ArrayOfTag)
@KnownType(Work)
@KnownType(Money)
@KnownType(Notice)
@KnownType(State)
export class AnyContent {
  @XmlAnyAttribute() readonly otherAttributes: readonly XmlNode[];

  @XmlText()
  @XmlAnyElement()
  readonly content: readonly XmlNode[];

  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: Values<AnyContent, 'otherAttributes' | 'content'>) {
    this.otherAttributes = Object.freeze([...(values.otherAttributes ?? [])]);
    this.content = Object.freeze([...(values.content ?? [])]);
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Values<AnyContent, 'otherAttributes' | 'content'>): AnyContent {
    return Object.freeze(new AnyContent(values));
  }
}

@XmlType('ArrayOfTag', { namespace: LIBRARY_NAMESPACE })
export class ArrayOfTag {
  @XmlElement('tag', t.array(t.string)) readonly tags: readonly string[];
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: Values<ArrayOfTag, 'tags'>) {
    this.tags = Object.freeze([...(values.tags ?? [])]);
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Values<ArrayOfTag, 'tags'>): ArrayOfTag {
    return Object.freeze(new ArrayOfTag(values));
  }
}
