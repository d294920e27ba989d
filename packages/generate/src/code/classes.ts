import type { Expressions } from './expressions';
import { type ClassDeclaration, type Decorator, lineageOf, type Member, type TypeRef } from './model';
import { EXTENSION_KEY, Names } from './names';
import { between, call, type Code, comment, layOut, object, stringLiteral, WIDTH } from './text';

const INDENT = '  ';

interface Property extends Member {
  readonly key: string;
}

function isList(type: TypeRef): boolean {
  return type.kind === 'array' || type.kind === 'spaced';
}

function mayBeList(type: TypeRef): boolean {
  return type.kind === 'optional' || type.kind === 'nullable' ? mayBeList(type.of) : isList(type);
}

/** Whether a property has a value without being given one. */
function hasInitial({ type, defaultText }: Member): boolean {
  return defaultText !== undefined || isList(type);
}

export class ClassPrinter {
  private readonly properties = new Map<ClassDeclaration, { names: Names; own: Property[] }>();

  /** `bases` are the classes that others extend. */
  constructor(
    private readonly code: Expressions,
    private readonly bases: ReadonlySet<ClassDeclaration | undefined>,
  ) {}

  /** The base class must have been printed. */
  print(declaration: ClassDeclaration): string[] {
    const { code } = this;
    const { base, decorators, knownTypes, members } = declaration;
    const names = (base && this.properties.get(base)?.names.fork()) ?? Names.ofProperties();
    const own = members.map((member) => ({ ...member, key: names.claim(member.hints) }));
    this.properties.set(declaration, { names, own });

    const isAbstract = !!declaration.isAbstract && knownTypes.length > 0;
    const blocks = [
      ...own.map((property) => this.property(property, declaration)),
      ...(base ? [] : [this.extension()]),
      ...(code.isImmutable ? this.construction(declaration, isAbstract) : []),
    ];
    const body = blocks.flatMap((lines, index) =>
      index > 0 && (lines.length > 1 || blocks[index - 1].length > 1) ? ['', ...lines] : lines,
    );
    const head = `export ${isAbstract ? 'abstract ' : ''}class ${code.nameOf(declaration)}${base ? ` extends ${code.nameOf(base)}` : ''}`;
    return [
      ...(decorators.length > 0 ? decorators : [{ name: 'DataContract' }]).flatMap((one) =>
        layOut(code.decorator(one)),
      ),
      ...knownTypes.flatMap((type) => layOut(code.decorator({ name: 'KnownType', type }))),
      ...(body.length > 0 ? [`${head} {`, ...body, '}'] : [`${head} {}`]),
    ];
  }

  private extension(): string[] {
    const { code } = this;
    const field = `${code.isImmutable ? 'readonly ' : ''}${EXTENSION_KEY}?: ${code.imported('ExtensionDataObject')};`;
    return [`${INDENT}@${code.imported('ExtensionData')}() ${field}`];
  }

  /** Under `emitDecoratorMetadata`, a class in an annotation is also read as a value, and so must exist by then. */
  private annotation(type: TypeRef, owner: ClassDeclaration): string {
    if (type.kind === 'nullable') return `${this.annotation(type.of, owner)} | null`;
    const text = this.code.annotation(type);
    const target =
      type.kind === 'declared' && text === this.code.nameOf(type.declaration) ? type.declaration : owner;
    return target === owner || this.code.written.has(target) ? text : `${this.code.helper('Later')}<${text}>`;
  }

  private initialOf({ type, defaultText }: Member): Code {
    return defaultText === undefined ? '[]' : this.code.value(type, defaultText);
  }

  private property(property: Property, owner: ClassDeclaration): string[] {
    const { code } = this;
    const { key, type, doc, defaultText } = property;
    const annotation = this.annotation(type.kind === 'optional' ? type.of : type, owner);
    const mark = type.kind === 'optional' ? '?' : code.isImmutable || hasInitial(property) ? '' : '!';
    const field = `${code.isImmutable ? 'readonly ' : ''}${key}${mark}: ${annotation}`;
    const whole =
      hasInitial(property) && !code.isImmutable
        ? between(`${field} = `, this.initialOf(property), ';')
        : `${field};`;
    const isNamedAfterKey = ({ name }: Decorator): boolean =>
      name !== 'XmlArrayItem' && !(type.kind === 'array' && type.of.kind === 'union');
    const decorators = property.decorators.map((one) =>
      code.decorator(one, isNamedAfterKey(one) ? key : undefined),
    );
    // A factory has no initial values to find.
    if (code.isImmutable && defaultText !== undefined)
      decorators.push(
        call(`@${code.imported('DataMember')}`, object([['default', this.initialOf(property)]])),
      );
    const lines = [...decorators, whole].flatMap((one) => layOut(one, INDENT));
    const joined = INDENT + lines.map((line) => line.trim()).join(' ');
    return [...comment(doc, INDENT), ...(lines.length === 2 && joined.length <= WIDTH ? [joined] : lines)];
  }

  private assignment(property: Property): string[] {
    const { key, type, defaultText } = property;
    const given = `values.${key}`;
    let value: Code = given;
    if (defaultText !== undefined)
      value = between(
        type.kind === 'nullable' ? `${given} !== undefined ? ${given} : ` : `${given} ?? `,
        this.initialOf(property),
      );
    else if (isList(type)) value = `Object.freeze([...(${given} ?? [])])`;
    else if (mayBeList(type)) value = `${given} && Object.freeze([...${given}])`;
    return layOut(between(`this.${key} = `, value, ';'), INDENT + INDENT);
  }

  private construction(declaration: ClassDeclaration, isAbstract: boolean): string[][] {
    const { code } = this;
    const name = code.nameOf(declaration);
    const ownOf = (one: ClassDeclaration): Property[] => this.properties.get(one)?.own ?? [];
    const optional = lineageOf(declaration).flatMap(ownOf).filter(hasInitial);
    const values =
      optional.length > 0
        ? `${code.helper('Values')}<${name}, ${optional.map(({ key }) => stringLiteral(key)).join(' | ')}>`
        : name;
    const constructor = [
      ...layOut(
        between(
          '',
          call(`${this.bases.has(declaration) ? 'protected' : 'private'} constructor`, `values: ${values}`),
          ' {',
        ),
        INDENT,
      ),
      ...(declaration.base ? [`${INDENT}${INDENT}super(values);`] : []),
      ...ownOf(declaration).flatMap((property) => this.assignment(property)),
      ...(declaration.base ? [] : [`${INDENT}${INDENT}this.${EXTENSION_KEY} = values.${EXTENSION_KEY};`]),
      `${INDENT}}`,
    ];
    if (isAbstract) return [constructor];
    const overrides = lineageOf(declaration)
      .slice(0, -1)
      .some((base) => !base.isAbstract || base.knownTypes.length === 0);
    const factory = [
      `${INDENT}@${code.imported('Factory')}()`,
      ...layOut(
        between('', call(`static ${overrides ? 'override ' : ''}of`, `values: ${values}`), `: ${name} {`),
        INDENT,
      ),
      `${INDENT}${INDENT}return Object.freeze(new ${name}(values));`,
      `${INDENT}}`,
    ];
    return [constructor, factory];
  }
}
