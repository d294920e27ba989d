// What the checks of the packed package share.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const rootUrl = new URL('..', import.meta.url);
export const root = fileURLToPath(rootUrl);
const readme = readFileSync(join(root, 'README.md'), 'utf8');

/** The README's first code block in a language. */
export function block(language) {
  return new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'm').exec(readme)[1];
}

/** Returns the tarball's path. */
export function packInto(folder) {
  const output = execSync(`npm pack --silent --pack-destination "${folder}"`, {
    cwd: root,
    encoding: 'utf8',
  });
  return join(folder, output.trim().split('\n').at(-1));
}
