import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { toJsonSchema } from 'datacontract-ts/schema';
import { validateXML } from 'xmllint-wasm';

const ajv = addFormats(new Ajv({ strict: true, ownProperties: true }));

/** What Ajv finds wrong in a document, or nothing. */
export function ajvFor(type, format?) {
  const check = ajv.compile(toJsonSchema(type, format));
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
