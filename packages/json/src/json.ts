import {
  CodecFormat,
  type Format,
  indentOf,
  PlanCache,
  ReadWalk,
  type RootModel,
  textOf,
  WriteWalk,
} from '@datacontract/core';
import { dataContractJsonSerializer } from './dialects/data-contract-json';
import { defaultDialect } from './dialects/default';
import type { JsonDialect } from './dialects/dialect';
import { newtonsoftJson } from './dialects/newtonsoft-json';
import { systemTextJson } from './dialects/system-text-json';
import { checkJsonOptions, type JsonOptions, planKeyOf } from './options';
import type { DocumentPlan } from './plan';
import { planJson } from './planner';
import { JsonReader } from './reader';
import { JsonScanner } from './scanner';
import { JsonWriter } from './writer';

const plans = new PlanCache<DocumentPlan>();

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
  return plans.get(model, planKeyOf(options), (problems) => {
    const dialect = dialectOf(options);
    const { grammar, escape, normalise } = dialect;
    return { root: planJson(model, dialect, options.naming, problems), grammar, escape, normalise };
  });
}

/** `hasLines` is false for text that the user never saw. */
export function readJson(
  model: RootModel,
  plan: DocumentPlan,
  text: string,
  options: JsonOptions,
  hasLines = true,
): unknown {
  const scanner = new JsonScanner(text, plan.grammar);
  const walk = new ReadWalk(model.label, scanner, hasLines ? text : undefined, options.onUnknown);
  return walk.run(() => {
    const value = new JsonReader(scanner, walk, plan).slot(plan.root);
    scanner.expectEnd();
    return value;
  });
}

function writeJson(model: RootModel, plan: DocumentPlan, value: unknown, options: JsonOptions): string {
  const walk = new WriteWalk(model.label);
  const writer = new JsonWriter(walk, indentOf(options), plan.escape);
  walk.run(() => writer.slot(plan.root, value));
  return writer.out;
}

/** The JSON format. Calling it is cheap: plans are cached by type and options. */
export function json(given: JsonOptions = {}): Format {
  checkJsonOptions(given);
  const options = { ...given };
  return new CodecFormat(options, (model) => {
    const plan = planFor(model, options);
    return {
      write: (value) => writeJson(model, plan, value, options),
      read: (input) => readJson(model, plan, textOf(input, model.label), options),
    };
  });
}
