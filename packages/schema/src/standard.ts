import {
  checkOptions,
  gatherFaults,
  type Infer,
  modelOf,
  type PathKey,
  pathKeysOf,
  reasonOf,
  type SerializationError,
  type Type,
  whole,
} from '@datacontract/core';
import {
  asJsonFormat,
  json,
  PLAIN_OPTIONS,
  type PlainOptions,
  planFor,
  readPlain,
  type SlotPlan,
  toPlain,
  type ValuePlan,
} from '@datacontract/json';
import { type JsonSchema, SCHEMA_OPTIONS, toJsonSchema } from './json-schema/document';
import type { Target } from './json-schema/targets';

interface StandardIssue {
  readonly message: string;
  /** The keys and indexes that lead to the value in the input. */
  readonly path: readonly (string | number)[];
}

type StandardResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

type JsonSchemaSource = (options: { readonly target: string }) => JsonSchema;

/** Standard Schema and Standard JSON Schema, version 1. */
export interface StandardSchema<T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<T>;
    readonly jsonSchema: { readonly input: JsonSchemaSource; readonly output: JsonSchemaSource };
    /** For the compiler only. */
    readonly types?: { readonly input: unknown; readonly output: T };
  };
}

function formsOf({ value, variants }: SlotPlan): ValuePlan[] {
  return [value, ...(variants?.all ?? []).map((variant) => variant.value)].flatMap((form) =>
    form.kind === 'union'
      ? form.alternatives.flatMap(formsOf)
      : form.kind === 'surrogate'
        ? formsOf(form.wire)
        : form.kind === 'object'
          ? [form, ...form.older]
          : [form],
  );
}

/** The slots that one step from `form` can lead to, each with the step's key in JSON. */
function stepsFrom(form: ValuePlan, key: NonNullable<PathKey>): [string | number, SlotPlan][] {
  if (typeof key === 'object') return form.kind === 'map' ? [[key.key, form.value]] : [];
  switch (form.kind) {
    case 'object':
      return form.members
        .filter(({ member }) => member.key === key)
        .map(({ name, content }) => [name, content]);
    case 'list':
      return [[key, form.item]];
    case 'tuple':
      return form.items.slice(Number(key), Number(key) + 1).map((item) => [Number(key), item]);
    case 'choice':
      return [...form.options.values()].map((option) => [key, option]);
    case 'map':
      // A pair has no plan of its own, so the map's plan takes both steps.
      if (typeof key === 'number') return [[key, { ...form.key, value: form, variants: undefined }]];
      return [key === 'key' ? [0, form.key] : [1, form.value]];
    default:
      return [];
  }
}

/** An error's path has the names of properties, and an issue's has those in the input. */
function issueOf(error: SerializationError, root: SlotPlan): StandardIssue {
  let slots = [root];
  const path = pathKeysOf(error).map((key) => {
    const steps = slots.flatMap(formsOf).flatMap((form) => stepsFrom(form, key));
    slots = [...new Set(steps.map(([, slot]) => slot))];
    return steps.at(0)?.[0] ?? (typeof key === 'object' ? key.key : key);
  });
  return { message: reasonOf(error), path };
}

export interface StandardSchemaOptions extends PlainOptions {
  /** By default `'input'`, for a request. `'output'` is for a response: it takes a value, and gives what `toPlain` does. */
  readonly io?: 'input' | 'output';
}

/**
 * Checks plain values as `fromPlain` does, and gives an instance or every fault. Throws if the type is wrongly declared.
 * @example sValidator('json', standardSchema(User))
 */
export function standardSchema<S extends Type>(
  type: S,
  options?: StandardSchemaOptions & { readonly io?: 'input' },
): StandardSchema<Infer<S>>;
export function standardSchema(type: Type, options: StandardSchemaOptions): StandardSchema<unknown>;
export function standardSchema(type: Type, options: StandardSchemaOptions = {}): StandardSchema<unknown> {
  checkOptions('standardSchema', options, { ...PLAIN_OPTIONS, io: SCHEMA_OPTIONS.io });
  const { format = json(), io } = options;
  const own = asJsonFormat(format).options;
  const model = modelOf(type);
  const { root } = whole(planFor(model, own));
  const validate = (data: unknown): StandardResult<unknown> => {
    const { value, faults } = gatherFaults((found) =>
      io === 'output' ? toPlain(data, { type, format }) : readPlain(model, data, own, found),
    );
    return faults.length === 0 ? { value } : { issues: faults.map((fault) => issueOf(fault, root)) };
  };
  const describing =
    (side: 'input' | 'output'): JsonSchemaSource =>
    ({ target }) => {
      if (SCHEMA_OPTIONS.target[1](target))
        return toJsonSchema(type, format, { target: target as Target, io: side });
      throw new TypeError(`expected the target ${SCHEMA_OPTIONS.target[0]}, found ${JSON.stringify(target)}`);
    };
  return {
    '~standard': {
      version: 1,
      vendor: 'datacontract-ts',
      validate,
      jsonSchema: { input: describing(io ?? 'input'), output: describing('output') },
    },
  };
}
