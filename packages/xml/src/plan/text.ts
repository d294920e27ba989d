import {
  Escaper,
  type FormatOptions,
  inNumberFormat,
  isEmptyNothing,
  type ListType,
  mismatch,
  readNothing,
  type ScalarName,
  scalars,
  shortFormOf,
  type Slot,
  type TextCodec,
  textFormOf,
  type TextType,
  tolerant,
  type TypeModel,
  unruledOf,
} from '@datacontract/core';
import type { XmlTextOptions } from '../decorators';
import type { XmlDialect } from '../dialects/dialect';
import { trimSpace } from '../names';
import { asCdata, escapeAnyText, escapeText } from '../write/escape';
import type { TextContent } from './plan';

/** The XML Schema types that are strings or numbers to us. */
const PLAIN_DATA_TYPES = (
  'string normalizedString token language Name NCName NMTOKEN NMTOKENS ID IDREF IDREFS ENTITY ENTITIES NOTATION QName ' +
  'anyURI boolean decimal float double integer nonPositiveInteger negativeInteger nonNegativeInteger positiveInteger ' +
  'long int short byte unsignedLong unsignedInt unsignedShort unsignedByte dateTime duration ' +
  'gYear gYearMonth gMonth gMonthDay gDay'
).split(' ');
const TIMES: readonly string[] = ['Date', 'DateTime', 'DateTimeOffset'] satisfies ScalarName[];

/** The day alone. A `Date` has no zone, and is midnight in UTC of the day that was named; the other types keep theirs. */
function datePart({ format, parse, scalar }: TextType): TextCodec {
  const [time, length] = scalar === 'Date' ? [/T.*/, 'yyyy-mm-dd'.length] : [/T[\d:.]+/, undefined];
  return {
    format: (value) => format(value).replace(time, ''),
    parse: (text) => parse((scalars.dateOnly.parse(text) as string).slice(0, length)),
  };
}

/** The time of day alone. It comes back on the type's first day. */
function timePart({ format, parse, scalar }: TextType, hasSevenDigits: boolean): TextCodec {
  const day = scalar === 'Date' ? '1970-01-01' : '0001-01-01';
  return {
    format: (value) => {
      const time = format(value).slice(11);
      return hasSevenDigits
        ? time.replace(
            /^(.{8})\.?(\d*)/,
            (_, whole: string, digits: string) => `${whole}.${digits.padEnd(7, '0')}`,
          )
        : time;
    },
    parse: (text) => parse(`${day}T${scalars.timeOnly.parse(text) as string}`),
  };
}

/** The codec that `dataType` asks for, or nothing if it does not fit the type. */
function withDataType(
  type: TextType,
  dataType: string | undefined,
  dialect: XmlDialect,
): TextCodec | undefined {
  const isBinary = type.scalar === 'bytes' || type.scalar === 'hexBinary';
  if (dataType === undefined || PLAIN_DATA_TYPES.includes(dataType)) {
    // Only the XML decorators can ask for hexadecimal.
    return dialect.spell(isBinary && !dialect.heedsXmlDecorators ? scalars.bytes : type);
  }
  if (!['date', 'time', 'hexBinary', 'base64Binary'].includes(dataType)) return undefined;
  if (type.isFreeText || type.scalar === `${dataType}Only`) return type;
  if (dataType === 'date' || dataType === 'time') {
    return TIMES.includes(type.scalar)
      ? dataType === 'date'
        ? datePart(type)
        : timePart(type, dialect.hasXmlSerializerHabits)
      : undefined;
  }
  return isBinary ? (dataType === 'hexBinary' ? scalars.hexBinary : scalars.bytes) : undefined;
}

/** What XML Schema does to the white space in a value of `dataType`, where that is more than nothing. */
function whiteSpaceRuleOf({ scalar }: TextType, dataType = 'string'): ((text: string) => string) | undefined {
  if (dataType === 'string' || (scalar !== 'string' && scalar !== 'converted')) return undefined;
  return dataType === 'normalizedString'
    ? (text) => text.replace(/[\t\r\n]/g, ' ')
    : (text) => trimSpace(text).replace(/[ \t\r\n]+/g, ' ');
}

/** The text form of a type that has one. `report` gets the end of a sentence about the member. */
export function textContentOf(
  type: TypeModel,
  { dataType, cdata = false }: XmlTextOptions,
  { dialect, options }: { readonly dialect: XmlDialect; readonly options: FormatOptions },
  report: (problem: string) => void,
): TextContent | undefined {
  const form = textFormOf(type, (wire) => {
    const codec = withDataType(wire, dataType, dialect);
    if (!codec) report(`has the dataType "${dataType}", which does not fit ${wire.expected}`);
    const own = codec ?? wire;
    const { format, parse } = inNumberFormat(
      wire,
      { ...own, parse: tolerant(wire, own.parse, options) },
      options,
    );
    const tidy = wire.isFreeText ? whiteSpaceRuleOf(wire, dataType) : trimSpace;
    return { format, parse: tidy ? (text) => parse(tidy(text)) : parse };
  });
  if (!form) return undefined;
  const { scalar, isFreeText, zero } = form.wire;
  const needsEscape = isFreeText || scalar === 'enum' || scalar === 'URL';
  const escape = dialect.allowsControlCharacters ? escapeAnyText : escapeText;
  const escaper = cdata || needsEscape ? Escaper.of(cdata ? asCdata : escape) : undefined;
  const isShaped = cdata || whiteSpaceRuleOf(form.wire, dataType);
  return {
    kind: 'text',
    type,
    wire: form.wire,
    dataType,
    isTracked: false,
    format: form.format,
    parse: form.parse,
    bare: form.bare,
    needsEscape,
    mayBeEmpty:
      ['string', 'converted', 'bytes', 'hexBinary'].includes(scalar) ||
      (scalar === 'enum' && zero === 0 && form.wire.format(0) === ''),
    isFreeText,
    escaper,
    ...(isShaped
      ? { short: undefined }
      : { short: shortFormOf(type, form, escaper), unruled: unruledOf(type, form.bare, escaper) }),
  };
}

/** Under `emptyAsNull`, the content that reads empty text as the slot's null. */
export function orNothing(content: TextContent, slot: Slot, options: FormatOptions): TextContent {
  if (!isEmptyNothing(slot, options)) return content;
  const { parse } = content;
  return {
    ...content,
    unruled: undefined,
    parse: (text) => (trimSpace(text) === '' ? readNothing(slot) : parse(text)),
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
    short: undefined,
    unruled: undefined,
    format: (value) => Array.from(list.itemsOf(value), formatItem).join(' '),
    parse(text) {
      const items = list.empty();
      for (const word of text.match(/[^ \t\r\n]+/g) ?? []) list.add(items, item.parse(word));
      return list.finish(items);
    },
  };
}
