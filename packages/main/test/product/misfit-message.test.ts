// What the compiler says when a decorator's type does not fit its property. test:platforms asks TypeScript 5.9 and 7.
import { compile, modes, project, run } from '../support/programs';

const misfits = ['DataMember', 'XmlAttribute', 'XmlElement', 'JsonProperty'].flatMap((decorator) =>
  [`name = '';`, `accessor name = '';`, `get name() { return ''; }`].map(
    (member) => `{ class Misfit { @d.${decorator}(d.t.int32) ${member} } }`,
  ),
);

// Uses that depend on the form of the overloads. The compiler must refuse exactly the lines that end in "// wrong".
const uses = `
import { DataMember, t } from 'datacontract-ts';

declare const loose: any;
class Song { bars = 1; title = ''; @DataMember(1, loose) kind = 1; @DataMember(t.int32) length = 1; }
const int = DataMember(t.int32);

export const legacy: [PropertyDecorator, MethodDecorator] = [int, int];
int(Song.prototype, 'bars');
int(Song.prototype, 'bars', {});
int(Song.prototype, 'title'); // wrong
int(undefined, 'bars'); // wrong
int(undefined, loose);
int<Song, 'bars'>(Song.prototype, 'bars');
int.call(null, Song.prototype, 'bars');
export const generic = <This, Value>(context: ClassFieldDecoratorContext<This, Value>) => DataMember()(undefined, context);
export const fits = (context: ClassFieldDecoratorContext<Song, number>) => int(undefined, context);
export const misfits = (context: ClassFieldDecoratorContext<Song, string>) => int(undefined, context); // wrong
export const method = (context: ClassMethodDecoratorContext) => DataMember()(undefined, context); // wrong
`;

describe.each(modes)('with %s decorators', (_, options) => {
  test('the first two lines of the error name the declared type and that of the property', () => {
    const compilerOptions = { target: 'ES2022', module: 'nodenext', strict: true, types: [], ...options };
    const folder = project({
      'main.ts': [...misfits, `import * as d from 'datacontract-ts';`].join('\n'),
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    });
    const errors = run(folder, 'node node_modules/typescript/bin/tsc --pretty false || true').split(
      /\n(?=\S)/,
    );
    expect(errors.map((error) => error.split('\n', 2))).toEqual(
      misfits.map((_, index) => [
        expect.stringContaining(`main.ts(${index + 1},`),
        expect.stringContaining('TypeDoesNotFitProperty<number, string>'),
      ]),
    );
  });

  test('a decorator can be called, wrapped and passed on', () => {
    const wrong = uses
      .split('\n')
      .flatMap((line, index) => (line.endsWith('// wrong') ? [`main.ts:${index + 1}`] : []));
    const errors = compile(project({ 'main.ts': uses }), options);
    expect(errors.map((error) => error.split(' ')[0])).toEqual(wrong);
  });
});
