import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { project } from '../../main/test/support/programs';

/** A `session.txt` has each command after `$ `, and then what it prints and how it fails. */
export function sessionOf(folder: string) {
  return readFileSync(join(folder, 'session.txt'), 'utf8')
    .split(/^\$ /m)
    .slice(1)
    .map((step) => ({
      command: step.slice(0, step.indexOf('\n')),
      output: step.slice(step.indexOf('\n') + 1),
    }));
}

/** A copy of a frozen folder, in which the unpacked package is installed. */
export function copyOf(frozen: string, unpacked: string) {
  const folder = project({}, unpacked);
  cpSync(frozen, folder, { recursive: true });
  return folder;
}

export function outputOf(command: string, folder: string, unpacked: string) {
  const program = join(
    unpacked,
    JSON.parse(readFileSync(join(unpacked, 'package.json'), 'utf8')).bin.datacontract,
  );
  const PATH = join(folder, 'node_modules/.bin') + delimiter + process.env.PATH;
  const script = `exec 2>&1; datacontract() { node "${program}" "$@"; }; ${command}`;
  const env = { ...process.env, PATH, FORCE_COLOR: '0' };
  const { stdout, status } = spawnSync('sh', ['-c', script], { cwd: folder, encoding: 'utf8', env });
  return status === 0 ? stdout : `${stdout}[status ${status}]\n`;
}
