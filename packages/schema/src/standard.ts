import {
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
import { planFor, readPlain, type SlotPlan, type ValuePlan } from '@datacontract/json';
import { type JsonSchema, toJsonSchema } from './json-schema/document';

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
    form.kind === 'surrogate' ? formsOf(form.wire) : form.kind === 'object' ? [form, ...form.older] : [form],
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

/** Checks plain values as `fromPlain` does, and gives an instance or every fault. Throws if the type is wrongly declared. */
export function standardSchema<S extends Type>(type: S): StandardSchema<Infer<S>> {
  const model = modelOf(type);
  const { root } = whole(planFor(model, {}));
  const validate = (data: unknown): StandardResult<Infer<S>> => {
    const { value, faults } = gatherFaults((found) => readPlain(model, data, found));
    if (faults.length === 0) return { value: value as Infer<S> };
    return { issues: faults.map((fault) => issueOf(fault, root)) };
  };
  const describe: JsonSchemaSource = ({ target }) => {
    if (target === 'draft-2020-12') return toJsonSchema(type);
    throw new TypeError(`expected the target "draft-2020-12", found ${JSON.stringify(target)}`);
  };
  return {
    '~standard': {
      version: 1,
      vendor: 'datacontract-ts',
      validate,
      jsonSchema: { input: describe, output: describe },
    },
  };
}
