// The face that the format packages build on. What users get is chosen in `packages/main`.
export * from './declare/annotations';
export * from './declare/class-decorators';
export * from './declare/declarations';
export * from './declare/decorator';
export type * from './declare/decorator-types';
export * from './declare/define-contract';
export * from './declare/member-decorators';
export type * from './declare/options';
export * from './descriptor';
export * from './errors';
export * from './fault';
export * from './format';
export * from './guards';
export * from './hints';
export * from './limits';
export { type Chosen, listType } from './model/collections';
export * from './model/root';
export * from './model/slots';
export { writtenIndex, writtenValue } from './model/typed';
export type * from './model/types';
export * from './naming';
export * from './runtime/absence';
export * from './runtime/extension-data';
export * from './runtime/generate';
export * from './runtime/look-alike';
export * from './runtime/member-table';
export * from './runtime/read-walk';
export * from './runtime/reading';
export * from './runtime/row';
export type { Shared } from './runtime/sharing';
export * from './runtime/user-code';
export * from './runtime/validating-walk';
export { type PathKey, pathKeysOf } from './runtime/walk';
export * from './runtime/write-walk';
export { scalars } from './scalars';
export type { ScalarName } from './scalars/scalar';
export * from './t';
export * from './text/builder';
export * from './text/encoding';
export * from './text/indentation';
export * from './text/input';
export * from './text/lines';
export * from './text/run';
export * from './text/short-forms';
export * from './text/spelling';
export * from './values/date-time';
export {
  checkMilliseconds,
  checkTicks,
  EPOCH_TICKS,
  MAX_TICKS,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  withWholeTicks,
} from './values/iso';
export * from './values/time-span';
export * from './verbs';
