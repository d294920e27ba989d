import {
  FUNCTION_OPTION,
  isOrdinaryInstance,
  isPlainObject,
  isType,
  oneOfOption,
  type OptionRule,
  STRING_OPTION,
  type Type,
} from '@datacontract/core';
import { XML_OPTIONS, type XmlOptions } from '@datacontract/xml';

/** The options of `soap()`. */
export interface SoapOptions extends XmlOptions {
  /** The version to write. By default `'1.1'`. Reading takes either. */
  readonly version?: '1.1' | '1.2';
  /** Written as the WS-Addressing header `Action`. */
  readonly action?: string;
  /** Written as the WS-Addressing header `To`. */
  readonly to?: string;
  /** Written as the WS-Addressing header `MessageID`. */
  readonly messageId?: string;
  /** Written as the WS-Addressing header `RelatesTo`. */
  readonly relatesTo?: string;
  /** The headers to write: contracts or `XmlNode`s, each alone or as `{ value, mustUnderstand: true }`. */
  readonly headers?: readonly object[];
  /** The contracts that headers are read as, found by their root names. */
  readonly headerTypes?: readonly Type[];
  /** Called for each header that is read: an instance of one of `headerTypes`, or else an `XmlNode`. */
  readonly onHeader?: (header: unknown, info: { readonly mustUnderstand: boolean }) => void;
  /** The contracts that a fault's detail is read as, found by their root names. */
  readonly faults?: readonly Type[];
}

const TYPES: OptionRule = ['an array of contracts', (value) => Array.isArray(value) && value.every(isType)];

function isHeader(header: unknown): boolean {
  if (!isPlainObject(header)) return isOrdinaryInstance(header);
  return (
    isOrdinaryInstance(header.value) &&
    Object.keys(header).every((key) => key === 'value' || key === 'mustUnderstand')
  );
}

export const OPTIONS: Readonly<Record<keyof SoapOptions, OptionRule>> = {
  ...XML_OPTIONS,
  version: oneOfOption(['1.1', '1.2']),
  action: STRING_OPTION,
  to: STRING_OPTION,
  messageId: STRING_OPTION,
  relatesTo: STRING_OPTION,
  headers: [
    'an array of instances, or of { value, mustUnderstand },',
    (value) => Array.isArray(value) && value.every(isHeader),
  ],
  headerTypes: TYPES,
  onHeader: FUNCTION_OPTION,
  faults: TYPES,
};

/** The options for a header or a detail, which keeps its own name. */
export function partOptionsOf(options: SoapOptions): XmlOptions {
  return { ...options, rootName: undefined };
}
