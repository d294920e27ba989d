import { resolve } from 'node:path';

/** Public documents and their schemas, which are not part of the repository. */
export const FIELD = resolve(process.env.FIELD ?? '../shared/field');

export interface RealDocument {
  readonly name: string;
  /** The class that `generate` writes for the root. */
  readonly root: string;
  readonly document: string;
  readonly sources: readonly string[];
  readonly dialect?: 'System.Text.Json';
}

export const REAL_DOCUMENTS: readonly RealDocument[] = [
  {
    name: 'UBL invoice',
    root: 'Invoice',
    document: 'xsd/ubl/documents/ubl-tc434-example1.xml',
    sources: ['xsd/ubl/schema/maindoc/UBL-Invoice-2.1.xsd'],
  },
  {
    name: 'CII invoice',
    root: 'CrossIndustryInvoice',
    document: 'xsd/cii/documents/CII_example1.xml',
    sources: ['xsd/cii/schema/CrossIndustryInvoice_100pD16B.xsd'],
  },
  {
    name: 'MusicXML score',
    root: 'ScorePartwise',
    document: 'xsd/musicxml/documents/71e-TabStaves.xml',
    sources: ['xsd/musicxml/schema/musicxml.xsd', 'xsd/musicxml/schema/xlink.xsd'],
  },
  {
    name: 'camt.053 statement',
    root: 'Document',
    document: 'xsd/camt/documents/camt053.v2.multi.statement.xml',
    sources: ['xsd/camt/schema/camt.053.001.02.xsd'],
  },
  {
    name: 'Event catalogue',
    root: 'Root',
    document: 'json/citm_catalog.json',
    sources: ['json/citm_catalog.json'],
  },
  {
    name: 'GeoJSON, as decimals',
    root: 'Root',
    document: 'json/canada.json',
    sources: ['json/canada.json'],
    dialect: 'System.Text.Json',
  },
];
