import { binaryFormatter, protobuf } from '@datacontract/binary';
import { anyOf, asCodecFormat, CodecFormat, type Format, type FormatOptions } from '@datacontract/core';
import { json } from '@datacontract/json';
import { xml } from '@datacontract/xml';
import { formatOfExtension } from '@datacontract/node/internal';
import type { Exports } from './contracts';
import { UsageError } from './terminal';

export type AnyFormat = CodecFormat<string | Uint8Array, FormatOptions>;

const FORMATS: Readonly<Record<string, Format<string | Uint8Array>>> = {
  xml: xml(),
  XmlSerializer: xml({ dialect: 'XmlSerializer' }),
  DataContractSerializer: xml({ dialect: 'DataContractSerializer' }),
  json: json(),
  DataContractJsonSerializer: json({ dialect: 'DataContractJsonSerializer' }),
  'System.Text.Json': json({ dialect: 'System.Text.Json' }),
  'Newtonsoft.Json': json({ dialect: 'Newtonsoft.Json' }),
  protobuf: protobuf(),
  binaryFormatter: binaryFormatter(),
};

export const FORMAT_NAMES = Object.keys(FORMATS);

/** A format that the module exported, which can have any options, or else a built-in one. */
export function formatNamed(name: string, exported: Exports): AnyFormat {
  const own = exported[name];
  if (own instanceof CodecFormat) return own as AnyFormat;
  const known = FORMAT_NAMES.find((key) => key.toLowerCase() === name.toLowerCase());
  if (known) return asCodecFormat(FORMATS[known]);
  throw new UsageError(
    `expected the format ${anyOf([...FORMAT_NAMES, 'one that the module exported'])}, found "${name}"`,
  );
}

/** By the file's extension, or else by its first character. */
export function formatOfInput(file: string, bytes: Uint8Array): AnyFormat {
  const first = bytes.find((byte) => byte > 0x20 && byte < 0x7f);
  return asCodecFormat(formatOfExtension(file) ?? (first === 0x3c ? xml() : json()));
}

export function formatOfOutput(file: string, option: string): AnyFormat {
  const format = file.endsWith('.proto') ? protobuf() : formatOfExtension(file);
  if (format) return asCodecFormat<string | Uint8Array>(format);
  throw new UsageError(`name the format to write with ${option}`);
}
