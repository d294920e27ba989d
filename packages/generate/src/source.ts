import { Fault, Lines, reasonOf, SerializationError, textOf } from '@datacontract/core';
import { declaredEncoding, END, START, syntaxRulesOf, XmlCursor, type XmlName } from '@datacontract/xml';
import { type Place, SourceError } from './report';

export interface Source {
  /** For messages, and the start of relative paths. */
  readonly file: string;
  readonly bytes: Uint8Array;
}

export interface SourceAttribute extends XmlName {
  readonly value: string;
}

/** An element of a schema or a sample. */
export interface SourceElement extends XmlName {
  readonly attributes: readonly SourceAttribute[];
  readonly children: readonly SourceElement[];
  /** Its own text, without that of its children. */
  readonly text: string;
  /** All the text in it. */
  readonly allText: () => string;
  readonly place: Place;
  /** The namespaces of the prefixes that the attributes' values use. */
  readonly prefixes: ReadonlyMap<string, string | undefined>;
}

export function decoded({ file, bytes }: Source, encoding?: string): string {
  try {
    return textOf(bytes, { encoding }, { root: '' }, declaredEncoding);
  } catch (error) {
    if (!(error instanceof SerializationError)) throw error;
    throw new SourceError({ file, line: error.line, column: error.column }, reasonOf(error));
  }
}

/** Runs `read`, and gives a fault the place of the mark of `scanner`. */
export function placing<T>(
  file: string,
  text: string,
  scanner: { readonly mark: number },
  read: (here: () => Place) => T,
): T {
  const lines = new Lines(text);
  const here = (): Place => ({ file, ...lines.positionOf(scanner.mark) });
  try {
    return read(here);
  } catch (error) {
    throw error instanceof Fault ? new SourceError(here(), error.message) : error;
  }
}

function readElement(cursor: XmlCursor, here: () => Place): SourceElement {
  const { name, namespace, attributes } = cursor;
  const place = here();
  const used = attributes.flatMap(({ value }) => value.match(/(?<!\S)[^\s:]+(?=:)/g) ?? []);
  const prefixes = new Map(['', ...used].map((prefix) => [prefix, cursor.scope.uriOf(prefix)]));
  const content: (SourceElement | string)[] = [];
  for (let kind = cursor.next(); kind !== END; kind = cursor.next())
    content.push(kind === START ? readElement(cursor, here) : cursor.text);
  return {
    name,
    namespace,
    attributes,
    children: content.filter((one) => typeof one !== 'string'),
    text: content.filter((one) => typeof one === 'string').join(''),
    allText: () => content.map((one) => (typeof one === 'string' ? one : one.allText())).join(''),
    place,
    prefixes,
  };
}

export function parseXml(file: string, text: string): SourceElement {
  const cursor = new XmlCursor(text, syntaxRulesOf({}));
  return placing(file, text, cursor, (here) => {
    while (cursor.next() !== START);
    const root = readElement(cursor, here);
    cursor.checkRest();
    return root;
  });
}

export function attributeOf({ attributes }: SourceElement, name: string, namespace = ''): string | undefined {
  return attributes.find((one) => one.name === name && one.namespace === namespace)?.value;
}

export function requiredAttribute(element: SourceElement, name: string): string {
  const value = attributeOf(element, name)?.trim();
  if (value) return value;
  throw new SourceError(element.place, `expected the attribute "${name}" on <${element.name}>, found none`);
}

export function isTrue(value: string | undefined): boolean {
  return /^\s*(?:true|1)\s*$/.test(value ?? '');
}

/** A name that stands in the value of one of the element's attributes. */
export function resolveName({ prefixes, place }: SourceElement, qualified: string): XmlName {
  const text = qualified.trim();
  const colon = text.indexOf(':');
  const namespace = prefixes.get(text.slice(0, Math.max(colon, 0)));
  if (namespace === undefined) throw new SourceError(place, `expected a declared prefix, found ${text}`);
  return { name: text.slice(colon + 1), namespace };
}

export function childrenNamed(
  element: SourceElement,
  name: string,
  namespace = element.namespace,
): SourceElement[] {
  return element.children.filter((child) => child.name === name && child.namespace === namespace);
}
