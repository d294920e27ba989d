// Proves the dialects against the installed .NET SDK. `--update` rewrites the golden files with what .NET writes.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const golden = join(root, 'packages/interop/golden');
const work = join(root, 'build/interop');
const [theirs, ours] = [join(work, 'dotnet'), join(work, 'typescript')];
// .NET writes a local time with the machine's offset.
const env = {
  ...process.env,
  TZ: 'UTC',
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_NOLOGO: '1',
  INTEROP_OUTPUT: ours,
};

function run(command, ...args) {
  try {
    execFileSync(command, args, { cwd: root, env, stdio: 'inherit' });
  } catch {
    console.error(`${command} failed. The documents of both sides are in build/interop.`);
    process.exit(1);
  }
}

function documentsIn(folder) {
  return readdirSync(folder).filter((name) => name.endsWith('.json'));
}

function isSame(name) {
  const [a, b] = [join(golden, name), join(theirs, name)];
  return existsSync(a) && existsSync(b) && readFileSync(a).equals(readFileSync(b));
}

for (const folder of [theirs, ours]) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
}
run(
  'dotnet',
  'build',
  'packages/interop/dotnet',
  '--artifacts-path',
  work,
  '--configuration',
  'Release',
  '--verbosity',
  'quiet',
  '--disable-build-servers',
);
const program = join(work, 'bin/Interop/release/Interop.dll');
run('dotnet', program, 'write', theirs);

if (process.argv.includes('--update')) {
  for (const name of documentsIn(golden)) rmSync(join(golden, name));
  for (const name of documentsIn(theirs)) copyFileSync(join(theirs, name), join(golden, name));
}
const stale = [...new Set([...documentsIn(golden), ...documentsIn(theirs)])].filter((name) => !isSame(name));
if (stale.length > 0) {
  console.error(`.NET writes something else than these golden files: ${stale.join(', ')}`);
  process.exit(1);
}

run(
  process.execPath,
  'node_modules/jest/bin/jest.js',
  'interop/test/golden',
  '--verbose=false',
  '--selectProjects',
  'standard',
);
run('dotnet', program, 'read', ours);
