import {
  asCodecFormat,
  asLimitFault,
  type Codec,
  decode,
  Departures,
  encodingsOf,
  Fault,
  type Format,
  type LabelFinder,
  located,
  modelOf,
  type RootModel,
  rootTypeOf,
  SerializationError,
  type SerializeOptions,
} from '@datacontract/core';
import { JsonFormat, planFor, scannerFor } from '@datacontract/json';
import { asXmlFormat, declaredEncoding, syntaxRulesOf, XmlCursor } from '@datacontract/xml';
import { encoderFor, NOT_ASCII } from './encoder';
import { patchJson } from './json-patch';
import type { Documents } from './part';
import { patchXml } from './xml-patch';
import { INDENT_MARK } from './xml-tree';

/** What patching must know of a format. */
interface Syntax {
  /** The indentation with which the old and the new value are written. */
  readonly indent: string;
  readonly findLabel?: LabelFinder;
  /** A character that the encoding lacks. */
  readonly escape: (character: string) => string;
  readonly apply: (documents: Documents, departures: Departures, fits: (text: string) => boolean) => string;
}

function syntaxOf(format: Format, model: RootModel): Syntax {
  if (format instanceof JsonFormat) {
    const plan = planFor(model, format.options);
    return {
      indent: '',
      escape: (character) =>
        character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
      apply: (documents, departures) =>
        patchJson(documents, departures, (text) => scannerFor(plan, text, format.options)),
    };
  }
  const rules = syntaxRulesOf(asXmlFormat(format).options);
  return {
    indent: INDENT_MARK,
    findLabel: declaredEncoding,
    escape: (character) => `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`,
    apply: (documents, departures, fits) =>
      patchXml(documents, departures, (text) => new XmlCursor(text, rules), fits),
  };
}

/** The result of `work`, unless it fails on a document or a value. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SerializationError) return undefined;
    throw error;
  }
}

/** Tells whether a document holds `value`. Unknown members do not count, since they stay in any case. */
function holderTest(
  { read, write }: Codec<string>,
  value: unknown,
  next: string,
): (document: string | Uint8Array) => boolean {
  const wanted = write(value, true);
  return (document) => {
    const found = attempt(() => write(read(document), true));
    // A factory may normalise what it is given.
    return found === wanted || (found !== undefined && found === write(read(next), true));
  };
}

function textAndWayBack(
  original: string | Uint8Array,
  format: Format,
  { findLabel, escape }: Syntax,
): { text: string; fits: (text: string) => boolean; restore: (text: string) => string | Uint8Array } {
  if (typeof original === 'string') {
    const mark = original.startsWith('\ufeff') ? '\ufeff' : '';
    return { text: original.slice(mark.length), fits: () => true, restore: (text) => mark + text };
  }
  const { text, encoding } = decode(
    original,
    encodingsOf(original, asCodecFormat(format).options.encoding, findLabel),
  );
  const { fits, encode } = encoderFor(original, encoding);
  const escaped = (patched: string): string =>
    fits(patched)
      ? patched
      : patched.replace(NOT_ASCII, (character) => (fits(character) ? character : escape(character)));
  return { text, fits, restore: (patched) => encode(escaped(patched)) };
}

/**
 * Writes the value that `original` holds and the new one, and carries their difference over to `original`. Where the
 * result does not read as the new value, as when a factory sorts a list, it compares `original` itself with the new one.
 */
export function patchDocument(
  original: string | Uint8Array,
  value: unknown,
  format: Format,
  options: SerializeOptions | undefined,
  file?: string,
): string | Uint8Array {
  const model = modelOf(rootTypeOf(value, options));
  const codecFormat = asCodecFormat(format);
  const syntax = syntaxOf(format, model);
  const codec = codecFormat.codecFor(model, { indent: syntax.indent, onUnknown: undefined });
  const next = codec.write(value);
  const departures = new Departures();
  const held = codec.read(original, { departures, file });
  const written = attempt(() => codec.write(held));
  if (written === next) return original;
  try {
    const { text, fits, restore } = textAndWayBack(original, format, syntax);
    const holdsValue = holderTest(codec, value, next);
    for (const old of new Set([written, undefined])) {
      const patched = restore(syntax.apply({ original: text, old, next }, departures, fits));
      if (holdsValue(patched)) return patched;
    }
    throw new Fault(
      'not-patchable',
      'expected a change that fits into the document, found none; write it anew',
    );
  } catch (error) {
    throw located(asLimitFault(error), { path: model.label, file });
  }
}

/** `original` with only the changed values rewritten. Bytes come back as bytes, in their own encoding. */
export function patch(original: string, value: unknown, format: Format, options?: SerializeOptions): string;
export function patch(
  original: Uint8Array,
  value: unknown,
  format: Format,
  options?: SerializeOptions,
): Uint8Array;
export function patch(
  original: string | Uint8Array,
  value: unknown,
  format: Format,
  options?: SerializeOptions,
): string | Uint8Array {
  return patchDocument(original, value, format, options);
}
