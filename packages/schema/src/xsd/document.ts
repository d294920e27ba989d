import { ContractError, type Format, modelOf, type Type, whole } from '@datacontract/core';
import { asXmlFormat, planFor, xml } from '@datacontract/xml';
import { ComplexTypes } from './complex-types';
import { SchemaFiles } from './files';

/** One schema document. */
export interface XsdFile {
  /** The file name by which the others import it. */
  readonly name: string;
  /** Its target namespace, or empty for none. */
  readonly namespace: string;
  /** The schema, as XML. */
  readonly text: string;
}

/** The XML Schema (1.0) of the documents that `format` writes for `type`: a file for each namespace, the root's first. */
export function toXsd(type: Type, format: Format = xml()): XsdFile[] {
  const { options } = asXmlFormat(format);
  const plan = whole(planFor(modelOf(type), options));
  if (!plan.root)
    throw new ContractError(['XmlNode may be any element, so it has no schema; pass a contract']);
  const [first] = plan.root.elements;
  const files = new SchemaFiles(first.namespace);
  const types = new ComplexTypes(files, plan, options);
  for (const element of plan.root.elements) types.defineRoot(element);
  types.defineRest();
  return files.print(first.name.replace(/[^\w.-]/g, '_'));
}
