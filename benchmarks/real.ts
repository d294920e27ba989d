// Real documents in generated classes, beside parsers that check nothing and build plain trees.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, json, serialize, type Type, xml } from 'datacontract-ts';
import type * as Txml from 'txml/txml' with { 'resolution-mode': 'import' };
import ts from 'typescript';
import { flatten, measure } from './measure';
import { FIELD, REAL_DOCUMENTS, type RealDocument } from './real-documents';
import { header, row, showTime } from './tables';

const txml = module.require('txml') as typeof Txml;

/** In milliseconds. Most elements stand once in such a document, so their code is hot only after many of them. */
const WARM_UP = 3000;

function rootOf({ root, sources }: RealDocument, isJson: boolean): Type {
  const files = sources.map((file) => join(FIELD, file));
  const code = execFileSync(
    process.execPath,
    ['dist/cjs/cli/src/main.js', 'generate', ...files, ...(isJson ? ['--name', root] : [])],
    { encoding: 'utf8', maxBuffer: 1e8, stdio: 'pipe' },
  );
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const script = ts.transpileModule(code, { compilerOptions }).outputText;
  const generated: Record<string, Type> = {};
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- runs the generated module
  const run = new Function('exports', 'require', script) as (exports: object, require: unknown) => void;
  run(generated, require);
  return generated[root];
}

function rowOf(real: RealDocument): string {
  const isJson = real.document.endsWith('.json');
  const type = rootOf(real, isJson);
  const format = isJson ? json({ dialect: real.dialect }) : xml();
  const text = readFileSync(join(FIELD, real.document), 'utf8').replace(/^\ufeff/, '');
  const read = (): unknown => deserialize(type, text, format);
  const parse = (): unknown =>
    isJson ? JSON.parse(text) : txml.parse(text, { decodeEntities: true, selfClosingTags: [] });
  const [value, tree] = [read(), parse()];
  const write = (): string => flatten(serialize(value, format, { type }));
  const stringify = (): string =>
    flatten(isJson ? JSON.stringify(tree) : txml.stringify(tree as Txml.TNode[], { encodeEntities: true }));
  for (const end = performance.now() + WARM_UP; performance.now() < end; write()) read();
  const cells = [measure([read, parse]), measure([write, stringify])].flatMap(([ours, plain]) => [
    showTime(ours),
    (ours.median / plain.median).toFixed(2),
  ]);
  return row([
    real.name,
    `${Math.round(Buffer.byteLength(text) / 1000)} kB`,
    isJson ? '`JSON`' : 'txml',
    ...cells,
  ]);
}

function realTable(): string {
  if (!existsSync(FIELD)) return '';
  return [
    '',
    header('Real document', 'Size', 'Beside', 'Read', 'Ratio', 'Write', 'Ratio'),
    ...REAL_DOCUMENTS.map(rowOf),
  ].join('\n');
}

console.log(realTable());
