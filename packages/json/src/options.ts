import {
  BOOLEAN_OPTION,
  checkOptions,
  type FormatOptions,
  oneOfOption,
  type OptionRule,
  STRING_OPTION,
} from '@datacontract/core';

export interface DefaultJsonOptions extends FormatOptions {
  readonly dialect?: undefined;
}

export interface DataContractJsonOptions extends FormatOptions {
  readonly dialect: 'DataContractJsonSerializer';
  /** Writes maps as `{"a":1}`, not as `[{"Key":"a","Value":1}]`. Both are always read. */
  readonly useSimpleDictionaryFormat?: boolean;
}

export interface SystemTextJsonOptions extends FormatOptions {
  readonly dialect: 'System.Text.Json';
  /** `'Web'` is camelCase, and reads names in any letter case and numbers in quotes. */
  readonly defaults?: 'General' | 'Web';
  /** Writes enums by name. Names and numbers are always read. */
  readonly useStringEnumConverter?: boolean;
  /** Writes NaN and the infinities as strings. Without it they are errors, as in .NET. */
  readonly allowNamedFloatingPointLiterals?: boolean;
}

export interface NewtonsoftJsonOptions extends FormatOptions {
  readonly dialect: 'Newtonsoft.Json';
  /** The assembly in `$type`, for the types that name none of their own. */
  readonly assemblyName?: string;
  /** What gets a `$type`. By default `'Auto'`: a value that is not of its declared type. */
  readonly typeNameHandling?: 'Auto' | 'Objects' | 'All';
  /** `'Objects'` is the same as `preserveReferences`. `'All'` gives lists ids too. */
  readonly preserveReferencesHandling?: 'Objects' | 'All';
  /** Writes enums by name. Names and numbers are always read. */
  readonly useStringEnumConverter?: boolean;
}

export type JsonOptions =
  DefaultJsonOptions | DataContractJsonOptions | SystemTextJsonOptions | NewtonsoftJsonOptions;

const BY_DIALECT: Readonly<
  Record<NonNullable<JsonOptions['dialect']>, Readonly<Record<string, OptionRule>>>
> = {
  DataContractJsonSerializer: { useSimpleDictionaryFormat: BOOLEAN_OPTION },
  'System.Text.Json': {
    defaults: oneOfOption(['General', 'Web']),
    useStringEnumConverter: BOOLEAN_OPTION,
    allowNamedFloatingPointLiterals: BOOLEAN_OPTION,
  },
  'Newtonsoft.Json': {
    assemblyName: STRING_OPTION,
    typeNameHandling: oneOfOption(['Auto', 'Objects', 'All']),
    preserveReferencesHandling: oneOfOption(['Objects', 'All']),
    useStringEnumConverter: BOOLEAN_OPTION,
  },
};
const DIALECT = oneOfOption(Object.keys(BY_DIALECT));

export function checkJsonOptions(options: JsonOptions): void {
  const dialect = (options as JsonOptions | null)?.dialect;
  const isKnown = dialect !== undefined && Object.hasOwn(BY_DIALECT, dialect);
  checkOptions(isKnown ? `json({ dialect: '${dialect}' })` : 'json()', options, {
    dialect: DIALECT,
    ...(isKnown && BY_DIALECT[dialect]),
  });
}

/** The options that shape a plan, as text. */
export function planKeyOf(options: JsonOptions): string {
  const own = options.dialect ? Object.keys(BY_DIALECT[options.dialect]) : [];
  return JSON.stringify(options, ['dialect', 'naming', 'preserveReferences', ...own]);
}
