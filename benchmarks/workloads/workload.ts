import type { Format } from 'datacontract-ts';
import { SaxesParser, type SaxesTagNS } from 'saxes';
import type { ZodType } from 'zod';

export type Class<T> = new () => T;

/** What a careful person would write for these classes alone. It checks no types or ranges. */
export interface HandCodec<T> {
  write(value: T): string;
  read(text: string): T;
}

/** The tree that an XML library has parsed. Names have the document's prefixes. */
export interface TreeReader<N> {
  attribute(node: N, name: string): string;
  child(node: N, name: string): N;
  children(node: N, name: string): readonly N[];
  /** Of a child. */
  text(node: N, name: string): string | undefined;
}

/** Builds the tree that an XML library writes. */
export type TreeMaker<N> = (name: string, content: string | N[], attributes?: Record<string, string>) => N;

export interface XmlCodecs<T> extends HandCodec<T> {
  readonly kind: 'XML';
  readonly indent?: string;
  format(): Format;
  fromTree<N>(root: N, tree: TreeReader<N>): T;
  toTree<N>(value: T, element: TreeMaker<N>): N;
}

/** The classes also have the decorators of class-transformer and typedjson. */
export interface JsonCodecs<T> extends HandCodec<T> {
  readonly kind: 'JSON';
  readonly zod: ZodType<T>;
  readonly jsonSchema: object;
  format(): Format;
  toPlain(value: T): unknown;
}

export interface Workload<T extends object = object> {
  readonly name: string;
  readonly value: T;
  readonly codecs: XmlCodecs<T> | JsonCodecs<T>;
}

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#xD;',
};

export function escape(text: string): string {
  return /[&<>\r]/.test(text) ? text.replace(/[&<>\r]/g, (character) => REFERENCES[character]) : text;
}

export function escapeAttribute(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (character) => REFERENCES[character]) : text;
}

/** Runs saxes with namespaces. `close` gets the text since the last start tag. */
export function parseWithSaxes(
  source: string,
  open: (tag: SaxesTagNS) => void,
  close?: (tag: SaxesTagNS, text: string) => void,
): void {
  const parser = new SaxesParser({ xmlns: true });
  let text = '';
  parser.on('opentag', (tag) => ((text = ''), open(tag)));
  if (close) {
    parser.on('text', (chunk) => (text += chunk));
    parser.on('closetag', (tag) => close(tag, text));
  }
  parser.write(source).close();
}

export function objectSchema(properties: Record<string, object>): object {
  return { type: 'object', properties };
}
