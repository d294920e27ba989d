import { flat } from '@datacontract/core';
import { SERIALIZATION, type XmlName, XSD, XSI } from '../names';
import type { ElementPlan } from '../plan/plan';
import { NamespaceScope } from '../scope';
import { escapeAttribute } from './escape';

const CUSTOMARY_PREFIXES = new Map([
  [XSI, 'xsi'],
  [XSD, 'xsd'],
  [SERIALIZATION, 'z'],
]);

/**
 * Writes tags, declares namespaces where they are first used, and indents. It concatenates strings: xmlbuilder2
 * takes over 30 times as long, and leaves the `&` of `R&D;` unescaped.
 */
export class XmlOutput {
  private out: string;
  private readonly scope = new NamespaceScope();
  private readonly endTags: string[] = [];
  private readonly scopeMarks: number[] = [];
  /** The last start tag has no `>` yet. Its attributes wait, so that its declarations can come first. */
  private isTagOpen = false;
  private openTag = '';
  private attributes = '';
  /** Markup that waits to become one piece with the next start tag. Joining the output costs by the piece. */
  private held = '';
  /** The open tag with its `>`, while that is all it needs. */
  private plainTag: string | undefined;
  private isAfterElement = false;
  /** From this depth down, white space would be content. */
  private inlineFrom: number;

  constructor(
    private readonly indent: string,
    prolog: string,
    private rootPrefixes: Readonly<Record<string, string>> | undefined,
  ) {
    this.out = prolog && indent ? `${prolog}\n` : prolog;
    this.inlineFrom = indent ? Infinity : 0;
  }

  toString(): string {
    return this.out + this.held;
  }

  /** `bindings` are declared on the element, and `prefix` is used for it, where they are given. */
  start({ name, namespace }: XmlName, prefix?: string, bindings?: Readonly<Record<string, string>>): void {
    const { scope } = this;
    this.beforeElement();
    this.scopeMarks.push(scope.mark);
    let declarations = '';
    if (namespace !== scope.defaultNamespace || prefix || bindings || this.rootPrefixes) {
      const all = { ...this.rootPrefixes, ...bindings };
      this.rootPrefixes = undefined;
      for (const [bound, uri] of Object.entries(all)) declarations += this.declare(bound, uri);
      if (prefix === undefined || (all[prefix] ?? namespace) !== namespace) {
        prefix = namespace === scope.defaultNamespace ? '' : scope.prefixOf(namespace);
        prefix ??= namespace && Object.hasOwn(all, '') ? this.freePrefix(namespace) : '';
      }
      declarations = this.declare(prefix, namespace) + declarations;
      if (prefix) name = `${prefix}:${name}`;
    }
    this.opened(`<${name}${declarations}`, `</${name}>`);
  }

  /** The same as `start`, with tags that the plan has ready. */
  startPlanned(element: ElementPlan): void {
    if (element.namespace !== this.scope.defaultNamespace || this.rootPrefixes) return this.start(element);
    this.beforeElement();
    this.scopeMarks.push(this.scope.mark);
    this.opened(element.openTag, element.endTag);
    this.plainTag = element.startTag;
  }

  private opened(openTag: string, endTag: string): void {
    this.openTag = openTag;
    this.plainTag = undefined;
    this.endTags.push(endTag);
    this.isTagOpen = true;
    this.isAfterElement = false;
  }

  /** `text` is escaped. `prefix` is used if it is free. */
  attribute({ name, namespace }: XmlName, text: string, prefix?: string): void {
    this.attributes += namespace
      ? ` ${this.prefixFor(namespace, prefix)}:${name}="${text}"`
      : ` ${name}="${text}"`;
  }

  /** A name as the value of an attribute of the open tag. */
  qualify({ name, namespace }: XmlName): string {
    return namespace === this.scope.defaultNamespace ? name : `${this.prefixFor(namespace)}:${name}`;
  }

  /** Declares the prefix for `namespace` on the open tag now, which fixes the order of declarations. */
  prefixFor(namespace: string, wanted?: string): string {
    const { scope } = this;
    if (wanted && scope.uriOf(wanted) === namespace) return wanted;
    const prefix =
      (wanted && !scope.uriOf(wanted) ? wanted : scope.prefixOf(namespace)) ?? this.freePrefix(namespace);
    this.openTag += this.declare(prefix, namespace);
    return prefix;
  }

  /** Nothing inside the current element is indented. */
  keepInline(): void {
    this.inlineFrom = Math.min(this.inlineFrom, this.endTags.length);
  }

  /** `text` is escaped. */
  text(text: string): void {
    if (text === '') return;
    if (this.isTagOpen) this.closeTag('>');
    this.out += this.held + text;
    this.held = '';
    this.isAfterElement = false;
  }

  end(): void {
    const depth = this.endTags.length;
    const endTag = this.endTags.pop() as string;
    if (this.isTagOpen) this.closeTag('/>');
    else if (this.isAfterElement && depth < this.inlineFrom) this.hold(this.lineAt(depth - 1) + endTag);
    else this.hold(endTag);
    if (depth === this.inlineFrom) this.inlineFrom = Infinity;
    this.scope.restore(this.scopeMarks.pop() as number);
    this.isAfterElement = true;
  }

  /** A whole element that holds only the escaped `text`. */
  leaf(element: ElementPlan, text: string): void {
    if (element.namespace === this.scope.defaultNamespace && text !== '' && !this.rootPrefixes) {
      this.beforeElement();
      const { lead } = element;
      if (lead.markup !== this.held)
        [lead.markup, lead.joined] = [this.held, flat(this.held, element.startTag)];
      this.out = this.out + lead.joined + text;
      this.held = element.endTag;
      this.isAfterElement = true;
    } else {
      this.start(element);
      this.text(text);
      this.end();
    }
  }

  private beforeElement(): void {
    if (this.isTagOpen) this.closeTag('>');
    const depth = this.endTags.length;
    if (depth < this.inlineFrom && depth > 0) this.hold(this.lineAt(depth));
  }

  private hold(markup: string): void {
    this.out += this.held;
    this.held = markup;
  }

  private lineAt(depth: number): string {
    return `\n${this.indent.repeat(depth)}`;
  }

  private closeTag(end: '>' | '/>'): void {
    if (this.plainTag && end === '>' && this.attributes === '') this.hold(this.plainTag);
    else {
      this.hold(this.openTag + this.attributes);
      this.hold(end);
    }
    this.attributes = '';
    this.isTagOpen = false;
  }

  /** The attribute that binds `prefix`, or nothing if it is so bound already. */
  private declare(prefix: string, uri: string): string {
    if (this.scope.uriOf(prefix) === uri) return '';
    this.scope.declare(prefix, uri);
    return ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri)}"`;
  }

  private freePrefix(namespace: string): string {
    let prefix = CUSTOMARY_PREFIXES.get(namespace) ?? 'p1';
    for (let count = 1; this.scope.uriOf(prefix); count++) prefix = `p${count}`;
    return prefix;
  }
}
