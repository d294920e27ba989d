export { BinaryField } from './nrbf/decorators';
export { binaryFormatter, type BinaryFormatterOptions } from './nrbf/format';
export { ProtoIgnore, ProtoMember } from './protobuf/decorators';
export { protobuf } from './protobuf/format';
export type { ProtobufOptions } from './protobuf/options';
