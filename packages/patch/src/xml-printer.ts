import { asCdata, escapeAnyText, escapeAttribute, NamespaceScope, type XmlName } from '@datacontract/xml';
import type { Layout } from './layout';
import type { Documents } from './part';
import type { AttributePart, ChildPart, ElementPart } from './xml-tree';

/** Writes new parts as the original would have them: with its prefixes, quotes and line ends. */
export class XmlPrinter {
  /** The declarations in force where the next part goes. */
  readonly scope = new NamespaceScope();
  readonly emptyEnd: string;
  /** Declarations that the current start tag has turned out to need. */
  private needed = '';

  /** `fits` tells whether the document's encoding has all characters of a text. */
  constructor(
    private readonly documents: Documents,
    private readonly layout: Layout,
    private readonly quote: string,
    private readonly fits: (text: string) => boolean,
  ) {
    this.emptyEnd = / ?\/>/.exec(documents.original)?.[0] ?? '/>';
  }

  text(value: string, isCdata: boolean): string {
    // eslint-disable-next-line no-control-regex -- a section cannot hold their references
    const canBeCdata = isCdata && this.fits(value) && !/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/.test(value);
    return (canBeCdata ? asCdata(value) : escapeAnyText(value)).replaceAll('\n', this.layout.newline);
  }

  attributeValue({ attribute, typeName }: AttributePart, quote = this.quote): string {
    return this.quoted(typeName ? this.qualify(typeName, 'p', true) : (attribute?.value ?? ''), quote);
  }

  attribute(part: AttributePart, quote?: string): string {
    const { name = '', namespace = '', prefix = '' } = part.attribute ?? {};
    return `${namespace ? this.qualify({ name, namespace }, prefix, false) : name}=${this.attributeValue(part, quote)}`;
  }

  /** The declarations for the names that were written since the last call. */
  takeDeclarations(): string {
    const { needed } = this;
    this.needed = '';
    return needed;
  }

  /** With no `line`, all goes on one line. `attributeLine` is for attributes that stand on lines of their own. */
  child(part: ChildPart, line: string, attributeLine = ''): string {
    if (part.kind === 'text')
      return this.text(part.value, this.documents.next.startsWith('<![CDATA[', part.start));
    const { scope } = this;
    const { mark } = scope;
    for (const [prefix, uri] of Object.entries(part.used)) this.declare(prefix, uri);
    if (namesTypeInNoNamespace(part) || part.namespace === '') this.declare('', '');
    else if (part.prefix === '' && scope.prefixOf(part.namespace) === undefined)
      this.declare('', part.namespace);
    // What the writer declared ahead for the children is declared once here too.
    for (const [prefix, uri] of part.declared)
      if (prefix && part.elements.length > 0 && !scope.uriOf(prefix) && !this.isInScope(uri))
        this.declare(prefix, uri);
    const name = this.qualify(part, part.prefix, true);
    const attributes = part.attributes
      .filter(({ attribute }) => attribute)
      .map((one) => (attributeLine || ' ') + this.attribute(one));
    const head = `<${name}${this.takeDeclarations()}${attributes.join('')}`;
    const inner = part.isIndented ? line && line + this.layout.unit : '';
    const content = (part.isIndented ? part.elements : part.children).map(
      (child) => inner + this.child(child, inner),
    );
    scope.restore(mark);
    return content.length === 0
      ? head + this.emptyEnd
      : `${head}>${content.join('')}${inner && line}</${name}>`;
  }

  private quoted(value: string, quote: string): string {
    const text = escapeAttribute(value);
    return quote + (quote === '"' ? text : text.replaceAll("'", '&apos;').replaceAll('&quot;', '"')) + quote;
  }

  private isInScope(uri: string): boolean {
    return uri === this.scope.defaultNamespace || this.scope.prefixOf(uri) !== undefined;
  }

  private declare(prefix: string, uri: string): void {
    if (this.scope.uriOf(prefix) === uri) return;
    this.scope.declare(prefix, uri);
    this.needed += ` xmlns${prefix && `:${prefix}`}=${this.quoted(uri, this.quote)}`;
  }

  private qualify({ name, namespace }: XmlName, wanted: string, mayUseDefault: boolean): string {
    const { scope } = this;
    if (mayUseDefault && namespace === scope.defaultNamespace) return name;
    let prefix = scope.prefixOf(namespace);
    if (prefix === undefined) {
      prefix = wanted || 'p';
      for (let count = 1; scope.uriOf(prefix) !== undefined; count++) prefix = `p${count}`;
      this.declare(prefix, namespace);
    }
    return `${prefix}:${name}`;
  }
}

/** Such an element must undeclare the default namespace. */
export function namesTypeInNoNamespace({ attributes }: ElementPart): boolean {
  return attributes.some(({ typeName }) => typeName?.namespace === '');
}
