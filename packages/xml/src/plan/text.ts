import {
  type ListType,
  mismatch,
  type ScalarName,
  scalars,
  type TextCodec,
  textFormOf,
  type TextType,
  type TypeModel,
} from '@datacontract/core';
import type { XmlTextOptions } from '../decorators';
import { trimSpace } from '../names';
import type { TextContent } from './plan';

/** The XML Schema types that are strings or numbers to us, and so change nothing. */
const PLAIN_DATA_TYPES = (
  'string normalizedString token language Name NCName NMTOKEN NMTOKENS ID IDREF IDREFS ENTITY ENTITIES NOTATION QName ' +
  'anyURI boolean decimal float double integer nonPositiveInteger negativeInteger nonNegativeInteger positiveInteger ' +
  'long int short byte unsignedLong unsignedInt unsignedShort unsignedByte dateTime duration ' +
  'gYear gYearMonth gMonth gMonthDay gDay'
).split(' ');
const TIMES: readonly string[] = ['Date', 'DateTime', 'DateTimeOffset'] satisfies ScalarName[];

function real({ format, parse }: TextType): TextCodec {
  return {
    parse,
    format: (value) => (value === Infinity ? 'INF' : value === -Infinity ? '-INF' : format(value)),
  };
}

/** The day alone. A `Date` has no zone to show; the other types keep theirs. */
function datePart({ format, parse, scalar }: TextType): TextCodec {
  const time = scalar === 'Date' ? /T.*/ : /T[\d:.]+/;
  return {
    format: (value) => format(value).replace(time, ''),
    parse: (text) => parse(scalars.dateOnly.parse(text) as string),
  };
}

/** The time of day alone. It comes back on the type's first day. */
function timePart({ format, parse, scalar }: TextType): TextCodec {
  const day = scalar === 'Date' ? '1970-01-01' : '0001-01-01';
  return {
    format: (value) => format(value).slice(11),
    parse: (text) => parse(`${day}T${scalars.timeOnly.parse(text) as string}`),
  };
}

/** The codec that `dataType` asks for, or nothing if it does not fit the type. */
function withDataType(type: TextType, dataType: string | undefined): TextCodec | undefined {
  const isBinary = type.scalar === 'bytes' || type.scalar === 'hexBinary';
  if (dataType === undefined || PLAIN_DATA_TYPES.includes(dataType)) {
    return type.scalar === 'float' || type.scalar === 'double' ? real(type) : type;
  }
  if (!['date', 'time', 'hexBinary', 'base64Binary'].includes(dataType)) return undefined;
  if (type.isFreeText || type.scalar === `${dataType}Only`) return type;
  if (dataType === 'date' || dataType === 'time') {
    return TIMES.includes(type.scalar) ? (dataType === 'date' ? datePart : timePart)(type) : undefined;
  }
  return isBinary ? (dataType === 'hexBinary' ? scalars.hexBinary : scalars.bytes) : undefined;
}

/** The text form of a type that has one. `report` gets the end of a sentence about the member. */
export function textContentOf(
  type: TypeModel,
  { dataType, cdata = false }: XmlTextOptions,
  report: (problem: string) => void,
): TextContent | undefined {
  const form = textFormOf(type, (wire) => {
    const codec = withDataType(wire, dataType);
    if (!codec) report(`has the dataType "${dataType}", which does not fit ${wire.expected}`);
    const { format, parse } = codec ?? wire;
    return { format, parse: wire.isFreeText ? parse : (text) => parse(trimSpace(text)) };
  });
  if (!form) return undefined;
  const { scalar, isFreeText, zero } = form.wire;
  return {
    kind: 'text',
    format: form.format,
    parse: form.parse,
    needsEscape: isFreeText || scalar === 'enum' || scalar === 'URL',
    mayBeEmpty:
      ['string', 'converted', 'bytes', 'hexBinary'].includes(scalar) ||
      (scalar === 'enum' && zero === 0 && form.wire.format(0) === ''),
    isFreeText,
    cdata,
  };
}

/** An xs:list: the items' texts with spaces between. */
export function spacedListOf(list: ListType, item: TextContent): TextContent {
  const formatItem = (value: unknown): string => {
    const text = item.format(value);
    if (/^$|[ \t\r\n]/.test(text))
      throw mismatch('an item with no white space in a list attribute', text, 'use elements');
    return text;
  };
  return {
    ...item,
    format: (value) => Array.from(list.itemsOf(value), formatItem).join(' '),
    parse(text) {
      const items = list.empty();
      for (const word of text.match(/[^ \t\r\n]+/g) ?? []) list.add(items, item.parse(word));
      return items;
    },
  };
}
