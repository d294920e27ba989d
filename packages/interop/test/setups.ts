// The serializers of `dotnet/Setups.cs`, under the same names.
import { json, xml } from 'datacontract-ts';

const xs = { dialect: 'XmlSerializer' } as const;
const dcs = { dialect: 'DataContractSerializer' } as const;
const dcjs = { dialect: 'DataContractJsonSerializer' } as const;
const stj = { dialect: 'System.Text.Json' } as const;
const nj = { dialect: 'Newtonsoft.Json', assemblyName: 'Interop' } as const;

export const setups = {
  xs: xml(xs),
  'xs-indent': xml({ ...xs, indent: 2 }),
  'xs-bare': xml({ ...xs, prefixes: {} }),
  'xs-prefixes': xml({ ...xs, prefixes: { o: 'urn:other' } }),
  'xs-entitize': xml(xs),
  dcs: xml(dcs),
  'dcs-preserve': xml({ ...dcs, preserveReferences: true }),
  'dcs-root': xml({ ...dcs, rootName: 'root', defaultNamespace: 'urn:root' }),
  'dcs-writer': xml({ ...dcs, indent: 2, declaration: true }),
  dcjs: json(dcjs),
  'dcjs-simple': json({ ...dcjs, useSimpleDictionaryFormat: true }),
  stj: json(stj),
  'stj-web': json({ ...stj, defaults: 'Web', indent: 2 }),
  'stj-snake': json({ ...stj, naming: 'snake_case' }),
  'stj-names': json({ ...stj, useStringEnumConverter: true, allowNamedFloatingPointLiterals: true }),
  'stj-preserve': json({ ...stj, preserveReferences: true }),
  nj: json(nj),
  'nj-names': json({ ...nj, useStringEnumConverter: true, naming: 'camelCase', indent: 2 }),
  'nj-objects': json({ ...nj, typeNameHandling: 'Objects', preserveReferences: true }),
  'nj-all': json({ ...nj, typeNameHandling: 'All', preserveReferencesHandling: 'All' }),
};

/** On an `XmlWriter`, DataContractSerializer spells the same document with other prefixes. Both sides read both. */
export const READ_ONLY = 'dcs-writer';
