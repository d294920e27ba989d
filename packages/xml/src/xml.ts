import {
  BOOLEAN_OPTION,
  checkOptions,
  CodecFormat,
  type Format,
  type FormatOptions,
  indentOf,
  isPlainObject,
  oneOfOption,
  type OptionRule,
  PlanCache,
  ReadWalk,
  type RootModel,
  STRING_OPTION,
  textOf,
  WriteWalk,
} from '@datacontract/core';
import { XSD } from '@datacontract/dotnet';
import { dataContractSerializer } from './dialects/data-contract-serializer';
import { defaultDialect } from './dialects/default';
import type { XmlDialect } from './dialects/dialect';
import { xmlSerializer } from './dialects/xml-serializer';
import { XSI } from './names';
import { canBind } from './node';
import type { DocumentPlan } from './plan/plan';
import { planXml } from './plan/planner';
import { XmlCursor } from './read/cursor';
import { XmlReader } from './read/reader';
import { XmlOutput } from './write/output';
import { XmlWriter } from './write/writer';

export interface XmlOptions extends FormatOptions {
  /** The .NET serializer whose documents to read and write. */
  readonly dialect?: 'XmlSerializer' | 'DataContractSerializer';
  /** Starts the document with `<?xml version="1.0" encoding="utf-8"?>`. Only XmlSerializer does so by default. */
  readonly declaration?: boolean;
  /** Overrides the name of the root element. */
  readonly rootName?: string;
  /** The namespace of a root that declares none, and so of all in it that declares none. */
  readonly defaultNamespace?: string;
  /** Namespace URIs by prefix. They are declared on the root, in XmlSerializer instead of `xsi` and `xsd`. */
  readonly prefixes?: Readonly<Record<string, string>>;
}

const DIALECTS = { XmlSerializer: xmlSerializer, DataContractSerializer: dataContractSerializer };
const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';
const OPTIONS: Readonly<Record<Exclude<keyof XmlOptions, keyof FormatOptions>, OptionRule>> = {
  dialect: oneOfOption(Object.keys(DIALECTS)),
  declaration: BOOLEAN_OPTION,
  rootName: STRING_OPTION,
  defaultNamespace: STRING_OPTION,
  prefixes: [
    "namespace URIs by prefix, such as { gpx: 'http://…' },",
    (value) =>
      isPlainObject(value) &&
      Object.entries(value).every(
        ([prefix, uri]) => prefix !== '' && typeof uri === 'string' && canBind(prefix, uri),
      ),
  ],
};

const plans = new PlanCache<DocumentPlan>();

function dialectOf({ dialect }: XmlOptions): XmlDialect {
  return dialect ? DIALECTS[dialect] : defaultDialect;
}

function planFor(model: RootModel, options: XmlOptions): DocumentPlan {
  const { dialect, naming, rootName, defaultNamespace, preserveReferences } = options;
  const key = JSON.stringify([dialect, naming, rootName, defaultNamespace, preserveReferences]);
  return plans.get(model, key, (problems) => planXml(model, dialectOf(options), options, problems));
}

function outputFor({ root }: DocumentPlan, options: XmlOptions): XmlOutput {
  const { tags, hasXmlSerializerHabits } = dialectOf(options);
  const hasMembers = root?.elements.some(
    ({ value }) => value.content.kind === 'object' || value.content.kind === 'list',
  );
  const prefixes =
    options.prefixes ?? (hasXmlSerializerHabits && hasMembers ? { xsi: XSI, xsd: XSD } : undefined);
  return new XmlOutput(
    tags,
    indentOf(options),
    (options.declaration ?? hasXmlSerializerHabits) ? DECLARATION : '',
    prefixes,
  );
}

function write(model: RootModel, plan: DocumentPlan, value: unknown, options: XmlOptions): string {
  const output = outputFor(plan, options);
  const walk = new WriteWalk(model.label);
  walk.run(() => new XmlWriter(output, walk, plan).document(value));
  return output.toString();
}

function read(
  model: RootModel,
  plan: DocumentPlan,
  text: string,
  options: XmlOptions,
  hasLines: boolean,
): unknown {
  const cursor = new XmlCursor(text, dialectOf(options).allowsControlCharacters);
  const walk = new ReadWalk(model.label, cursor, hasLines ? text : undefined, options.onUnknown);
  return walk.run(() => new XmlReader(cursor, walk).document(plan));
}

class XmlFormat extends CodecFormat<string, XmlOptions> {}

/** The XML format. Calling it is cheap: plans are cached by type and options. */
export function xml(given: XmlOptions = {}): Format {
  checkOptions('xml()', given, OPTIONS);
  const options = { ...given };
  return new XmlFormat(options, (model) => {
    const plan = planFor(model, options);
    return {
      write: (value) => write(model, plan, value, options),
      read: (input) => read(model, plan, textOf(input, model.label), options, true),
    };
  });
}

export function xmlOptionsOf(format: Format): XmlOptions {
  if (format instanceof XmlFormat) return format.options;
  throw new TypeError('expected the format xml(), found another');
}

/** Reads text that the user never saw, so errors have no line and column. */
export function readUnseen(model: RootModel, text: string, options: XmlOptions): unknown {
  return read(model, planFor(model, options), text, options, false);
}
