import Ajv07 from 'ajv';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { toJsonSchema } from 'datacontract-ts/schema';
import { validateXML } from 'xmllint-wasm';

export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'];
const [latest, older] = [Ajv, Ajv07].map((Class) =>
  addFormats(new Class({ strict: true, ownProperties: true })),
);

/** What Ajv finds wrong in a document, or nothing. */
export function ajvFor(type, format?, options?) {
  const ajv = (options?.target ?? TARGETS[0]) === TARGETS[0] ? latest : older;
  const check = ajv.compile(toJsonSchema(type, format, options));
  return (document: string) => (check(JSON.parse(document)) ? '' : ajv.errorsText(check.errors));
}

/** What xmllint finds wrong in a document, or in its schema, or nothing. */
export async function xmllint(files, document: string) {
  const [schema, ...preload] = files.map(({ name, text }) => ({ fileName: name, contents: text }));
  return validateXML({ xml: { fileName: 'document.xml', contents: document }, schema, preload }).then(
    ({ valid, rawOutput }) => (valid ? '' : rawOutput),
    (error) => `invalid schema: ${error.message}`,
  );
}

/** Each run has a thread of its own. */
export async function xmllintEach(pairs) {
  const results = [];
  for (let from = 0; from < pairs.length; from += 4)
    results.push(
      ...(await Promise.all(pairs.slice(from, from + 4).map(([files, text]) => xmllint(files, text)))),
    );
  return results;
}
