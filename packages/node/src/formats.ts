import { extname } from 'node:path';
import type { Format } from '@datacontract/core';
import { json } from '@datacontract/json';
import { xml } from '@datacontract/xml';

const XML_EXTENSION =
  /^\.(?:xml|config|\w+proj|props|targets|nuspec|resx|trx|xaml|xsd|wsdl|gpx|kml|svg|rss|atom|pom|musicxml)$/i;
const JSON_EXTENSION = /^\.(?:jsonc?|geojson)$/i;

/** The format that a file's extension stands for, in any letter case. */
export function formatOfExtension(file: string): Format | undefined {
  const extension = extname(file);
  if (XML_EXTENSION.test(extension)) return xml();
  return JSON_EXTENSION.test(extension) ? json() : undefined;
}

export function formatOfFile(file: string): Format {
  const format = formatOfExtension(file);
  if (format) return format;
  throw new TypeError(`expected an extension such as .xml or .json, found ${file}; pass { format }`);
}
