import { flat } from '@datacontract/core';
import type { XmlDialect } from '../dialects/dialect';
import { XML, type XmlName } from '../names';
import type { ElementPlan } from '../plan/plan';
import { escapeAnyText, escapeText } from './escape';
import { StartTag } from './start-tag';

/**
 * Writes tags and text, and indents. It concatenates strings: xmlbuilder2 takes over 30 times as long, and leaves
 * the `&` of `R&D;` unescaped.
 */
export class XmlOutput {
  /** The last start tag, while it has no `>` yet. */
  readonly tag: StartTag;
  readonly escape: (text: string) => string;
  private readonly emptyEnd: string;
  private out: string;
  private readonly endTags: string[] = [];
  private isTagOpen = false;
  /** Markup that waits to become one piece with the next start tag. Joining the output costs by the piece. */
  private held = '';
  /** The element whose start tag is open, if the plan's ready-made tags serve for it. */
  private planned: ElementPlan | undefined;
  private isAfterElement = false;
  /** From this depth down, white space would be content. */
  private inlineFrom: number;

  constructor(
    { tags, allowsControlCharacters }: XmlDialect,
    private readonly indent: string,
    prolog: string,
    rootPrefixes: Readonly<Record<string, string>> | undefined,
  ) {
    this.tag = new StartTag(tags, rootPrefixes);
    this.emptyEnd = tags.emptyEnd;
    this.escape = allowsControlCharacters ? escapeAnyText : escapeText;
    this.out = prolog && indent ? `${prolog}\n` : prolog;
    this.inlineFrom = indent ? Infinity : 0;
  }

  /** What was written since the last call. */
  take(): string {
    const text = this.out + this.held;
    this.out = this.held = '';
    return text;
  }

  /** `bindings` are declared on the element, and `prefix` is used for it, where they are given. */
  start(name: XmlName, prefix?: string, bindings?: Readonly<Record<string, string>>): void {
    this.beforeElement();
    const qualified = this.tag.open(name, name.namespace === XML ? 'xml' : prefix, bindings);
    this.opened(`</${qualified}>`, undefined);
  }

  /** The same as `start`, and faster where the element needs no prefix. */
  startPlanned(element: ElementPlan): void {
    if (element.namespace !== this.tag.unprefixed) return this.start(element, element.prefix);
    this.beforeElement();
    this.tag.openPlain(element.openTag);
    this.opened(element.endTag, element);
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
    if (this.isTagOpen) this.closeTag(this.emptyEnd);
    else if (this.isAfterElement && depth < this.inlineFrom) this.hold(this.lineAt(depth - 1) + endTag);
    else this.hold(endTag);
    if (depth === this.inlineFrom) this.inlineFrom = Infinity;
    this.tag.leave();
    this.isAfterElement = true;
  }

  /** A whole element that holds only the escaped `text`. */
  leaf(element: ElementPlan, text: string): void {
    if (element.namespace === this.tag.unprefixed && text !== '') {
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

  private opened(endTag: string, planned: ElementPlan | undefined): void {
    this.endTags.push(endTag);
    this.planned = planned;
    this.isTagOpen = true;
    this.isAfterElement = false;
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

  private closeTag(end: string): void {
    this.isTagOpen = false;
    if (this.planned && end === '>' && this.tag.isBare) return this.hold(this.planned.startTag);
    this.hold(this.tag.toString());
    this.hold(end);
  }
}
