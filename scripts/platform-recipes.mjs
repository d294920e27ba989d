// Runs the recipes of docs/compilers.md whose tools are not in the workspace, with the configuration shown there.
import { match, ok, strictEqual } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from './packed.mjs';
import { expected, source } from './platform-program.mjs';

/** Vitest 5 and Babel 8 do not run on Node 20. */
const NEWER_NODE = 'node@24';

/** The files that a section shows, by their names. */
function filesOf(heading) {
  const sections = readFileSync(join(root, 'docs/compilers.md'), 'utf8').split(/^## /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`)) ?? '';
  const blocks = [...section.matchAll(/^```\w+ (.+)\n([^]*?)^```$/gm)];
  ok(blocks.length > 0, `docs/compilers.md shows no configuration for ${heading}`);
  return Object.fromEntries(blocks.map(([, name, text]) => [name, text]));
}

export function checkVitest(project) {
  project.install(NEWER_NODE);
  project.install('vitest@5');
  project.write({
    ...filesOf('Vitest'),
    'note.ts': source,
    'note.test.ts': `import { expect, test } from 'vitest';
      import { lines } from './note';
      test('the documents', () => expect(lines.join('\\n')).toBe(${JSON.stringify(expected)}));`,
  });
  match(project.run('vitest run'), /Tests +1 passed/);
  console.log(`ok: Vitest ${project.versionOf('vitest')}`);
}

export function checkBabel(project) {
  const names = ['core', 'cli', 'preset-typescript', 'plugin-proposal-decorators'];
  project.install(NEWER_NODE);
  project.install(...names.map((name) => `@babel/${name}@8`));
  project.write({
    ...filesOf('Babel'),
    'src/note.ts': source,
    'src/main.ts': `import { lines } from './note.js'; console.log(lines.join('\\n'));`,
  });
  project.run('babel src --extensions .ts --out-dir out');
  strictEqual(project.run('node out/main.js'), `${expected}\n`);
  console.log(`ok: Babel ${project.versionOf('@babel/core')}`);
}

/** Calls `use` with the origin of `next start`, on a free port of loopback. */
async function withNextServer(project, use) {
  const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];
  const server = spawn(process.execPath, args, {
    cwd: project.folder,
    env: project.env,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 60_000,
  });
  const exit = once(server, 'exit');
  try {
    for await (const line of createInterface(server.stdout)) {
      const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
      if (origin) return await use(origin);
    }
    throw new Error('next start ended before it listened');
  } finally {
    server.kill();
    await exit;
  }
}

export async function checkNext(project) {
  project.install('next@16', 'react@19', 'react-dom@19', 'typescript@6', '@types/react@19', '@types/node@20');
  project.write({
    ...filesOf('Next.js'),
    'app/note.ts': source,
    'app/route.ts': `import { deserialize, json, serialize, xml } from 'datacontract-ts';
      import { lines, Note } from './note';
      export const GET = () => new Response(lines.join('\\n'));
      export const POST = async (request: Request) =>
        new Response(serialize(deserialize(Note, await request.text(), xml()), json()));`,
  });
  project.run('next build');
  await withNextServer(project, async (origin) => {
    const ask = async (options) => (await globalThis.fetch(origin, options)).text();
    const [asXml, asJson] = expected.split('\n');
    strictEqual(await ask(), expected);
    strictEqual(await ask({ method: 'POST', body: asXml }), asJson);
  });
  console.log(`ok: Next.js ${project.versionOf('next')}`);
}
