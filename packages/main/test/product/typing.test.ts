import { compile, modes, project } from '../support/programs';

// The compiler must refuse exactly the lines that end in "// wrong".
const program = `
import * as d from 'datacontract-ts';
import { DataContract, DataMember, deserialize, json, t, xml, XmlArrayItem, XmlAttribute, XmlElement } from 'datacontract-ts';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is = <Expected>() => <Actual>(value: Actual, ...same: Same<Actual, Expected> extends true ? [] : [never]) => [value, same];

enum Suit { Hearts, Spades }
@DataContract class Sealed { private constructor(readonly id: number) {} }
@DataContract() abstract class Shape { abstract area: number; }
@DataContract @d.Serializable @d.XmlRoot @d.XmlType @d.Factory @d.StringConverter export class Bare { x = 1; }
@DataContract() class Disc extends Shape { area = 1; radius = 1; }

is<Sealed>()(deserialize(Sealed, '', xml()));
is<Shape>()(deserialize(Shape, '', xml()));
is<Disc>()(deserialize(Disc as new () => Disc, '', xml()));
is<Disc>()(deserialize(Shape, '', xml())); // wrong
is<Disc[]>()(deserialize(t.array(() => Disc), '', json()));
is<Map<string, bigint | null>>()(deserialize(t.map(String, t.nullable(BigInt)), '', json()));
is<Record<string, Date | undefined>>()(d.fromPlain(t.record(t.optional(Date)), {}));
is<Suit>()(d.fromInvariantString(t.enum(Suit), ''));
is<'a' | 'b'>()(deserialize(t.enum(['a', 'b']), '', json()));
is<d.TimeSpan>()(d.createSerializer(d.TimeSpan, json()).deserialize(''));
is<{ kind: 'n'; value: number } | { kind: 's'; value: string }>()(deserialize(t.choice({ n: t.int32, s: t.string }), '', json()));
is<unknown>()(deserialize(t.any, '', json()));
is<string>()(d.serialize(1, xml()));
d.createSerializer(t.array(t.int32), json()).serialize([1] as readonly number[]);
d.createSerializer(t.array(t.int32), json()).serialize(['1']); // wrong
t.enum(Suit, { names: { Cups: 'c' } }); // wrong
json({ rootName: 'a' }); // wrong

@DataContract()
export class Members {
  @DataMember(t.int32) a = 1;
  @DataMember(t.string) b = 1; // wrong
  @DataMember(1, 'C', t.int64) c = 1; // wrong
  @DataMember({ type: t.boolean }) d = ''; // wrong
  @DataMember(t.optional(t.string)) e?: string;
  @DataMember(t.optional(t.string)) f = ''; // wrong
  @DataMember(t.string) g?: string; // wrong
  @DataMember(t.nullable(t.string)) h: string | null = null;
  @DataMember(t.array(t.array(Disc))) readonly i: readonly (readonly Disc[])[] = [];
  @DataMember(t.array(Shape)) j: Disc[] = []; // wrong
  @DataMember(t.map(t.string, t.set(t.int32))) k: ReadonlyMap<string, ReadonlySet<number>> = new Map();
  @DataMember(t.record(t.array(t.int32))) l: Readonly<Record<string, readonly number[]>> = {};
  @DataMember(t.any) m: string | number = 1;
  @DataMember(t.bytes) n = new Uint8Array();
  @DataMember(Uint8Array) o: Uint8Array = new Uint8Array();
  @DataMember(t.enum(Suit)) p = Suit.Hearts;
  @DataMember(t.choice({ n: t.int32 })) q!: { readonly kind: 'n'; readonly value: number };
  @DataMember(t.optional(() => Members)) r?: Members;
  @DataMember(t.int32) private s = 1;
  @DataMember(t.string) get u(): number { return this.s; } // wrong
  @DataMember(t.int32) readonly literal = 5;
  @XmlElement(t.boolean) readonly no = false;
  @DataMember(t.guid) branded!: string & { brand: 'id' };
  @DataMember(t.string) union: 'a' | 'b' = 'a'; // wrong
  @DataMember v = 1;
  @DataMember({ required: true }) w = 1;
  @XmlAttribute('x', t.string) x = 1; // wrong
  @XmlElement(Disc) @XmlElement(t.string) y: (Shape | string)[] = [];
  @XmlElement(t.string) z = 1; // wrong
  @XmlArrayItem(Disc) aa: readonly Shape[] = [];
  @XmlArrayItem(t.int32) ab: string[] = []; // wrong
  @d.XmlAnyElement() ac: readonly d.XmlNode[] = [];
  @d.XmlAnyElement() ad: string[] = []; // wrong
  @XmlElement({ type: t.string, isNullable: true }) ae: string | null = null;
  @d.StringConverter({ format: (n: number) => String(n), parse: Number }) af = 1;
  @XmlAttribute @d.JsonProperty @d.XmlIgnore @d.JsonIgnore @d.NonSerialized @d.StringConverter ag = 1;
  @XmlElement @d.XmlText @d.XmlArray @XmlArrayItem @d.XmlAnyElement @d.XmlAnyAttribute ah: d.XmlNode[] = [];
  @d.OnDeserialized check(): void {}
  @d.Factory static of(): Members { return new Members(); }
  @DataMember({ type: t.int32, default: 'x' }) ai = 1; // wrong
  @DataMember(1, 'AJ', { type: t.int64, default: 1 }) aj = 1n; // wrong
  @DataMember({ type: t.nullable(t.array(t.string)), default: null }) ak: string[] | null = null;
  @DataMember({ type: t.enum(['a', 'b']), default: 'a' as string }) al: 'a' | 'b' = 'a';
  @DataMember({ type: t.array(t.int32), default: [] }) am: number[] = [];
  @DataMember({ type: t.any, default: 1 }) an: unknown;
  @DataMember({ default: 1 }) ao = 1;
}

export class Factories {
  a = '';
  b = 0;
  c?: Date;
  @d.Factory('a', 'b', 'c') static right(a: string, b: number, c = new Date()) { return Object.assign(new Factories(), { a, b, c }); }
  @d.Factory('b', 'a') static swapped(a: string, b: number): Factories { return Factories.right(a, b); } // wrong
  @d.Factory('a', 'b') static wide(a: unknown, b: string | number | null): Factories { return Factories.right(String(a), Number(b)); }
  @d.Factory(...['b', 'a'] as string[]) static spread(a: string, b: number): Factories { return Factories.right(a, b); }
  @d.Factory() static named(values: { a: string }): Factories { return Factories.right(values.a, 0); }
}
@d.Factory('b', 'a') export class Swapped { constructor(readonly a: string, readonly b: number) {} } // wrong
@d.Factory() export class Unnamed { constructor(readonly a: string, readonly b: number) {} } // wrong
@d.Factory() export class UnnamedText { constructor(readonly a: string) {} } // wrong
@d.Factory() export class Whole { constructor(readonly values: Partial<Record<'a', string>>, readonly more?: number) {} }
@d.Factory() export class Loose { constructor(readonly values: any) {} }
@d.Factory() export class Vague<T> { constructor(readonly values: T) {} }
@d.Factory('a', 'b') export class Hidden { private constructor(readonly a: string, private b: number) {} }
d.defineContract(class { constructor(readonly a: string) {} }, { members: { a: t.string }, decorators: [d.Factory('a')] });
@d.Factory('a') export class Generic<T> { constructor(readonly a: T) {} }
is<{ readonly type: d.Type; readonly value: unknown }>()({ ...deserialize(t.typed, '', json()) } as const);
`;

test.each(modes)(
  'results are inferred, and types must fit their properties, with %s decorators',
  (_, options) => {
    const wrong = program
      .split('\n')
      .flatMap((line, index) => (line.endsWith('// wrong') ? [`main.ts:${index + 1}`] : []));
    // Also proves that the package's own typings need neither skipLibCheck nor Node's types.
    const errors = compile(project({ 'main.ts': program }), { ...options, skipLibCheck: false, types: [] });
    expect(errors.filter((error) => !wrong.includes(error.split(' ')[0]))).toEqual([]);
    expect([...new Set(errors.map((error) => error.split(' ')[0]))]).toEqual(wrong);
  },
);
