import {
  type Codec,
  CodecFormat,
  descriptors,
  type Format,
  indentOf,
  limitsOf,
  modelOf,
  PlanCache,
  type Reading,
  type RootModel,
  textOf,
  type Type,
  walkClassFor,
  WriteWalk,
} from '@datacontract/core';
import { dataContractJsonSerializer } from './dialects/data-contract-json';
import { defaultDialect } from './dialects/default';
import type { JsonDialect } from './dialects/dialect';
import { newtonsoftJson } from './dialects/newtonsoft-json';
import { systemTextJson } from './dialects/system-text-json';
import type { KeptJson } from './kept';
import { checkJsonOptions, type JsonOptions, planKeyOf } from './options';
import type { DocumentPlan } from './plan';
import { planJson } from './planner';
import { JsonReader, ValidatingJsonReader } from './reader';
import { JsonScanner } from './scanner';
import { JsonWriter } from './writer';

const NO_OPTIONS: JsonOptions = {};
const plans = new PlanCache<DocumentPlan>();
let plainFormat: Format | undefined;

function dialectOf(options: JsonOptions): JsonDialect {
  switch (options.dialect) {
    case 'DataContractJsonSerializer':
      return dataContractJsonSerializer(options);
    case 'System.Text.Json':
      return systemTextJson(options);
    case 'Newtonsoft.Json':
      return newtonsoftJson(options);
    default:
      return defaultDialect(options);
  }
}

export function planFor(model: RootModel, options: JsonOptions): DocumentPlan {
  return plans.get(model, planKeyOf(options), (planning) =>
    planJson(model, dialectOf(options), options, planning),
  );
}

export function scannerFor({ grammar }: DocumentPlan, text: string, options: JsonOptions): JsonScanner {
  return new JsonScanner(text, grammar, options.strict ?? false, limitsOf(options));
}

function openKept(kept: KeptJson, name: string, type: Type | undefined, options: JsonOptions): unknown {
  return readJson(planFor(modelOf(type ?? descriptors.any), options), kept.textOf(name), options, {
    root: name,
    isUnseen: true,
  });
}

export function readJson(plan: DocumentPlan, text: string, options: JsonOptions, reading: Reading): unknown {
  const scanner = scannerFor(plan, text, options);
  const walk = new (walkClassFor(options, reading))(scanner, text, options, reading, openKept);
  const Reader = walk.stopsAtFault ? JsonReader : ValidatingJsonReader;
  return walk.run(() => {
    scanner.checkStart();
    const value = new Reader(scanner, walk, plan).slot(plan.root);
    scanner.expectEnd();
    return value;
  });
}

function writeJson(walk: WriteWalk, plan: DocumentPlan, value: unknown, options: JsonOptions): string {
  return walk.run(() => new JsonWriter(walk, indentOf(options), plan.escape).document(plan.root, value));
}

export class JsonFormat extends CodecFormat<string, JsonOptions> {}

function codecOf(model: RootModel, options: JsonOptions): Codec<string> {
  const plan = planFor(model, options);
  return {
    plans: [plan],
    write: (value, writing) => writeJson(new WriteWalk(model.label, options, writing), plan, value, options),
    read(input, given) {
      const reading = { root: model.label, ...given };
      // The mark of a file's encoding is no part of its text. In a string it is, and JSON forbids it.
      const keepsMark = options.strict && typeof input === 'string';
      const text = textOf(input, options, reading);
      return readJson(plan, keepsMark ? input : text, options, reading);
    },
  };
}

/**
 * The JSON format. Calling it is cheap: plans are cached by type and options.
 * @example json({ naming: 'snake_case', strict: true })
 */
export function json(options: JsonOptions = NO_OPTIONS): Format {
  if (options === NO_OPTIONS) return (plainFormat ??= new JsonFormat(options, codecOf));
  checkJsonOptions(options);
  return new JsonFormat({ ...options }, codecOf);
}

export function asJsonFormat(format: Format): JsonFormat {
  if (format instanceof JsonFormat) return format;
  throw new TypeError('expected the format json(), found another');
}
