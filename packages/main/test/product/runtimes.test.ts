import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { compile, modes, project, root, run } from '../support/programs';

const IMPORTS =
  "import { DataContract, DataMember, DateTime, Factory, deserialize, json, serialize, t, xml } from 'datacontract-ts';";

describe.each(modes)('with %s decorators', (_, options) => {
  test('classes in ES modules may import each other', () => {
    const holder = (
      own,
      other,
    ) => `${IMPORTS} import { ${other} } from './${other}.js'; type Other = ${other} | undefined;
      @DataContract() export class ${own} { @DataMember(t.optional(() => ${other})) other: Other; }`;
    const main = `${IMPORTS} import { A } from './A.js'; console.log(deserialize(A, '{"other":{"other":{}}}', json()));`;
    const folder = project({ 'A.ts': holder('A', 'B'), 'B.ts': holder('B', 'A'), 'main.ts': main });
    expect(compile(folder, options)).toEqual([]);
    expect(run(folder, 'node main.js')).toBe('A { other: B { other: A { other: undefined } } }\n');
  });

  test.each(['ES2021', 'ES2022'])(
    'the target %s, with its way of defining fields, gives the same documents',
    (target) => {
      const folder = project({
        'main.ts': `${IMPORTS} @DataContract() class Memo { @DataMember(t.optional(t.string)) note?: string; }
        for (const format of [xml(), json()]) console.log(serialize(deserialize(Memo, '{}', json()), format));`,
      });
      expect(compile(folder, { ...options, target })).toEqual([]);
      expect(run(folder, 'node main.js')).toBe('<Memo/>\n{}\n');
    },
  );

  test('a minified browser bundle runs where code cannot be generated', () => {
    const folder = project({
      'main.ts': `${IMPORTS} @DataContract({ name: 'Box' }) class Box {
          @DataMember(t.int32) width = 0;
          @DataMember(t.int32) height = 0;
          @Factory('width') static of(width: number) { return Object.assign(new Box(), { width }); }
        }
        console.log(serialize(deserialize(Box, '{"width":3,"height":4}', json()), xml()));`,
    });
    const outfile = join(folder, 'bundle.js');
    buildSync({
      entryPoints: [join(folder, 'main.ts')],
      outfile,
      bundle: true,
      minify: true,
      target: 'es2022',
      tsconfigRaw: { compilerOptions: options },
    });
    expect(run(folder, 'node --disallow-code-generation-from-strings bundle.js')).toBe(
      '<Box><width>3</width><height>4</height></Box>\n',
    );
  });
});

test.each([
  ['de_DE.UTF-8', 'Europe/Berlin'],
  ['ar_EG.UTF-8', 'Pacific/Chatham'],
  ['en_US.UTF-8', 'America/Los_Angeles'],
])('the locale %s and the zone %s change no text', (LC_ALL, TZ) => {
  const folder = project({
    'main.js': `${IMPORTS} const time = '"2031-05-04T10:00:00.1234567"';
      console.log(new Date(0).getTimezoneOffset() !== 0, serialize(1234.5, xml()));
      for (const type of [Date, DateTime]) console.log(serialize(deserialize(type, time, json()), json()));`,
  });
  expect(run(folder, 'node main.js', { LC_ALL, TZ })).toBe(
    'true <double>1234.5</double>\n"2031-05-04T10:00:00.123Z"\n"2031-05-04T10:00:00.1234567"\n',
  );
});

test('the root entry does not load xmlbuilder2', () => {
  const folder = project({
    'main.cjs':
      "require('datacontract-ts'); console.log(Object.keys(require.cache).some((path) => path.includes('xmlbuilder2')));",
  });
  expect(run(folder, 'node main.cjs')).toBe('false\n');
});

describe('the example', () => {
  const example = `node --disallow-code-generation-from-strings "${join(root, 'build/example/main.js')}"`;
  const chart = (lane) =>
    `{"Difficulty":"Easy","Title":"Mine","Bpm":90,"LeadIn":"PT0S",\n"Notes":[{"$type":"Tap","Lane":${lane},"Beat":"2/4"}]}`;
  const folder = project({ 'good.json': chart(1), 'bad.json': chart(9) });
  const here = { INIT_CWD: folder };
  beforeAll(() => run(root, 'npx tsc -p packages/example'));

  test('changes the sample chart', () => {
    const output = run(folder, example);
    expect(output).toContain('Read "Salt & Sparks": 5 notes, frozen: true');
    expect(output).toContain('<Hold Lane="4" Beat="5/1" Length="3/2"/>');
    expect(output).toContain('"Beat": "26/4"');
  });

  test("reads the user's own chart, and says what is wrong with one", () => {
    expect(run(folder, `${example} good.json`, here)).toContain('<Tap Lane="1" Beat="18/4"/>');
    expect(() => run(folder, `${example} bad.json`, here)).toThrow(
      'bad.json: Chart.notes[0] (line 2, column 10): Tap.of threw: there is no lane 9',
    );
  });
});

test('a string that is kept from a stream does not keep the stream alive', () => {
  const folder = project({
    'main.mjs': `import { defineContract, deserializeStream, json, t, xml } from 'datacontract-ts';
      const Item = defineContract(class {}, { name: 'Item', members: { text: t.string } });
      const [text, filler] = ['long enough to be a slice', 'x'.repeat(60_000)];
      function* chunks(start, item, end) {
        yield start;
        for (let count = 0; count < 1000; count++) yield Buffer.from(item);
        yield end;
      }
      const kept = [];
      for (const [format, path, source] of [
        [xml(), 'All/Item', chunks('<All>', \`<Item><text>\${text}</text></Item><!--\${filler}-->\`, '</All>')],
        [json(), undefined, chunks('[', \`{"text":"\${text}"},/*\${filler}*/\`, ']')],
      ]) {
        for await (const item of deserializeStream(Item, source, format, { path })) kept.push(item.text);
      }
      console.log(kept.filter((one) => one === text).length);`,
  });
  // Each stream is twice the size of the heap.
  expect(run(folder, 'node --max-old-space-size=30 main.mjs')).toBe('2000\n');
});

test('writing needs no TextDecoder, which jsdom lacks', () => {
  const folder = project({
    'main.cjs': `delete globalThis.TextDecoder;
      const { json, serialize, t } = require('datacontract-ts');
      console.log(serialize(['a', 'é'], json(), { type: t.array(t.string) }));`,
  });
  expect(run(folder, 'node main.cjs')).toBe('["a","é"]\n');
});
