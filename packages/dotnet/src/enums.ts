import { type Enumeration, mismatch, type TextType } from '@datacontract/core';
import { isPlainString } from './clr-types';

/** An enumeration that is an enum to .NET too. A list of strings with no name is a string. */
export function isEnum(type: TextType): boolean {
  return !!type.enumeration && !(type.enumeration.isList && isPlainString(type));
}

export interface EnumNumbers {
  readonly entries: readonly (Enumeration['entries'][number] & { readonly number: number })[];
  readonly toNumber: (value: unknown) => number;
  /** Nothing where the enumeration has no such value. */
  readonly fromNumber: (number: number) => unknown;
}

/** C# numbers an enum from 0 unless told otherwise. As there, a numeric enum may hold a number that it does not name. */
export function enumNumbersOf({ enumeration, expected }: TextType): EnumNumbers {
  const declared = enumeration?.entries ?? [];
  const isNumeric = declared.every(({ value }) => typeof value === 'number');
  const entries = declared.map((entry, index) => ({
    ...entry,
    number: isNumeric ? (entry.value as number) : index,
  }));
  return {
    entries,
    toNumber(value) {
      const number = isNumeric ? value : entries.find((entry) => entry.value === value)?.number;
      if (!Number.isSafeInteger(number)) throw mismatch(expected, value);
      return (number as number) + 0;
    },
    fromNumber(number) {
      const { fallback, isFlags } = enumeration ?? {};
      const isOpen = isNumeric && (isFlags || fallback === undefined) && !enumeration?.isList;
      return isOpen ? number : (entries.find((entry) => entry.number === number)?.value ?? fallback);
    },
  };
}
