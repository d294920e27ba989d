// Checks the packed library as a browser bundle, in Chromium, and on other runtimes, which it installs from npm.
import { ok, strictEqual } from 'node:assert';
import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync, transformSync } from 'esbuild';
import { block, packInto } from './packed.mjs';

/** Gzipped kB. The check fails above the ceiling, and tells how far the bundle is from the goal. */
const [GOAL, CEILING] = [35, 107];
const RUNTIMES = { 'Node 22': 'node@22', 'Node 24': 'node@24', Bun: 'bun', Deno: 'deno' };

const scratch = mkdtempSync(join(tmpdir(), 'datacontract-platforms-'));
const env = {
  ...process.env,
  FORCE_COLOR: undefined,
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};
const run = (command) => execSync(command, { cwd: scratch, env, encoding: 'utf8' });

function bundle(contents, options) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: scratch },
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
    metafile: true,
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const hasSaxes = Object.entries(inputs).some(
    ([file, { bytesInOutput }]) => file.includes('saxes') && bytesInOutput > 0,
  );
  return { text: outputFiles[0].text, size: gzipSync(outputFiles[0].contents).length / 1000, hasSaxes };
}

function checkBundles() {
  const withFormats = (names) =>
    bundle(
      `export { DataContract, DataMember, Factory, StringConverter, deserialize, serialize, t, ${names} } from 'datacontract-ts';`,
      { format: 'esm' },
    );
  const [both, alone] = [withFormats('XmlAttribute, XmlIgnore, xml, json'), withFormats('json')];
  const verdict = both.size <= GOAL ? 'ok' : `over the goal of ${GOAL} kB`;
  console.log(`${verdict}: a bundle with xml and json is ${both.size.toFixed(1)} kB gzipped`);
  ok(both.size <= CEILING, `the bundle has grown past ${CEILING} kB`);
  ok(both.hasSaxes && !alone.hasSaxes, 'saxes must be in the bundle with xml, and only there');
  console.log(`ok: one with json alone is ${alone.size.toFixed(1)} kB, and holds no saxes`);
}

function checkChromium(program) {
  const harness = `const lines = [];
    console.log = (value) => lines.push(typeof value === 'bigint' ? value + 'n' : value);
    try { new Function(''); } catch { lines.push('no eval'); }
    addEventListener('error', ({ message }) => lines.push(message));
    addEventListener('load', () => (document.body.textContent = encodeURIComponent(lines.join('\\n'))));`;
  writeFileSync(join(scratch, 'page.js'), harness + bundle(program, { keepNames: true }).text);
  const page = join(scratch, 'page.html');
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src file:">`;
  writeFileSync(page, `<!doctype html><meta charset="utf-8">${policy}<body><script src="page.js"></script>`);
  const flags = [
    '--headless',
    '--no-sandbox',
    '--disable-background-networking',
    `--user-data-dir=${join(scratch, 'profile')}`,
  ];
  const dom = execFileSync(
    process.env.CHROMIUM ?? 'chromium',
    [...flags, '--dump-dom', pathToFileURL(page).href],
    {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  strictEqual(`${decodeURIComponent(/<body>([^<]*)/.exec(dom)[1])}\n`, `no eval\n${block('text')}`);
  console.log('ok: Chromium, under a policy without unsafe-eval');
}

try {
  writeFileSync(join(scratch, 'package.json'), '{"private":true}');
  run(`npm install --silent "${packInto(scratch)}"`);
  const program = transformSync(block('ts'), { loader: 'ts', target: 'es2022' }).code;
  checkBundles();
  checkChromium(program);
  writeFileSync(
    join(scratch, 'main.mjs'),
    `${program}
    const { load, save } = await import('datacontract-ts/node');
    await save('note.xml', note);
    console.log(String((await load(Note, 'note.xml')).beat));`,
  );
  for (const [name, spec] of Object.entries(RUNTIMES)) {
    const command = `npx --yes ${spec}`;
    strictEqual(
      run(`${command} ${name === 'Deno' ? 'run --allow-all ' : ''}main.mjs`),
      `${block('text')}1/3\n`,
    );
    console.log(`ok: ${name} (${/\d+\.\d+\.\d+/.exec(run(`${command} --version`))[0]})`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
