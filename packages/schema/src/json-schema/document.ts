import {
  type Format,
  isAlwaysPresent,
  type Member,
  modelOf,
  type Type,
  type TypeModel,
  whole,
  WriteWalk,
} from '@datacontract/core';
import {
  asJsonFormat,
  type DocumentPlan,
  ID_KEY,
  json,
  JsonWriter,
  type ListPlan,
  type MapPlan,
  type ObjectPlan,
  planFor,
  REFERENCE_KEY,
  type SlotPlan,
  type TagPlan,
  VALUE_KEY,
  type ValuePlan,
  VALUES_KEY,
  VERSION_KEY,
} from '@datacontract/json';
import { keySchema, scalarSchema } from './scalars';

/** A JSON Schema, as plain values. */
export type JsonSchema = Record<string, unknown>;

type Property = readonly [key: string, schema: JsonSchema, isRequired: boolean];

const STRING: JsonSchema = { type: 'string' };

function objectOf(properties: readonly Property[], others: JsonSchema | boolean = false): JsonSchema {
  const required = properties.filter(([, , isRequired]) => isRequired).map(([key]) => key);
  return {
    type: 'object',
    ...(properties.length > 0 && {
      properties: Object.fromEntries(properties.map(([key, schema]) => [key, schema])),
    }),
    ...(required.length > 0 && { required }),
    additionalProperties: others,
  };
}

function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const all = schemas.flatMap((schema) => (schema.anyOf as JsonSchema[] | undefined) ?? [schema]);
  const distinct = [...new Map(all.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length === 1 ? distinct[0] : { anyOf: distinct };
}

function metadataOf(isTracked: boolean, tag: TagPlan | undefined): Property[] {
  const properties: Property[] = isTracked ? [[ID_KEY, STRING, true]] : [];
  return tag ? [...properties, [tag.key, { const: JSON.parse(tag.text) as unknown }, true]] : properties;
}

class SchemaBuilder {
  readonly definitions = new Map<string, JsonSchema>();
  /** By the text of the tag, since a type has one form with each. */
  private readonly names = new Map<ValuePlan, Map<string | undefined, string>>();
  private readonly open = new Set<ValuePlan>();

  constructor(private readonly document: DocumentPlan) {}

  /** A member leaves `undefined` out, and any other slot writes it as null. */
  slot({ slot, value, variants, tag }: SlotPlan, isMember = false): JsonSchema {
    if (slot.type.kind === 'any' && !slot.type.isClosed) return {};
    const isAbstract = value.kind === 'any' || (value.kind === 'object' && !!value.type.abstractBecause);
    return anyOf([
      ...(isAbstract ? [] : [this.value(value, tag)]),
      ...(variants?.all ?? []).flatMap((variant) => [
        ...(variant.plain ? [this.value(variant.value, undefined)] : []),
        // Of the plain kinds, only these can need a tag.
        ...(!variant.plain || variant.plain === 'number' || variant.plain === 'object'
          ? [this.value(variant.value, variant.tag)]
          : []),
      ]),
      ...(slot.nullable || (slot.optional && !isMember) ? [{ type: 'null' }] : []),
    ]);
  }

  /** A contract is a definition, and so is any other type that holds itself. */
  private value(plan: ValuePlan, tag: TagPlan | undefined): JsonSchema {
    if (plan.kind === 'any') return {};
    const reference =
      'isTracked' in plan && plan.isTracked ? [objectOf([[REFERENCE_KEY, STRING, true]])] : [];
    if (plan.kind === 'object' || this.open.has(plan))
      return anyOf([{ $ref: `#/$defs/${this.define(plan, plan.type, tag)}` }, ...reference]);
    this.open.add(plan);
    const schema = this.shape(plan, tag);
    this.open.delete(plan);
    return anyOf([schema, ...reference]);
  }

  private define(plan: ValuePlan, type: TypeModel, tag: TagPlan | undefined): string {
    const byTag = this.names.get(plan) ?? new Map<string | undefined, string>();
    let name = byTag.get(tag?.text);
    if (name !== undefined) return name;
    // OpenAPI allows no other characters in the name of a component.
    const stem = type.name.replace(/[^\w.-]/g, '_');
    name = stem;
    for (let count = 2; this.definitions.has(name); count++) name = stem + count;
    this.names.set(plan, byTag.set(tag?.text, name));
    this.definitions.set(name, {}).set(name, this.shape(plan, tag));
    return name;
  }

  private shape(plan: ValuePlan, tag: TagPlan | undefined): JsonSchema {
    if (plan.kind === 'object') return this.object(plan, tag);
    if (plan.kind === 'any') return {};
    if (tag && !('hasMetadata' in plan && plan.hasMetadata))
      return objectOf([...metadataOf(false, tag), [VALUE_KEY, this.shape(plan, undefined), true]]);
    switch (plan.kind) {
      case 'scalar':
        return scalarSchema(plan.type, plan.codec.write);
      case 'list':
        return this.list(plan, metadataOf(plan.isTracked, tag));
      case 'map':
        return this.map(plan, metadataOf(plan.isTracked, tag));
      case 'surrogate':
        return this.slot(plan.wire);
      case 'choice':
        return anyOf(
          [...plan.options].map(([kind, option]) =>
            objectOf([
              ['kind', { const: kind }, true],
              ['value', this.slot(option), true],
            ]),
          ),
        );
    }
  }

  private object({ type, members, isTracked }: ObjectPlan, tag: TagPlan | undefined): JsonSchema {
    const version: Property[] =
      type.version === undefined ? [] : [[VERSION_KEY, { const: type.version }, true]];
    const own = members.map(({ name, member, content }): Property => [
      name,
      { ...this.slot(content, true), ...this.defaultOf(member, content) },
      isAlwaysPresent(member),
    ]);
    return objectOf([...metadataOf(isTracked, tag), ...version, ...own], type.extension !== undefined);
  }

  private defaultOf(member: Member, plan: SlotPlan): JsonSchema | undefined {
    if (!member.default || member.optional) return undefined;
    const { value } = member.default;
    const walk = new WriteWalk(member.label, {});
    const text = walk.run(() => new JsonWriter(walk, '', this.document.escape).document(plan, value));
    // One dialect writes a bare NaN, which is no JSON.
    return typeof value === 'number' && !Number.isFinite(value)
      ? undefined
      : { default: JSON.parse(text) as unknown };
  }

  private list({ item }: ListPlan, metadata: readonly Property[]): JsonSchema {
    const array = { type: 'array', items: this.slot(item) };
    return metadata.length > 0 ? objectOf([...metadata, [VALUES_KEY, array, true]]) : array;
  }

  private map({ isObject, keyText, entry, key, value }: MapPlan, metadata: readonly Property[]): JsonSchema {
    if (isObject) {
      const isPlainKey = keyText && key.slot.type.kind === 'text' && metadata.length === 0;
      const propertyNames = isPlainKey ? keySchema(keyText.wire, keyText.format) : undefined;
      return { ...objectOf(metadata, this.slot(value)), ...(propertyNames && { propertyNames }) };
    }
    const items = entry
      ? this.slot(entry)
      : { type: 'array', prefixItems: [this.slot(key), this.slot(value)], minItems: 2, items: false };
    return { type: 'array', items };
  }
}

/** The JSON Schema (2020-12) of the documents that `format` writes for `type`. */
export function toJsonSchema(type: Type, format: Format = json()): JsonSchema {
  const plan = whole(planFor(modelOf(type), asJsonFormat(format).options));
  const builder = new SchemaBuilder(plan);
  let root = builder.slot(plan.root);
  const { definitions } = builder;
  // Tools that follow no reference at the top can then still show the members.
  const name = (root.$ref as string | undefined)?.slice('#/$defs/'.length);
  if (name !== undefined && !JSON.stringify([...definitions.values()]).includes(`"${root.$ref as string}"`)) {
    root = { title: name, ...definitions.get(name) };
    definitions.delete(name);
  }
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...root,
    ...(definitions.size > 0 && { $defs: Object.fromEntries(definitions) }),
  };
}
