import { isDeclaration, keyOf, XML, type XmlName } from '@datacontract/xml';
import { hashOf } from './numbers';

/** What all parts of one name have in common, under the same declarations. */
export interface PartName extends XmlName {
  readonly kind: 'element' | 'attribute' | 'declaration' | 'text';
  readonly prefix: string;
  readonly scope: Scope;
  readonly key: number;
  /** Among the names of its document. */
  readonly index: number;
}

export type Declared = readonly (readonly [prefix: string, uri: string])[];

export function partKeyOf(kind: PartName['kind'], name: XmlName): number {
  return hashOf(`${kind} ${keyOf(name)}`);
}

/** The declarations in force in an element. Unlike a reader's, it lasts, and elements that declare the same share it. */
export class Scope {
  private elements: Map<string, PartName> | undefined;
  private attributes: Map<string, PartName> | undefined;
  private inner: Map<string, Scope> | undefined;

  /** `names` gathers all the names of the document. */
  constructor(
    readonly names: PartName[] = [],
    private readonly declared: Declared = [
      ['', ''],
      ['xml', XML],
    ],
    private readonly outer?: Scope,
  ) {}

  with(declared: Declared): Scope {
    const key = JSON.stringify(declared);
    let scope = this.inner?.get(key);
    if (!scope)
      (this.inner ??= new Map<string, Scope>()).set(key, (scope = new Scope(this.names, declared, this)));
    return scope;
  }

  uriOf(prefix: string): string | undefined {
    return this.declared.find(([bound]) => bound === prefix)?.[1] ?? this.outer?.uriOf(prefix);
  }

  /** Nothing where the prefix is not declared, as it may be in content that is only skipped. */
  resolve(qualified: string): XmlName | undefined {
    const colon = qualified.indexOf(':');
    const namespace = this.uriOf(qualified.slice(0, Math.max(colon, 0)));
    return namespace === undefined ? undefined : { name: qualified.slice(colon + 1), namespace };
  }

  element(qualified: string): PartName {
    return (
      this.elements?.get(qualified) ??
      this.add((this.elements ??= new Map<string, PartName>()), 'element', qualified)
    );
  }

  attribute(qualified: string): PartName {
    const kind = isDeclaration(qualified) ? 'declaration' : 'attribute';
    return (
      this.attributes?.get(qualified) ??
      this.add((this.attributes ??= new Map<string, PartName>()), kind, qualified)
    );
  }

  text(): PartName {
    return this.elements?.get('') ?? this.add((this.elements ??= new Map<string, PartName>()), 'text', '');
  }

  private add(known: Map<string, PartName>, kind: PartName['kind'], qualified: string): PartName {
    const prefix = qualified.slice(0, Math.max(qualified.indexOf(':'), 0));
    const hasNamespace = kind === 'element' || (kind === 'attribute' && prefix !== '');
    const own = (hasNamespace && this.resolve(qualified)) || { name: qualified, namespace: '' };
    const name = { ...own, kind, prefix, scope: this, key: partKeyOf(kind, own), index: this.names.length };
    this.names.push(name);
    known.set(qualified, name);
    return name;
  }
}
