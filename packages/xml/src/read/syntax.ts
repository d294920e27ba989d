import { Fault, type Limits, type SerializationErrorCode } from '@datacontract/core';

export interface SyntaxRules extends Required<Pick<Limits, 'maxDepth' | 'maxAttributes'>> {
  readonly isStrict: boolean;
  readonly allowsControlCharacters: boolean;
}

export interface RawAttribute {
  readonly name: string;
  readonly value: string;
}

/** Whether a character reference can have this number, where control characters are allowed. */
export function isReferable(code: number): boolean {
  return code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
}

/** A fault of the text itself, which knows its place. */
export class SyntaxFault extends Fault {
  constructor(
    reason: string,
    readonly offset: number,
    code: SerializationErrorCode = 'syntax',
  ) {
    super(code, reason);
  }
}
