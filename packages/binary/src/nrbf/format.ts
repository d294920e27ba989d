import {
  BinaryFormat,
  BOOLEAN_OPTION,
  type Bytes,
  checkOptions,
  type Codec,
  type Format,
  FORMAT_OPTIONS,
  type FormatOptions,
  limitsOf,
  mismatch,
  type OptionRule,
  PlanCache,
  type RootModel,
  STRING_OPTION,
  WriteWalk,
} from '@datacontract/core';
import { ByteInput } from '../input';
import { BINARY_OPTIONS, type BinaryOptions, bytesOf, ByteWalk } from '../walk';
import { Binder } from './binder';
import { Builder } from './builder';
import type { FieldStyle } from './decorators';
import { Emitter } from './emitter';
import { Parser } from './parser';
import type { SlotPlan } from './plan';
import { planNrbf } from './planner';

/** The options of `binaryFormatter()`. */
export interface BinaryFormatterOptions extends BinaryOptions, FieldStyle, Pick<FormatOptions, 'naming'> {
  /** The assembly of the classes that name none of their own. Only writing needs it. */
  readonly assemblyName?: string;
}

const OPTIONS: Readonly<Record<keyof BinaryFormatterOptions, OptionRule>> = {
  ...BINARY_OPTIONS,
  naming: FORMAT_OPTIONS.naming,
  assemblyName: STRING_OPTION,
  useAutoProperties: BOOLEAN_OPTION,
  useArrays: BOOLEAN_OPTION,
};
const plans = new PlanCache<SlotPlan>();

function codecOf(model: RootModel, options: BinaryFormatterOptions): Codec<Bytes> {
  const { naming, assemblyName, useAutoProperties, useArrays, limits } = options;
  const key = JSON.stringify([
    naming,
    assemblyName,
    useAutoProperties,
    useArrays,
    limits?.maxDigits,
    options.groups,
  ]);
  const plan = plans.get(model, key, (planning) => planNrbf(model, options, planning));
  return {
    write(value) {
      const walk = new WriteWalk(model.label, options);
      return walk.run(() => {
        const root = new Builder(walk).slot(plan, value);
        if (root.kind === 'null' || root.kind === 'reference')
          throw mismatch(plan.slot.type.expected, value, 'BinaryFormatter has no null root');
        return new Emitter().emit(root);
      });
    },
    read(bytes, given) {
      const input = new ByteInput(bytesOf(bytes));
      const walk = new ByteWalk(input, options, { root: model.label, ...given });
      return walk.run(() => {
        const graph = new Parser(input, limitsOf(options).maxDepth).parse();
        return new Binder(graph, input, walk, options).slot(plan, graph.root);
      });
    },
  };
}

class NrbfFormat extends BinaryFormat<BinaryFormatterOptions> {
  framingFor(): never {
    throw new TypeError('binaryFormatter() has no streams; read or write the whole document');
  }
}

/** The files of .NET's BinaryFormatter (MS-NRBF). A file builds only the declared contracts, whatever it names. */
export function binaryFormatter(options: BinaryFormatterOptions = {}): Format<Bytes> {
  checkOptions('binaryFormatter()', options, OPTIONS);
  return new NrbfFormat({ ...options }, codecOf);
}
