import { existsSync, readdirSync, readFileSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const packages = readdirSync('packages').filter(
  (name) => name !== 'example' && existsSync(`packages/${name}/src`),
);
const FOR_NODE = ['cli', 'generate', 'node'];

/** A package imports its own files and the entries of its `dependencies`, and only types from its `devDependencies`. */
function importRulesOf(name) {
  const { dependencies = {}, devDependencies = {} } = JSON.parse(
    readFileSync(`packages/${name}/package.json`, 'utf8'),
  );
  const anyOf = (modules) => `(?:${[...Object.keys(modules), '$^'].join('|')})`;
  const declared = anyOf({ ...dependencies, ...devDependencies });
  const patterns = [
    {
      regex: `^(?!\\.|${declared}(?:/|$)${FOR_NODE.includes(name) ? '|node:' : ''})`,
      message: 'Its package.json lacks it.',
    },
    { regex: '^\\..*/src(?:/|$)|^@datacontract/\\w+/(?!internal$)', message: "Use the package's entry." },
    {
      regex: `^${anyOf(devDependencies)}(?:/|$)`,
      allowTypeImports: true,
      message: 'It is declared for types only.',
    },
  ];
  return {
    files: [`packages/${name}/src/**/*.ts`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  // What a release froze may not be edited, whatever a later linter would ask.
  { ignores: ['dist', 'build', 'packages/releases/0*'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['packages/*/src/**/*.ts', 'benchmarks/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Plans hold closures, which the rule takes for methods.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  ...packages.map(importRulesOf),
  {
    files: ['**/*.mjs'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
);
