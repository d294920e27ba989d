// A scratch project, in which the packed library and a check's tools are installed from npm.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

export class Project {
  constructor(folder, tarball) {
    this.folder = folder;
    this.env = {
      ...process.env,
      // A project that installs the package `node` runs on that one.
      PATH: [join(folder, 'node_modules/.bin'), process.env.PATH].join(delimiter),
      FORCE_COLOR: undefined,
      NO_COLOR: '1',
      DENO_NO_UPDATE_CHECK: '1',
      DO_NOT_TRACK: '1',
      NEXT_TELEMETRY_DISABLED: '1',
    };
    this.write({ 'package.json': '{"private":true,"type":"module"}' });
    this.install(tarball);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
  }

  /** Returns what the command prints, and throws unless it succeeds or `mayFail`. */
  run(command, { mayFail = false } = {}) {
    const options = { cwd: this.folder, env: this.env, encoding: 'utf8', shell: true };
    const { status, stdout, stderr } = spawnSync(command, options);
    if (status !== 0 && !mayFail) throw new Error(`${command} failed:\n${stdout}${stderr}`);
    return stdout;
  }

  install(...specs) {
    const quoted = specs.map((spec) => `"${spec}"`).join(' ');
    // Next.js asks the registry for whatever it misses in a lockfile, so there is none.
    this.run(`npm install --no-audit --no-fund --no-package-lock ${quoted}`);
  }

  versionOf(name) {
    return JSON.parse(readFileSync(join(this.folder, 'node_modules', name, 'package.json'), 'utf8')).version;
  }
}
