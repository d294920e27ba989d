// Checks the packed library in browsers, and with runtimes and tools that it installs from npm.
// An argument is a pattern for the names of the checks to run: `npm run test:platforms -- next`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packInto } from './packed.mjs';
import { checkBundles, checkChromium } from './platform-bundles.mjs';
import { Project } from './platform-project.mjs';
import { checkBabel, checkNext, checkVitest } from './platform-recipes.mjs';
import { checkRuntime } from './platform-runtimes.mjs';
import { checkTypeScript } from './platform-typescript.mjs';

const CHECKS = {
  Bundles: checkBundles,
  Chromium: checkChromium,
  'Node 22': (project) => checkRuntime(project, 'node@22'),
  'Node 24': (project) => checkRuntime(project, 'node@24'),
  Bun: (project) => checkRuntime(project, 'bun'),
  Deno: (project) => checkRuntime(project, 'deno', 'run --allow-all'),
  'TypeScript 5.9': (project) => checkTypeScript(project, '5.9'),
  'TypeScript 7': (project) => checkTypeScript(project, '7'),
  Vitest: checkVitest,
  Babel: checkBabel,
  'Next.js': checkNext,
};

const pattern = new RegExp(process.argv[2] ?? '', 'i');
const chosen = Object.keys(CHECKS).filter((name) => pattern.test(name));
if (chosen.length === 0) {
  console.error(`No check matches ${pattern}. The checks are ${Object.keys(CHECKS).join(', ')}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'datacontract-platforms-'));
try {
  const tarball = packInto(scratch);
  for (const name of chosen) {
    try {
      await CHECKS[name](new Project(mkdtempSync(join(scratch, 'project-')), tarball));
    } catch (error) {
      console.error(`failed: ${name}: ${error.message}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
