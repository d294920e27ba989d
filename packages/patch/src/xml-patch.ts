import type { Departures } from '@datacontract/core';
import { isSameName, NIL, REFERENCE, trimSpace, type XmlCursor } from '@datacontract/xml';
import { type GapSyntax, Layout } from './layout';
import { type Documents, Ids, type Part } from './part';
import { stepsOf } from './steps';
import { namesTypeInNoNamespace, XmlPrinter } from './xml-printer';
import { type ChildPart, type ElementPart, type TextPart, XmlTree } from './xml-tree';

const COMMENT = /<!--[^]*?-->|<\?[^]*?\?>/g;
const TEXT_PIECE = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|[^<]+/g;
const ELEMENTS: GapSyntax = { comment: COMMENT, separator: '', space: '' };
const ATTRIBUTES: GapSyntax = { comment: COMMENT, separator: '', space: ' ' };

/** It stands for its value by its attributes alone. */
function isVoid({ attributes, children }: ElementPart): boolean {
  return (
    children.length === 0 &&
    attributes.some(
      ({ attribute }) => attribute && (isSameName(attribute, NIL) || isSameName(attribute, REFERENCE)),
    )
  );
}

function hasText({ isIndented, children, elements }: ElementPart): boolean {
  return !isIndented && children.length > elements.length;
}

function firstQuote(element: ElementPart, text: string): string | undefined {
  if (element.attributes.length > 0) return text[element.attributes[0].valueStart];
  for (const child of element.elements) {
    const quote = firstQuote(child, text);
    if (quote) return quote;
  }
  return undefined;
}

class XmlPatch {
  private readonly original: string;
  private readonly layout: Layout;
  private readonly printer: XmlPrinter;

  constructor(
    documents: Documents,
    private readonly departures: Departures,
    private readonly root: ElementPart,
    fits: (text: string) => boolean,
  ) {
    this.original = documents.original;
    this.layout = new Layout(this.original);
    this.printer = new XmlPrinter(documents, this.layout, firstQuote(root, this.original) ?? '"', fits);
  }

  apply(old: ElementPart, next: ElementPart): string {
    const { root, original } = this;
    return (
      original.slice(0, root.start) +
      this.element(root, old, next, this.layout.lineOfRoot(root)) +
      original.slice(root.end)
    );
  }

  private textOf({ start, end }: Part): string {
    return this.original.slice(start, end);
  }

  private element(element: ElementPart, given: ElementPart, next: ElementPart, line: string): string {
    if (given.id === next.id) return this.textOf(element);
    const { printer, original } = this;
    const { scope } = printer;
    const old = this.departures.upgraded.has(element.start) ? element : given;
    const { mark } = scope;
    for (const [prefix, uri] of element.declared) scope.declare(prefix, uri);
    if (
      element.namespace !== next.namespace ||
      (namesTypeInNoNamespace(next) && scope.defaultNamespace !== '')
    ) {
      scope.restore(mark);
      return printer.child(next, line);
    }
    const { tag } = element;
    const ownName = original.slice(element.start + 1, tag.nameEnd);
    // Only a root can change its name.
    const name = old.key === next.key ? ownName : ownName.replace(/[^:]+$/, () => next.name);
    const head = `<${name}${this.attributes(element, old, next)}`;
    const content = isVoid(next) ? '' : this.content(element, old, next, line);
    scope.restore(mark);
    const wasEmpty = element.end === tag.end;
    if (content === '' && wasEmpty) return `${head}/>`;
    if (isVoid(next)) return head.trimEnd() + printer.emptyEnd;
    if (wasEmpty) return `${head.trimEnd()}>${content}</${name}>`;
    return `${head}>${content}</${name}${original.slice(element.contentEnd + 2 + ownName.length, element.end)}`;
  }

  private attributes(element: ElementPart, old: ElementPart, next: ElementPart): string {
    const { printer, original } = this;
    const { tag, attributes: parts } = element;
    const [before, after] = [old, next].map(({ attributes }) =>
      attributes.filter(({ attribute }) => attribute),
    );
    const container = { start: tag.nameEnd, end: parts.at(-1)?.end ?? tag.nameEnd, parts, line: '' };
    const text = this.layout.fill(container, ATTRIBUTES, stepsOf(parts, before, after), (step) => {
      if (step.kind === 'add')
        return printer.attribute(step.next, original[parts[step.seat ?? -1]?.valueStart]);
      const part = parts[step.seat];
      if (step.kind !== 'change' || step.old.id === step.next.id) return this.textOf(part);
      return (
        original.slice(part.start, part.valueStart) +
        printer.attributeValue(step.next, original[part.valueStart])
      );
    });
    const space = parts.length === 0 && text !== '' ? ' ' : '';
    return space + text + printer.takeDeclarations() + original.slice(container.end, tag.closer);
  }

  private content(element: ElementPart, old: ElementPart, next: ElementPart, line: string): string {
    const isText = next.children.length > 0 ? !next.isIndented : hasText(old);
    if (isText) return this.mixed(element, old, next);
    // A value that was text has become a tree.
    if (hasText(old) && old.children.some((child) => child.kind === 'text' && trimSpace(child.value) !== ''))
      return this.mixed(element, element, { ...next, children: next.elements });
    const parts = element.elements;
    const container = { start: element.tag.end, end: element.contentEnd, parts, line };
    return this.layout.fill(container, ELEMENTS, stepsOf(parts, old.elements, next.elements), (step, own) => {
      if (step.kind === 'add') return this.added(step.next, own, parts[step.seat ?? -1]);
      const part = parts[step.seat];
      return step.kind === 'change' ? this.element(part, step.old, step.next, own) : this.textOf(part);
    });
  }

  /** An item takes one line, or a line for each attribute, where its neighbour does. */
  private added(element: ElementPart, line: string, neighbour: ElementPart | undefined): string {
    const model = neighbour?.key === element.key ? neighbour : undefined;
    const [child, attribute] = [model?.elements.at(0), model?.attributes.at(0)];
    const isRow = child && !this.layout.startsLine(child.start);
    const hasLines = model && attribute && this.layout.startsLine(attribute.start);
    return this.printer.child(
      element,
      isRow ? '' : line,
      hasLines ? this.original.slice(model.tag.nameEnd, attribute.start) : '',
    );
  }

  /** Content in which white space counts, so that nothing is laid out. */
  private mixed(element: ElementPart, old: ElementPart, next: ElementPart): string {
    const parts = element.children;
    const commentsBefore = (seat: number): string =>
      this.original.slice(parts[seat - 1]?.end ?? element.tag.end, parts[seat]?.start ?? element.contentEnd);
    const before = old === element || !old.isIndented ? old.children : parts;
    const texts = stepsOf(parts, before, next.children).map((step) => {
      if (step.kind === 'add') return this.printer.child(step.next, '');
      const part = parts[step.seat];
      const comments = commentsBefore(step.seat);
      if (step.kind === 'keep') return comments + this.textOf(part);
      if (step.kind === 'change') return comments + this.child(part, step.old, step.next);
      return comments + (part.kind === 'text' ? this.text(part, part.value, '') : '');
    });
    return texts.join('') + commentsBefore(parts.length);
  }

  /** The three have one key, and so one kind. */
  private child(part: ChildPart, old: ChildPart, next: ChildPart): string {
    if (part.kind === 'element') return this.element(part, old as ElementPart, next as ElementPart, '');
    return old.id === next.id
      ? this.textOf(part)
      : this.text(part, (old as TextPart).value, (next as TextPart).value);
  }

  /** Keeps the comments, the CDATA, and white space around the value that is no part of it. */
  private text(part: TextPart, old: string, next: string): string {
    const isPadded = old !== part.value && old === trimSpace(old);
    const pieces = this.textOf(part).match(TEXT_PIECE) ?? [];
    const isComment = (piece: string): boolean => /^<(?:!-|\?)/.test(piece);
    const visible = pieces.findIndex((piece) => !isComment(piece) && trimSpace(piece) !== '');
    const home = visible < 0 ? pieces.findIndex((piece) => !isComment(piece)) : visible;
    return pieces
      .map((piece, index) => {
        if (isComment(piece)) return piece;
        const value = index === home ? this.printer.text(next, piece.startsWith('<')) : '';
        const content = trimSpace(piece);
        return isPadded ? piece.replace(content, () => value) : value;
      })
      .join('');
  }
}

export function patchXml(
  documents: Documents,
  departures: Departures,
  open: (text: string) => XmlCursor,
  fits: (text: string) => boolean,
): string {
  const ids = new Ids();
  const parse = (text: string, own?: Departures): ElementPart =>
    new XmlTree(open(text), text, ids, own).root();
  const root = parse(documents.original, departures);
  const old = documents.old === undefined ? root : parse(documents.old);
  return new XmlPatch(documents, departures, root, fits).apply(old, parse(documents.next));
}
