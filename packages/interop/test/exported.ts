import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const golden = (name) => JSON.parse(readFileSync(join(__dirname, `../golden/${name}.json`), 'utf8'));

const schemas = golden('schemas');

/** The schemas that .NET exports for a case. */
export const schemasOf = (setup, name): string[] =>
  schemas[`${setup} ${name}`].split(' ').map((number) => schemas[number]);

/** These roots are built in, so they need no class. */
const BUILT_IN = {
  xs: ['object'],
  dcs: ['int', 'string', 'guid', 'char', 'bytes', 'span', 'offset', 'object'],
};

/** Each as its name and .NET's document. */
export const exportedCases = (setup) =>
  Object.entries<string>(golden(setup)).filter(([name]) => !BUILT_IN[setup].includes(name));
