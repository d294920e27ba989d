// The order of saves, and files that a new one cannot simply replace.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { save, saveSync } from 'datacontract-ts/node';

let folder;
const at = (name) => join(folder, name);
const textOf = (name) => fs.readFileSync(at(name), 'utf8').trim();
const failing = (code) => () => {
  throw Object.assign(new Error(code), { code });
};
const { platform } = process;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'datacontract-saving-'));
  fs.writeFileSync(at('a.json'), '"the old, longer text"');
});
afterEach(() => {
  jest.restoreAllMocks();
  Object.defineProperty(process, 'platform', { value: platform });
  fs.rmSync(folder, { recursive: true });
});

describe.each([
  ['its own path', (target) => target],
  ['a symbolic link', (target) => (fs.symlinkSync(target, at('b.json')), at('b.json'))],
  ['a hard link', (target) => (fs.linkSync(target, at('b.json')), at('b.json'))],
])('after a long save by %s', (_, nameOf) => {
  test.each([save, saveSync])('the next one wins: %p', async (next) => {
    const first = save(nameOf(at('a.json')), 'x'.repeat(3e6));
    await Promise.all([first, next(at('a.json'), 2)]);
    expect(textOf('a.json')).toBe('2');
    expect(fs.readdirSync(folder).filter((name) => !name.endsWith('.json'))).toEqual([]);
  });
});

describe.each([save, async (...args) => saveSync(...args)])('%#', (save) => {
  async function expectInPlace() {
    const { ino } = fs.statSync(at('a.json'));
    await save(at('a.json'), 1);
    expect([textOf('a.json'), fs.statSync(at('a.json')).ino]).toEqual(['1', ino]);
    expect(fs.readdirSync(folder).filter((name) => !name.endsWith('.json'))).toEqual([]);
  }

  test('a second hard link gets the new text', async () => {
    fs.linkSync(at('a.json'), at('b.json'));
    await expectInPlace();
    expect(textOf('b.json')).toBe('1');
  });

  test('a value that does not fit leaves a file that is written in place whole', async () => {
    fs.linkSync(at('a.json'), at('b.json'));
    await expect(save(at('a.json'), Symbol())).rejects.toThrow();
    expect(textOf('a.json')).toBe('"the old, longer text"');
  });

  test('a file that is mounted by itself is written in place', async () => {
    jest.spyOn(fs, 'renameSync').mockImplementation(failing('EBUSY'));
    await expectInPlace();
  });

  test('so is one in a read-only folder', async () => {
    const { openSync } = fs;
    jest
      .spyOn(fs, 'openSync')
      .mockImplementation((path, flags, mode) =>
        flags === 'wx' ? failing('EACCES')() : openSync(path, flags, mode),
      );
    await expectInPlace();
  });

  test('so is one whose owner or group a new file would lose', async () => {
    const { fstatSync } = fs;
    jest.spyOn(fs, 'fchownSync').mockImplementation(failing('EPERM'));
    jest
      .spyOn(fs, 'fstatSync')
      .mockImplementation((descriptor) => ({ ...fstatSync(descriptor), gid: 54321 }));
    await expectInPlace();
  });

  test('on Windows, a rename is tried again', async () => {
    Object.defineProperty(process, 'platform', { value: 'win32' });
    const { ino } = fs.statSync(at('a.json'));
    const rename = jest
      .spyOn(fs, 'renameSync')
      .mockImplementationOnce(failing('EPERM'))
      .mockImplementationOnce(failing('EBUSY'));
    await save(at('a.json'), 1);
    expect([textOf('a.json'), rename.mock.calls.length]).toEqual(['1', 3]);
    expect(fs.statSync(at('a.json')).ino).not.toBe(ino);
  });
});
