import { mismatch, scalars, type TextCodec, type TextType } from '@datacontract/core';
import { enumNumbersOf } from '@datacontract/dotnet';
import { asString, type Escape, type ScalarCodec } from '../scalars';

/** An enum's text in .NET's JSON: a name, `A, C` for flags, or the number where there is no name. */
export interface EnumText extends TextCodec {
  readonly numberOf: (value: unknown) => number;
}

/** `usesNames` is false where .NET ignores `EnumMember`, and writes the C# names. */
export function enumText(type: TextType, usesNames: boolean): EnumText {
  const isFlags = type.enumeration?.isFlags ?? false;
  const { entries, toNumber: numberOf, fromNumber } = enumNumbersOf(type);
  const all = entries.map((entry) => ({ ...entry, text: usesNames ? entry.name : entry.key }));
  const largestFirst = [...all].sort((a, b) => b.number - a.number);
  const numberByName = new Map([
    ...all.map(({ key, number }) => [key, number] as const),
    ...all.map(({ name, number }) => [name, number] as const),
    ...all.map(({ text, number }) => [text, number] as const),
  ]);

  function flagNames(number: number): string | undefined {
    let left = BigInt(number);
    const used = largestFirst.filter((entry) => {
      const bits = BigInt(entry.number);
      if (bits === 0n || (left & bits) !== bits) return false;
      left &= ~bits;
      return true;
    });
    return left === 0n && used.length > 0
      ? used
          .reverse()
          .map(({ text }) => text)
          .join(', ')
      : undefined;
  }

  function numberFrom(text: string): number {
    const named = numberByName.get(text);
    if (named !== undefined) return named;
    if (/^-?\d{1,15}$/.test(text)) return scalars.double.parse(text) as number;
    if (!isFlags || !text.includes(',')) return numberOf(type.parse(text));
    return Number(text.split(',').reduce((bits, part) => bits | BigInt(numberFrom(part.trim())), 0n));
  }

  return {
    numberOf,
    format(value) {
      const number = numberOf(value);
      return (
        all.find((entry) => entry.number === number)?.text ??
        (isFlags ? flagNames(number) : undefined) ??
        String(number)
      );
    },
    parse(text) {
      const value = fromNumber(numberFrom(text));
      if (value === undefined) throw mismatch(type.expected, text);
      return value;
    },
  };
}

/** Writes numbers, or names if `asNames`. Reads both. */
export function asEnum(type: TextType, text: EnumText, escape: Escape, asNames: boolean): ScalarCodec {
  return {
    token: undefined,
    read: asString(type, text, escape, true).read,
    write(value) {
      const number = String(text.numberOf(value));
      const name = asNames ? text.format(value) : number;
      return name === number ? number : `"${escape(name)}"`;
    },
  };
}
