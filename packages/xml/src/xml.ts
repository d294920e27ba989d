import {
  BOOLEAN_OPTION,
  checkOptions,
  CodecFormat,
  type Format,
  type FormatOptions,
  indentOf,
  isPlainObject,
  type OptionRule,
  PlanCache,
  ReadWalk,
  type RootModel,
  STRING_OPTION,
  textOf,
  WriteWalk,
} from '@datacontract/core';
import { canBind } from './node';
import type { DocumentPlan } from './plan/plan';
import { planXml } from './plan/planner';
import { XmlCursor } from './read/cursor';
import { XmlReader } from './read/reader';
import { XmlOutput } from './write/output';
import { XmlWriter } from './write/writer';

export interface XmlOptions extends FormatOptions {
  /** Starts the document with `<?xml version="1.0" encoding="utf-8"?>`. */
  readonly declaration?: boolean;
  /** Overrides the name of the root element. */
  readonly rootName?: string;
  /** The namespace of a root that declares none, and so of all in it that declares none. */
  readonly defaultNamespace?: string;
  /** Namespace URIs by prefix. They are declared on the root and used throughout. */
  readonly prefixes?: Readonly<Record<string, string>>;
}

const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';
const OPTIONS: Readonly<Record<Exclude<keyof XmlOptions, keyof FormatOptions>, OptionRule>> = {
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

function planFor(model: RootModel, options: XmlOptions): DocumentPlan {
  const key = JSON.stringify([options.naming, options.rootName, options.defaultNamespace]);
  return plans.get(model, key, (problems) => planXml(model, options, problems));
}

function write(model: RootModel, plan: DocumentPlan, value: unknown, options: XmlOptions): string {
  const output = new XmlOutput(indentOf(options), options.declaration ? DECLARATION : '', options.prefixes);
  const walk = new WriteWalk(model.label, options.preserveReferences ?? false);
  walk.run(() => new XmlWriter(output, walk).document(plan, value));
  return output.toString();
}

function read(
  model: RootModel,
  plan: DocumentPlan,
  text: string,
  options: XmlOptions,
  hasLines: boolean,
): unknown {
  const cursor = new XmlCursor(text);
  const walk = new ReadWalk(model.label, cursor, hasLines ? text : undefined, options.onUnknown);
  return walk.run(() => new XmlReader(cursor, walk).document(plan));
}

class XmlFormat extends CodecFormat<string, XmlOptions> {}

/** The XML format. Calling it is cheap: plans are cached by type and options. */
export function xml(given: XmlOptions = {}): Format {
  checkOptions('xml', given, OPTIONS);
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
