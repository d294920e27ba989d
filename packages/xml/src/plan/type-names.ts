import type { Identity, ScalarName, TypeModel } from '@datacontract/core';
import { ROOT, TYPE_NAME } from '../decorators';
import { encodeName, WSDL_TYPES, type XmlName, XSD } from '../names';

const SCALAR_NAMES: Readonly<Record<ScalarName, string>> = {
  string: 'string',
  char: 'char',
  guid: 'guid',
  dateOnly: 'dateOnly',
  timeOnly: 'timeOnly',
  boolean: 'boolean',
  int8: 'byte',
  int16: 'short',
  int32: 'int',
  uint8: 'unsignedByte',
  uint16: 'unsignedShort',
  uint32: 'unsignedInt',
  float: 'float',
  double: 'double',
  int64: 'long',
  uint64: 'unsignedLong',
  bigint: 'integer',
  decimal: 'decimal',
  bytes: 'base64Binary',
  hexBinary: 'hexBinary',
  ticks: 'long',
  Date: 'dateTime',
  URL: 'anyURI',
  TimeSpan: 'duration',
  DateTime: 'dateTime',
  DateTimeOffset: 'dateTimeOffset',
};
const BEYOND_XSD: readonly string[] = ['char', 'guid', 'dateOnly', 'timeOnly', 'DateTimeOffset'];

/** The namespace that a class gives its members, if it gives one. */
export function namespaceOf(identity: Identity | undefined): string | undefined {
  const annotations = identity?.annotations;
  return (
    annotations?.first(TYPE_NAME)?.namespace ?? identity?.namespace ?? annotations?.first(ROOT)?.namespace
  );
}

/** The name of a type as a list item and in `xsi:type`. A type with no namespace takes that of its `context`. */
export function typeNameOf(type: TypeModel, context: string, outer: readonly TypeModel[] = []): XmlName {
  const namespace = namespaceOf(type.identity) ?? context;
  if (type.identity)
    return { name: encodeName(type.identity.annotations.first(TYPE_NAME)?.name ?? type.name), namespace };
  if (type.kind === 'any' || outer.includes(type)) return { name: 'anyType', namespace: XSD };
  if (type.kind === 'surrogate') return typeNameOf(type.wire.type, context, [...outer, type]);
  if (type.kind === 'list' || type.kind === 'map') {
    const item = typeNameOf(type.item.type, context, [...outer, type]).name;
    return { name: `ArrayOf${item[0].toUpperCase()}${item.slice(1)}`, namespace };
  }
  if (type.kind !== 'text') return { name: type.name, namespace };
  if (type.scalar === 'enum' || type.scalar === 'converted') return { name: 'string', namespace: XSD };
  return { name: SCALAR_NAMES[type.scalar], namespace: BEYOND_XSD.includes(type.scalar) ? WSDL_TYPES : XSD };
}

export function rootNameOf(type: TypeModel, defaultNamespace: string): XmlName {
  const root = type.identity?.annotations.first(ROOT);
  return {
    name: root?.name === undefined ? typeNameOf(type, '').name : encodeName(root.name),
    namespace: root?.namespace ?? type.identity?.namespace ?? defaultNamespace,
  };
}
