// A schema of the 2020-12 draft in the keywords of an older one.
import type { JsonSchema } from './document';

export type Target = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

type Rewrite = (schema: JsonSchema) => JsonSchema;

/** Rewrites each schema in `schema`, the inner ones first. */
function throughout(schema: JsonSchema, rewrite: Rewrite): JsonSchema {
  const inner = (one: unknown): unknown =>
    typeof one === 'object' ? throughout(one as JsonSchema, rewrite) : one;
  const entries = Object.entries(schema).map(([keyword, value]): [string, unknown] => {
    if (['properties', '$defs'].includes(keyword))
      return [
        keyword,
        Object.fromEntries(Object.entries(value as JsonSchema).map(([name, one]) => [name, inner(one)])),
      ];
    if (['anyOf', 'allOf', 'prefixItems'].includes(keyword))
      return [keyword, (value as unknown[]).map(inner)];
    return [
      keyword,
      ['items', 'additionalProperties', 'propertyNames'].includes(keyword) ? inner(value) : value,
    ];
  });
  return rewrite(Object.fromEntries(entries));
}

/** In both older forms, what stands beside a reference does not count. */
function withOlderReferences({ $ref, $defs, ...rest }: JsonSchema): JsonSchema {
  const reference = typeof $ref === 'string' && { $ref: $ref.replace('#/$defs/', '#/definitions/') };
  const own = { ...rest, ...($defs !== undefined && { definitions: $defs }) };
  return !reference ? own : Object.keys(own).length > 0 ? { allOf: [reference], ...own } : reference;
}

function asDraft07({ prefixItems, ...rest }: JsonSchema): JsonSchema {
  return withOlderReferences(prefixItems ? { ...rest, items: prefixItems, additionalItems: false } : rest);
}

const NULL = { type: 'string', nullable: true, enum: [null] };

/** OpenAPI has no type for null, but lets a schema with a type admit it. */
function withNullable(schema: JsonSchema): JsonSchema {
  const { anyOf, ...rest } = schema as { anyOf?: JsonSchema[] };
  const others = anyOf?.filter((one) => one !== NULL);
  if (!anyOf || others?.length !== 1 || others.length === anyOf.length || !others[0].type || others[0].allOf)
    return schema;
  const [only] = others;
  return {
    ...only,
    nullable: true,
    ...(Array.isArray(only.enum) && { enum: [...(only.enum as unknown[]), null] }),
    ...rest,
  };
}

function asOpenApi(given: JsonSchema): JsonSchema {
  if (given.type === 'null') return NULL;
  const { prefixItems, exclusiveMinimum, exclusiveMaximum, contentEncoding, const: only, ...schema } = given;
  delete schema.propertyNames;
  if (only !== undefined) schema.enum = [only];
  const kinds = new Set((schema.enum as unknown[] | undefined)?.map((value) => typeof value));
  if (kinds.size === 1) schema.type ??= [...kinds][0];
  if (contentEncoding) schema.format = 'byte';
  if (Array.isArray(prefixItems))
    Object.assign(schema, {
      items: prefixItems.length > 0 ? { anyOf: prefixItems } : {},
      maxItems: prefixItems.length,
    });
  // Validators disagree on whether these two keywords take a number or a boolean here.
  const excluded = [exclusiveMinimum, exclusiveMaximum].filter((bound) => bound !== undefined);
  if (exclusiveMinimum !== undefined) schema.minimum = exclusiveMinimum;
  if (exclusiveMaximum !== undefined) schema.maximum = exclusiveMaximum;
  if (excluded.length > 0) schema.not = { enum: excluded };
  return withOlderReferences(withNullable(schema));
}

export function forTarget(schema: JsonSchema, target: Target): JsonSchema {
  if (target === 'openapi-3.0') return throughout(schema, asOpenApi);
  return target === 'draft-07'
    ? { $schema: 'http://json-schema.org/draft-07/schema#', ...throughout(schema, asDraft07) }
    : { $schema: 'https://json-schema.org/draft/2020-12/schema', ...schema };
}
