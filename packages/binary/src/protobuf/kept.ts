import { Kept } from '@datacontract/core';

/** The unknown fields of one message, as they stood. They are written after the known ones, as protobuf-net does. */
export class KeptFields extends Kept<never> {
  /** By the class whose level held them. */
  readonly byClass = new Map<unknown, { readonly number: number; readonly bytes: Uint8Array }[]>();
}
