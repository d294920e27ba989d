export const XSD = 'http://www.w3.org/2001/XMLSchema';
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
export const XML = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS = 'http://www.w3.org/2000/xmlns/';
export const SERIALIZATION = 'http://schemas.microsoft.com/2003/10/Serialization/';
export const WSDL_TYPES = 'http://microsoft.com/wsdl/types/';

/** A name as documents are matched by it: by namespace URI, never by prefix. */
export interface XmlName {
  readonly name: string;
  /** Empty for no namespace. */
  readonly namespace: string;
}

export const NIL: XmlName = { name: 'nil', namespace: XSI };
export const TYPE: XmlName = { name: 'type', namespace: XSI };
export const ID: XmlName = { name: 'Id', namespace: SERIALIZATION };
export const REFERENCE: XmlName = { name: 'Ref', namespace: SERIALIZATION };
export const VERSION: XmlName = { name: 'contractVersion', namespace: '' };

// The productions NameStartChar and NameChar of XML 1.0, without the colon.
const START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const REST = `\\u0300-\\u036F${START}\\-.0-9\\xB7\\u203F\\u2040`;
const NAME = new RegExp(`^[${START}][${REST}]*$`, 'u');
const TO_ENCODE = new RegExp(`^[^${START}]|[^${REST}]|_(?=[xX](?:[\\da-fA-F]{4}){1,2}_)`, 'gu');

export function isName(name: unknown): name is string {
  return typeof name === 'string' && NAME.test(name);
}

/** Writes what XML forbids in a name as `_xHHHH_`, as .NET's `XmlConvert.EncodeLocalName` does. */
export function encodeName(name: string): string {
  return name.replace(TO_ENCODE, (character) => {
    const code = character.codePointAt(0) as number;
    return `_x${code
      .toString(16)
      .toUpperCase()
      .padStart(code > 0xffff ? 8 : 4, '0')}_`;
  });
}

export function isSameName(a: XmlName, b: XmlName): boolean {
  return a.name === b.name && a.namespace === b.namespace;
}

/** A name holds no space, so this is unambiguous. */
export function keyOf({ name, namespace }: XmlName): string {
  return `${name} ${namespace}`;
}

/** The attributes by which the format itself speaks. No member can have their names. */
export function isReserved(attribute: XmlName): boolean {
  return attribute.namespace !== '' && [NIL, TYPE, ID, REFERENCE].some((own) => isSameName(own, attribute));
}

export function inNamespace(namespace: string): string {
  return namespace ? `in the namespace "${namespace}"` : 'in no namespace';
}

/** `<Beat>`, with the namespace if it has one or if `always`. */
export function showElement({ name, namespace }: XmlName, always = false): string {
  return namespace || always ? `<${name}> ${inNamespace(namespace)}` : `<${name}>`;
}

export function showAttribute({ name, namespace }: XmlName, always = false): string {
  return namespace || always ? `"${name}" ${inNamespace(namespace)}` : `"${name}"`;
}

/** XML's white space is narrower than that of `String.prototype.trim`. */
export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

export function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}
