import { noDocument } from '@datacontract/core';
import { SyntaxFault } from './syntax';

const DECLARATION = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']*)["']/;

export function declaredEncoding(head: string): string | undefined {
  return DECLARATION.exec(head)?.[1];
}

/** The length of the blank lines before a declaration, which XML forbids and people leave. */
export function declarationOffset(text: string): number {
  return /^[ \t\r\n]+(?=<\?xml\s)/.exec(text)?.[0].length ?? 0;
}

/** Says what a text is, if its start shows that it is no XML. */
export function prologFault(text: string, isStrict: boolean): SyntaxFault | undefined {
  const offset = text.search(/[^ \t\r\n]/);
  const first = offset < 0 ? undefined : text[offset];
  const reason =
    first === '{' || first === '['
      ? 'expected XML, found what looks like JSON; read it with json()'
      : isStrict && declarationOffset(text) > 0
        ? 'expected the declaration at the very start, found white space before it, which strict refuses'
        : noDocument(first, 'XML')?.message;
  return reason === undefined ? undefined : new SyntaxFault(reason, Math.max(offset, 0));
}
