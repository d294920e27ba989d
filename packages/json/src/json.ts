import {
  checkOptions,
  CodecFormat,
  type Format,
  type FormatOptions,
  indentOf,
  PlanCache,
  ReadWalk,
  type RootModel,
  textOf,
  WriteWalk,
} from '@datacontract/core';
import type { SlotPlan } from './plan';
import { planJson } from './planner';
import { JsonReader } from './reader';
import { JsonScanner } from './scanner';
import { JsonWriter } from './writer';

export type JsonOptions = FormatOptions;

const plans = new PlanCache<SlotPlan>();

export function planFor(model: RootModel, options: JsonOptions): SlotPlan {
  const key = `${options.naming} ${!!options.preserveReferences}`;
  return plans.get(model, key, (problems) => planJson(model, options, problems));
}

/** `hasLines` is false for text that the user never saw. */
export function readJson(
  model: RootModel,
  plan: SlotPlan,
  text: string,
  options: JsonOptions,
  hasLines = true,
): unknown {
  const scanner = new JsonScanner(text);
  const walk = new ReadWalk(model.label, scanner, hasLines ? text : undefined, options.onUnknown);
  return walk.run(() => {
    const value = new JsonReader(scanner, walk).slot(plan);
    scanner.expectEnd();
    return value;
  });
}

function writeJson(model: RootModel, plan: SlotPlan, value: unknown, options: JsonOptions): string {
  const walk = new WriteWalk(model.label, options.preserveReferences ?? false);
  const writer = new JsonWriter(walk, indentOf(options));
  walk.run(() => writer.slot(plan, value));
  return writer.out;
}

/** The JSON format. Calling it is cheap: plans are cached by type and options. */
export function json(given: JsonOptions = {}): Format {
  checkOptions('json', given, {});
  const options = { ...given };
  return new CodecFormat(options, (model) => {
    const plan = planFor(model, options);
    return {
      write: (value) => writeJson(model, plan, value, options),
      read: (input) => readJson(model, plan, textOf(input, model.label), options),
    };
  });
}
