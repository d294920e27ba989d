// Installs the package in each way that the README gives, outside the checkout, and runs the README's program there.
import { strictEqual } from 'node:assert';
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { block, packInto, root, rootUrl } from './packed.mjs';

const entries = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports).filter(
  (entry) => !entry.endsWith('.json'),
);
const scratch = mkdtempSync(join(tmpdir(), 'datacontract-package-'));

function run(command, cwd, env = {}) {
  return execSync(command, { cwd, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0', ...env } });
}

try {
  const places = { TARBALL: packInto(scratch), REPOSITORY_URL: rootUrl.href.replace(/\/$/, '') };
  for (const [index, install] of block('sh').trim().split('\n').entries()) {
    const folder = join(scratch, `user${index}`);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{"private":true}');
    run(install, folder, places);
    for (const extension of ['mts', 'cts']) writeFileSync(join(folder, `main.${extension}`), block('ts'));
    run(
      `node "${join(root, 'node_modules/typescript/bin/tsc')}" --strict --target es2022 --module nodenext main.mts main.cts`,
      folder,
    );
    for (const file of ['main.mjs', 'main.cjs']) strictEqual(run(`node ${file}`, folder), block('text'));
    for (const entry of entries) run(`node -e "require('datacontract-ts${entry.slice(1)}')"`, folder);
    run('npx datacontract generate package.json --out manifest.ts', folder);
    strictEqual(run('npx datacontract check manifest.ts Package package.json --strict', folder), '');
    console.log(`ok, from import and require: ${install.split('#')[0].trim()}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
