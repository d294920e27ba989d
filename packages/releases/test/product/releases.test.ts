// Both promises: the programs and the documents of each release work with the package as it is packed today.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { compile, modes, project, root, run } from '../../../main/test/support/programs';
import { corrections } from '../corrections';
import { copyOf, outputOf, sessionOf } from '../sessions';

/** A release's folder never changes. A result that was wrong is corrected in `corrections.ts`. */
const RELEASES = { '0.1': 'a30edb262bb4d7fa6c0ab60316aa0ec6ef72eaeb0de5d1f89bea5d9ed8cea750' };

const home = join(__dirname, '../..');
const scratch = project({});
const unpacked = join(scratch, 'package');

beforeAll(() => {
  run(root, `npm pack --silent --pack-destination "${scratch}"`);
  run(scratch, 'tar -xzf datacontract-ts-*.tgz');
  symlinkSync(join(root, 'node_modules'), join(unpacked, 'node_modules'), 'junction');
});

test('every release is listed, and every correction is for a text that is frozen', () => {
  expect(readdirSync(home).filter((name) => /^\d/.test(name))).toEqual(Object.keys(RELEASES));
  for (const { folder, wrong } of corrections)
    expect(readFileSync(join(home, folder, 'session.txt'), 'utf8')).toContain(wrong);
});

describe.each(Object.entries(RELEASES))('release %s', (release, digest) => {
  const frozen = join(home, release);

  test('is as it was frozen', () => {
    const hash = createHash('sha256');
    for (const file of readdirSync(frozen, { recursive: true }).map(String).sort())
      if (statSync(join(frozen, file)).isFile()) hash.update(file).update(readFileSync(join(frozen, file)));
    expect(hash.digest('hex')).toBe(digest);
  });

  const cases = readdirSync(frozen).flatMap((name) => {
    const steps = sessionOf(join(frozen, name));
    // The command and tsx compile for themselves.
    const isCompiled = steps.some(({ command }) => command.startsWith('node '));
    return isCompiled
      ? modes.map(([mode, options]) => ({ title: `${name}, with ${mode} decorators`, name, steps, options }))
      : [{ title: name, name, steps }];
  });

  describe.each(cases)('$title', ({ name, steps, options }) => {
    let folder;
    beforeAll(() => void (folder = copyOf(join(frozen, name), unpacked)));

    if (options) test('compiles', () => expect(compile(folder, options)).toEqual([]));

    test.each(steps)('$command', ({ command, output }) => {
      const corrected = corrections
        .filter((one) => one.folder === `${release}/${name}`)
        .reduce((text, { wrong, right }) => text.replaceAll(wrong, right), output);
      expect(outputOf(command, folder, unpacked)).toBe(corrected);
    });
  });
});
