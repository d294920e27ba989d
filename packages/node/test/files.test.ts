import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DataMember, json, t, xml } from 'datacontract-ts';
import { load, loadSync, save, saveSync } from 'datacontract-ts/node';
import { make } from '../../main/test/support';

class Settings {
  @DataMember(t.string) name = 'é';
  @DataMember(t.int32) port = 80;
}
const settings = (port) => make(Settings, { port });

let folder;
const at = (name) => join(folder, name);
const textOf = (name) => fs.readFileSync(at(name), 'utf8');
beforeEach(() => (folder = fs.mkdtempSync(join(tmpdir(), 'datacontract-files-'))));
afterEach(() => {
  jest.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

describe.each([
  ['async', load, save],
  ['sync', async (...args) => loadSync(...args), async (...args) => saveSync(...args)],
])('%s', (_, load, save) => {
  test.each([
    ['a.XML', '<Settings>\n  <name>é</name>\n  <port>1</port>\n</Settings>\n'],
    ['a.Json', '{\n  "name": "é",\n  "port": 1\n}\n'],
  ])('%s takes its format from the extension, and is indented', async (name, text) => {
    await save(at(name), settings(1));
    expect([fs.readdirSync(folder), textOf(name)]).toEqual([[name], text]);
    expect(await load(Settings, pathToFileURL(at(name)))).toStrictEqual(settings(1));
  });

  test('a format and a type can be given', async () => {
    await expect(save(at('a.dat'), settings(1))).rejects.toThrow('a.dat; pass { format }');
    await save(at('a.dat'), [1], { format: json(), type: t.array(t.int32) });
    await save(at('b.json'), 1, { format: xml({ indent: 0 }) });
    expect([textOf('a.dat'), textOf('b.json')]).toEqual(['[\n  1\n]\n', '<double>1</double>\n']);
    await expect(load(Settings, at('a.dat'), json())).rejects.toThrow('load takes an options object');
  });

  test('what is saved with the option encoding is loaded with it', async () => {
    const options = { format: json({ encoding: 'windows-1252' }) };
    await save(at('a'), settings(1), options);
    expect((await load(Settings, at('a'), options)).name).toBe('é');
  });

  test('an error carries the name of the file', async () => {
    fs.writeFileSync(at('a.json'), '{\n  "port": "x"\n}');
    const expected = {
      file: at('a.json'),
      message: `Settings.port (${at('a.json')}, line 2, column 11): expected an integer, found "x"`,
      frame: '2 |   "port": "x"\n  |           ^',
    };
    await expect(load(Settings, at('a.json'))).rejects.toMatchObject(expected);
    await expect(save(at('a.json'), settings(1), { keepLayout: true })).rejects.toMatchObject(expected);
    const format = json({ limits: { maxBytes: 5 } });
    await expect(load(Settings, at('a.json'), { format })).rejects.toMatchObject({
      code: 'too-large',
      file: at('a.json'),
    });
    await expect(load(Settings, at('none.json'))).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('keepLayout patches, and leaves an unchanged file alone', async () => {
    fs.writeFileSync(at('a.json'), '\ufeff{ "port": 1 } // mine\r\n');
    const { ino } = fs.statSync(at('a.json'));
    await save(at('a.json'), settings(1), { keepLayout: true });
    expect(fs.statSync(at('a.json')).ino).toBe(ino);
    await save(at('a.json'), settings(2), { keepLayout: true });
    expect(textOf('a.json')).toBe('\ufeff{ "port": 2 } // mine\r\n');
  });

  test('keepLayout writes a file that is missing or empty', async () => {
    fs.writeFileSync(at('empty.json'), '\n');
    for (const name of ['empty.json', 'new.json']) {
      await save(at(name), settings(2), { keepLayout: true });
      expect(textOf(name)).toBe('{\n  "name": "é",\n  "port": 2\n}\n');
    }
  });

  test('the mode is kept', async () => {
    fs.writeFileSync(at('a.json'), '');
    fs.chmodSync(at('a.json'), 0o762);
    await save(at('a.json'), settings(1));
    expect(fs.statSync(at('a.json')).mode & 0o777).toBe(0o762);
  });

  test('links are followed, also to a file that is yet to be made', async () => {
    fs.mkdirSync(at('real'));
    fs.symlinkSync('real/a.json', at('one.json'));
    fs.symlinkSync('one.json', at('two.json'));
    for (const port of [1, 2]) {
      await save(at('two.json'), settings(port));
      expect([loadSync(Settings, at('real/a.json')).port, fs.readlinkSync(at('two.json'))]).toEqual([
        port,
        'one.json',
      ]);
    }
  });

  test.each([['writeFile', 'writeFileSync'], ['fsync', 'fsyncSync'], ['renameSync']])(
    'a failure of %s leaves the old file and nothing else',
    async (...names) => {
      fs.writeFileSync(at('a.json'), 'old');
      for (const name of names.filter((one) => typeof one === 'string'))
        jest.spyOn(fs, name).mockImplementation(() => {
          throw new Error('disk full');
        });
      await expect(save(at('a.json'), settings(1))).rejects.toThrow('disk full');
      expect([fs.readdirSync(folder), textOf('a.json')]).toEqual([['a.json'], 'old']);
    },
  );

  test('so does a value that does not fit, and a folder in the way', async () => {
    fs.writeFileSync(at('a.json'), 'old');
    fs.mkdirSync(at('b.json'));
    await expect(save(at('a.json'), settings(0.5))).rejects.toThrow('expected an integer');
    await expect(save(at('b.json'), settings(1))).rejects.toThrow('expected a regular file');
    expect([fs.readdirSync(folder), textOf('a.json')]).toEqual([['a.json', 'b.json'], 'old']);
  });
});

test('saves land in the order of their calls', async () => {
  await save(at('a.json'), settings(3));
  const large = make(Settings, { name: 'x'.repeat(5e6) });
  await Promise.all([save(at('a.json'), large), save(at('a.json'), settings(3), { keepLayout: true })]);
  expect(loadSync(Settings, at('a.json'))).toEqual(settings(3));
});
