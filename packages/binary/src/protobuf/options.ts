import { BOOLEAN_OPTION, oneOfOption, type OptionRule } from '@datacontract/core';
import { BINARY_OPTIONS, type BinaryOptions } from '../walk';
import { isFieldNumber } from './wire';

/** The options of `protobuf()`. */
export interface ProtobufOptions extends BinaryOptions {
  /** 200 has protobuf-net's own forms. 240 has Google's `Timestamp` and `Duration`, and 300 also GUIDs and decimals as text. */
  readonly compatibilityLevel?: 200 | 240 | 300;
  /** At level 200, a `DateTime` says whether it is UTC. */
  readonly includeDateTimeKind?: boolean;
  /** The length before each item of a stream. By default `'Base128'`, a varint. */
  readonly prefixStyle?: 'Base128' | 'Fixed32' | 'Fixed32BigEndian';
  /** With `'Base128'`, makes each item of a stream a field of this number. */
  readonly fieldNumber?: number;
}

export const OPTIONS: Readonly<Record<keyof ProtobufOptions, OptionRule>> = {
  ...BINARY_OPTIONS,
  compatibilityLevel: ['200, 240 or 300', (value) => value === 200 || value === 240 || value === 300],
  includeDateTimeKind: BOOLEAN_OPTION,
  prefixStyle: oneOfOption(['Base128', 'Fixed32', 'Fixed32BigEndian']),
  fieldNumber: ['a field number, or 0 for none,', (value) => value === 0 || isFieldNumber(value)],
};
