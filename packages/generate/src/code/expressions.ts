import { type ScalarName, scalars } from '@datacontract/core';
import {
  type CollectionDeclaration,
  type Declaration,
  declarationsIn,
  type Decorator,
  type Options,
  type TypeRef,
} from './model';
import { namespaceConstant, Names } from './names';
import { between, call, type Code, object, stringLiteral } from './text';

const VALUE_CLASSES: readonly string[] = ['DateTime', 'DateTimeOffset', 'TimeSpan'];

export type Helper = 'Later' | 'Values' | 'spaced' | 'orDefault';

function scalarAnnotation(name: ScalarName): string {
  if (name === 'bytes' || name === 'hexBinary') return 'Uint8Array';
  return typeof (scalars[name].zero ?? '');
}

/** Writes types, values and decorators, and notes what they need from the top of the file. */
export class Expressions {
  readonly imports = new Set<string>();
  readonly helpers = new Set<Helper>();
  /** The constants, by URI. */
  readonly namespaces = new Map<string, string>();
  /** A declaration that is not among these can be named only in a thunk. */
  readonly written = new Set<Declaration>();
  private readonly names = new Map<Declaration, string>();
  /** A TypeScript enum is no type to the library, so its descriptor has a name of its own. */
  private readonly descriptorNames = new Map<Declaration, string>();

  constructor(
    declarations: readonly Declaration[],
    readonly isImmutable: boolean,
  ) {
    const names = Names.ofTypes();
    for (const declaration of declarations) this.names.set(declaration, names.claim(declaration.hints));
    for (const [declaration, name] of this.names) {
      if (declaration.kind === 'enum' && declaration.values[0].number !== undefined)
        this.descriptorNames.set(declaration, names.claim([`${name} descriptor`]));
    }
  }

  nameOf(declaration: Declaration): string {
    return this.names.get(declaration) as string;
  }

  descriptorNameOf(declaration: Declaration): string {
    return this.descriptorNames.get(declaration) ?? this.nameOf(declaration);
  }

  imported(name: string): string {
    this.imports.add(name);
    return name;
  }

  helper(name: Helper): string {
    this.helpers.add(name);
    return name;
  }

  descriptor(type: TypeRef): Code {
    const t = (name: string): string => `${this.imported('t')}.${name}`;
    switch (type.kind) {
      case 'scalar':
        return VALUE_CLASSES.includes(type.name) ? this.imported(type.name) : t(type.name);
      case 'declared':
        return (this.written.has(type.declaration) ? '' : '() => ') + this.descriptorNameOf(type.declaration);
      case 'literals':
        return call(t('enum'), { open: '[', items: type.values.map(stringLiteral), close: ']' });
      case 'spaced':
        return call(this.helper('spaced'), this.descriptor(type.of));
      case 'orDefault':
        return call(this.helper('orDefault'), this.descriptor(type.of), stringLiteral(type.text));
      case 'map':
        return call(t('map'), this.descriptor(type.key), this.descriptor(type.of));
      case 'choice':
        return call(
          t('choice'),
          object(type.options.map(([kind, option]) => [kind, this.descriptor(option)])),
        );
      default:
        return 'of' in type ? call(t(type.kind), this.descriptor(type.of)) : t(type.kind);
    }
  }

  /** The alternatives of a TypeScript type. */
  alternatives(type: TypeRef): string[] {
    const readonly = this.isImmutable ? 'readonly ' : '';
    switch (type.kind) {
      case 'scalar':
        return [VALUE_CLASSES.includes(type.name) ? this.imported(type.name) : scalarAnnotation(type.name)];
      case 'any':
        return ['unknown'];
      case 'xmlNode':
        return [this.imported('XmlNode')];
      case 'declared':
        return type.declaration.kind === 'collection' && !this.isRecursive(type.declaration)
          ? this.alternatives(type.declaration.type)
          : [this.nameOf(type.declaration)];
      case 'literals':
        return type.values.map(stringLiteral);
      case 'array':
      case 'spaced': {
        const item = this.annotation(type.of);
        return [`${readonly}${/^\w+(?:\[\])*$/.test(item) ? item : `(${item})`}[]`];
      }
      case 'record':
        return [`Record<string, ${this.annotation(type.of)}>`];
      case 'map':
        return [
          `${this.isImmutable ? 'Readonly' : ''}Map<${this.annotation(type.key)}, ${this.annotation(type.of)}>`,
        ];
      case 'optional':
      case 'nullable':
        return [...this.alternatives(type.of), type.kind === 'optional' ? 'undefined' : 'null'];
      case 'orDefault':
        return this.alternatives(type.of);
      case 'union':
        return type.options.flatMap((option) => this.alternatives(option));
      case 'choice':
        return type.options.map(
          ([kind, option]) =>
            `{ ${readonly}kind: ${stringLiteral(kind)}; ${readonly}value: ${this.annotation(option)} }`,
        );
    }
  }

  annotation(type: TypeRef): string {
    return this.alternatives(type).join(' | ');
  }

  /** Whether a collection holds itself, with only collections between. */
  private isRecursive(start: CollectionDeclaration): boolean {
    const reached = new Set(declarationsIn(start.type));
    for (const one of reached)
      if (one.kind === 'collection') for (const other of declarationsIn(one.type)) reached.add(other);
    return reached.has(start);
  }

  /** The value that `text` stands for. */
  value(type: TypeRef, text: string): Code {
    if (type.kind === 'orDefault' || type.kind === 'nullable') return this.value(type.of, text);
    if (type.kind !== 'scalar') return stringLiteral(text);
    if (VALUE_CLASSES.includes(type.name))
      return call(`${this.imported(type.name)}.fromString`, stringLiteral(text));
    const value = scalars[type.name].parse(text) as string | number | boolean | bigint | Uint8Array;
    if (typeof value === 'object') return call('Uint8Array.of', ...Array.from(value, String));
    return typeof value === 'string'
      ? stringLiteral(value)
      : `${value}${typeof value === 'bigint' ? 'n' : ''}`;
  }

  options(options: Options): [string, Code][] {
    return Object.entries(options).flatMap(([key, value]): [string, Code][] => {
      if (typeof value !== 'string') return value === undefined ? [] : [[key, String(value)]];
      if (key !== 'namespace' || value === '') return [[key, stringLiteral(value)]];
      if (!this.namespaces.has(value))
        this.namespaces.set(value, namespaceConstant(value, new Set(this.namespaces.values())));
      return [[key, this.namespaces.get(value) as string]];
    });
  }

  /** A wire name that is the property's own `key` goes without saying. */
  decorator({ name, order, wireName, type, options = {} }: Decorator, key?: string): Code {
    const entries = this.options(options);
    const descriptor = type ? [this.descriptor(type)] : [];
    const last =
      entries.length > 0
        ? [object([...descriptor.map((one) => ['type', one] as const), ...entries])]
        : descriptor;
    const leading = [
      ...(order === undefined ? [] : [String(order)]),
      ...(wireName === undefined || wireName === key ? [] : [stringLiteral(wireName)]),
    ];
    return between('@', call(this.imported(name), ...leading, ...last));
  }
}
