import type { ScalarName, TextType } from '@datacontract/core';
import { SCHEMA_NAMES } from '@datacontract/dotnet';
import { dialectOf, type TextContent, type XmlName, type XmlOptions } from '@datacontract/xml';
import { PATTERNS } from '../patterns';
import { builtIn, type Tag, tag } from './files';

/** A type's name, or its definition. */
export type TypeUse = XmlName | Tag;

const BEYOND_XSD: Partial<Record<ScalarName, string>> = {
  dateOnly: 'date',
  timeOnly: 'time',
  DateTimeOffset: 'dateTime',
};
/** The text of these is the same under any other `dataType`, unless it is a string. */
const SHAPING_DATA_TYPES: readonly string[] = ['date', 'time', 'hexBinary', 'base64Binary'];

export function isNamed(type: TypeUse): type is XmlName {
  return 'namespace' in type;
}

/** A tag that refers to `type` by the attribute `key`, or holds its definition. */
export function typed(
  name: string,
  key: string,
  type: TypeUse,
  attributes: Tag['attributes'] = {},
  ...rest: Tag[]
): Tag {
  const { name: own, ...others } = attributes;
  return isNamed(type)
    ? tag(name, { name: own, [key]: type, ...others }, ...rest)
    : tag(name, attributes, type, ...rest);
}

function restricted(base: TypeUse, facet: string, ...values: string[]): Tag {
  return tag(
    'simpleType',
    {},
    typed('restriction', 'base', base, {}, ...values.map((value) => tag(facet, { value }))),
  );
}

export function definitionOf(type: TypeUse): Tag {
  return isNamed(type) ? restricted(type, '') : type;
}

export function listOf(item: TypeUse): Tag {
  return tag('simpleType', {}, typed('list', 'itemType', item));
}

export function orEmpty(type: TypeUse): Tag {
  return tag(
    'simpleType',
    {},
    tag('union', {}, definitionOf(type), restricted(builtIn('string'), 'length', '0')),
  );
}

function enumerationOf({ enumeration }: TextType): Tag {
  const names = restricted(
    builtIn('string'),
    'enumeration',
    ...(enumeration?.entries ?? []).map(({ name }) => name),
  );
  return enumeration?.isFlags ? listOf(names) : names;
}

export function simpleTypeOf({ wire, dataType }: TextContent, options: XmlOptions): TypeUse {
  const scalar = wire.scalar as ScalarName;
  if (wire.enumeration) return enumerationOf(wire);
  if (wire.scalar === 'converted' || scalar === 'string')
    return builtIn(dataType === undefined || dataType === 'NOTATION' ? 'string' : dataType);
  if (scalar === 'guid') return restricted(builtIn('string'), 'pattern', PATTERNS.guid);
  const { spell, heedsXmlDecorators } = dialectOf(options);
  if (scalar === 'char')
    return spell(wire).format('a') === 'a'
      ? restricted(builtIn('string'), 'length', '1')
      : builtIn('unsignedShort');
  if (dataType !== undefined && SHAPING_DATA_TYPES.includes(dataType)) return builtIn(dataType);
  if (options.numberFormat?.decimal === ',' && ['float', 'double', 'decimal'].includes(scalar))
    return restricted(builtIn('token'), 'pattern', PATTERNS.commaNumber);
  return builtIn(
    BEYOND_XSD[scalar] ?? SCHEMA_NAMES[scalar === 'hexBinary' && !heedsXmlDecorators ? 'bytes' : scalar],
  );
}
