import {
  BinaryFormat,
  type Bytes,
  checkOptions,
  type Codec,
  type Format,
  type Framing,
  PlanCache,
  type RootModel,
  WriteWalk,
} from '@datacontract/core';
import { bytesOf } from '../walk';
import { Frames } from './frames';
import { OPTIONS, type ProtobufOptions } from './options';
import type { DocumentPlan } from './plan';
import { planProtobuf } from './planner';
import { ProtoReader } from './reader';
import { ProtoWriter } from './writer';

const NO_OPTIONS: ProtobufOptions = {};
const plans = new PlanCache<DocumentPlan>();
let plainFormat: Format<Bytes> | undefined;

export function planFor(model: RootModel, options: ProtobufOptions): DocumentPlan {
  const key = `${options.compatibilityLevel} ${options.includeDateTimeKind} ${options.limits?.maxDigits} ${JSON.stringify(options.groups)}`;
  return plans.get(model, key, (planning) => planProtobuf(model, options, planning));
}

function codecOf(model: RootModel, options: ProtobufOptions): Codec<Bytes> {
  const plan = planFor(model, options);
  return {
    write(value, writing) {
      const writer = new ProtoWriter(new WriteWalk(model.label, options, writing));
      writer.walk.run(() => plan.write(writer, value));
      return writer.finish();
    },
    read(input, given) {
      const reader = new ProtoReader(bytesOf(input), options, { root: model.label, ...given });
      return reader.walk.run(() => plan.read(reader));
    },
  };
}

export class ProtobufFormat extends BinaryFormat<ProtobufOptions> {
  framingFor(model: RootModel): Framing {
    return new Frames(planFor(model, this.options), model.label, this.options);
  }
}

/** Protocol Buffers, as protobuf-net writes them. Calling it is cheap: plans are cached by type and options. */
export function protobuf(options: ProtobufOptions = NO_OPTIONS): Format<Bytes> {
  if (options === NO_OPTIONS) return (plainFormat ??= new ProtobufFormat(options, codecOf));
  checkOptions('protobuf()', options, OPTIONS);
  return new ProtobufFormat({ ...options }, codecOf);
}
