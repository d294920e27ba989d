import { DEFAULT_LIMITS, Fault, overLimit, quote, type ScalarName, scalars } from '@datacontract/core';
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  JsonScanner,
  OPEN_BRACE,
  OPEN_BRACKET,
  startsNumber,
  TYPE_KEY,
} from '@datacontract/json';
import {
  arrayOf,
  classOf,
  type Declaration,
  declared,
  maybe,
  type Module,
  type TypeRef,
} from '../code/model';
import { singular } from '../code/names';
import type { Place, Warnings } from '../report';
import { placing } from '../source';
import { Candidates, keeps, TEXTUAL } from './scalars';

/** Keys that are data, not the names of members. */
const DATA_KEY = /^(?:[\d-]+|[\da-f]{8}-[\da-f-]{27})$|[/\\]/i;

function holdsNumber(name: ScalarName, text: string): boolean {
  if (name === 'decimal' || (name !== 'double' && keeps(name, text))) return true;
  const digits = (number: string): string =>
    (scalars.decimal.parse(number) as string).replace(/\.0*$|(?<=\.\d*)0+$/, '');
  const value = Number(text);
  return (
    name === 'double' &&
    Number.isFinite(value) &&
    digits(String(value)) === digits(text.replace(/^-(?=[0.]*$)/, ''))
  );
}

/** The values of the objects that stand in one place. */
class ObjectShape {
  count = 0;
  readonly members = new Map<string, Shape>();
}

/** The values that stand in one place. */
class Shape {
  count = 0;
  hasNull = false;
  hasBoolean = false;
  readonly strings = new Candidates(TEXTUAL);
  readonly numbers = new Candidates(['int32', 'double', 'int64', 'decimal']);
  object: ObjectShape | undefined;
  items: Shape | undefined;

  /** `outer` has the objects around it, by the key that leads to each. */
  constructor(
    readonly key: string,
    readonly place: Place,
    readonly outer: ReadonlyMap<string, ObjectShape>,
  ) {}

  read(scanner: JsonScanner, here: () => Place, depth = 1): void {
    if (depth > DEFAULT_LIMITS.maxDepth) throw overLimit('maxDepth', DEFAULT_LIMITS.maxDepth);
    const code = scanner.peek();
    this.count++;
    if (code === OPEN_BRACE) this.readObject(scanner, here, depth);
    else if (code === OPEN_BRACKET) {
      this.items ??= new Shape(this.key, here(), this.outer);
      for (let more = scanner.opens(CLOSE_BRACKET); more; more = scanner.continues(CLOSE_BRACKET))
        this.items.read(scanner, here, depth + 1);
    } else if (scanner.startsString(code)) this.strings.add(scanner.readString());
    else if (startsNumber(code)) this.numbers.add(scanner.readNumber(), holdsNumber);
    else if (scanner.takes('null')) this.hasNull = true;
    else if (scanner.readBoolean() !== undefined) this.hasBoolean = true;
    else throw scanner.wrongKind('a value');
  }

  private readObject(scanner: JsonScanner, here: () => Place, depth: number): void {
    // A key that leads to an object inside one of the same key is taken for recursion.
    const object = (this.object ??= this.outer.get(this.key) ?? new ObjectShape());
    const seen = new Set<string>();
    object.count++;
    for (let more = scanner.opens(CLOSE_BRACE); more; more = scanner.continues(CLOSE_BRACE)) {
      const key = scanner.readKey();
      if (seen.size === seen.add(key).size)
        throw new Fault('duplicate-member', `expected the key ${quote(key)} once, found it again`);
      if (!object.members.has(key))
        object.members.set(key, new Shape(key, here(), new Map(this.outer).set(this.key, object)));
      object.members.get(key)?.read(scanner, here, depth + 1);
    }
  }
}

/** Merges sample documents into one root type. */
export class JsonSamples {
  private root: Shape | undefined;
  private readonly declarations: Declaration[] = [];
  private readonly classes = new Map<ObjectShape, TypeRef>();
  /** A number has more digits than a double holds. */
  private hasExactNumbers = false;

  constructor(
    private readonly rootName: string,
    private readonly warnings: Warnings,
  ) {}

  add(file: string, text: string): void {
    const scanner = new JsonScanner(text, {}, false, DEFAULT_LIMITS);
    placing(file, text, scanner, (here) => {
      scanner.checkStart();
      (this.root ??= new Shape(this.rootName, here(), new Map())).read(scanner, here);
      scanner.expectEnd();
    });
  }

  module(): Module {
    const root = this.root as Shape;
    const type = this.typeOf(root, [this.rootName, `${this.rootName} root`]);
    if (type.kind !== 'declared')
      this.declarations.unshift({
        kind: 'alias',
        hints: [this.rootName, `${this.rootName} root`],
        doc: [],
        type,
      });
    // The default dialect would write such numbers as strings.
    return {
      declarations: this.declarations,
      format: this.hasExactNumbers ? "json({ dialect: 'System.Text.Json' })" : 'json()',
    };
  }

  private typeOf(shape: Shape, hints: readonly string[]): TypeRef {
    const { object, items, strings, numbers, hasBoolean, hasNull } = shape;
    const kinds = [object, items, strings.count, numbers.count, hasBoolean].filter(Boolean);
    if (kinds.length !== 1) return this.any(shape);
    const scalar = hasBoolean ? 'boolean' : (numbers.count > 0 ? numbers : strings).best();
    this.hasExactNumbers ||= scalar === 'int64' || scalar === 'decimal';
    let type: TypeRef = { kind: 'scalar', name: scalar };
    if (items) type = arrayOf(this.typeOf(items, [singular(hints[0]), `${hints[0]} item`]));
    else if (object) type = this.recordOf(object) ?? this.classOf(object, hints);
    return maybe(type, { isNullable: hasNull });
  }

  /** For values of several kinds, or of none. */
  private any(shape: Shape): TypeRef {
    const shapes = new Set([shape]);
    for (const { items, object, numbers, place } of shapes) {
      for (const inner of [...(items ? [items] : []), ...(object?.members.values() ?? [])]) shapes.add(inner);
      if (object?.members.has(TYPE_KEY))
        this.warnings.add(
          place,
          `values of several kinds are t.any, which cannot read "${TYPE_KEY}" as data`,
        );
      if (['int64', 'decimal'].includes(numbers.best()))
        this.warnings.add(
          place,
          'values of several kinds are t.any, which does not keep such long numbers as they are',
        );
    }
    return { kind: 'any' };
  }

  /** Only for scalars of one type, which need no merging. */
  private recordOf({ members }: ObjectShape): TypeRef | undefined {
    if (members.size === 0 || ![...members.keys()].every((key) => DATA_KEY.test(key))) return undefined;
    const shapes = [...members.values()];
    if (shapes.some(({ object, items }) => object ?? items)) return undefined;
    const types = shapes.map((shape) => this.typeOf(shape, []));
    return new Set(types.map((type) => JSON.stringify(type))).size === 1
      ? { kind: 'record', of: types[0] }
      : undefined;
  }

  private classOf(object: ObjectShape, hints: readonly string[]): TypeRef {
    const known = this.classes.get(object);
    if (known) return known;
    const declaration = classOf(hints);
    this.declarations.push(declaration);
    this.classes.set(object, declared(declaration));
    for (const [key, shape] of object.members) {
      const type = maybe(this.typeOf(shape, [key, `${hints[0]} ${key}`]), {
        isOptional: shape.count < object.count,
      });
      declaration.members.push({
        hints: [key],
        doc: [],
        type,
        decorators: [{ name: 'DataMember', wireName: key, type }],
      });
    }
    return declared(declaration);
  }
}
