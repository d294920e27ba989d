import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { settings } from '@datacontract/compiler';
import { generate } from '@datacontract/generate';
import { json, xml } from 'datacontract-ts';
import { checkShortcuts } from '../../../fuzz/test/check';
import { mutate, randomOf } from '../../../fuzz/test/mutate';
import { evaluate } from '../../../generate/test/support';
import { FIELD, REAL_DOCUMENTS } from '../../../../benchmarks/real-documents';

settings.threshold = 1;

(existsSync(FIELD) ? test : test.skip).each(REAL_DOCUMENTS)(
  'compiled and general code agree on $name, and on mutations of it',
  ({ root, document, sources, dialect }) => {
    const isJson = document.endsWith('.json');
    const files = sources.map((file) => ({
      file: join(FIELD, file),
      bytes: readFileSync(join(FIELD, file)),
    }));
    const type = evaluate(generate(files, isJson ? { name: root } : {}).code)[root];
    const formatWith = isJson ? (options) => json({ ...options, dialect }) : xml;
    const first = join(FIELD, document);
    const folder = join(first, '..');
    const others = isJson ? [] : readdirSync(folder).map((file) => join(folder, file));
    for (const file of [first, ...others.filter((one) => one.endsWith('.xml'))])
      checkShortcuts(type, readFileSync(file), formatWith);
    for (let seed = 0; seed < (isJson ? 2 : 100); seed++)
      checkShortcuts(type, mutate(readFileSync(first, 'utf8'), randomOf(seed)), formatWith, seed % 3 === 0);
  },
);
