// What the other packages need of this one, whose main entry is public.
export { planFor, ProtobufFormat } from './protobuf/format';
export {
  type FieldPlan,
  isMessage,
  type Level,
  type MessagePlan,
  type Messages,
  type ValueCodec,
} from './protobuf/plan';
export { DELIMITED } from './protobuf/wire';
