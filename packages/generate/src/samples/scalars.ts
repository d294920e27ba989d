import { Fault, type ScalarName, scalars } from '@datacontract/core';

/** Whether the type reads the text and writes it back as it was. */
export function keeps(name: ScalarName, text: string): boolean {
  try {
    // The .NET dialects write a GUID in lower case.
    return scalars[name].format(scalars[name].parse(text)) === (name === 'guid' ? text.toLowerCase() : text);
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}

/** The types that all the texts so far fit, the best first. */
export class Candidates {
  count = 0;

  constructor(private names: readonly ScalarName[]) {}

  add(text: string, fits = keeps): void {
    this.count++;
    this.names = this.names.filter((name) => fits(name, text));
  }

  best(): ScalarName {
    return (this.count > 0 && this.names.at(0)) || 'string';
  }
}

/** The types that a string is taken for. */
export const TEXTUAL: readonly ScalarName[] = ['guid', 'dateOnly', 'DateTime'];
