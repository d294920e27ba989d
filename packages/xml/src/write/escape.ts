/* eslint-disable no-control-regex -- finding control characters is this file's job */
import { Escaper, Fault } from '@datacontract/core';

export const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/u;
const TEXT_TO_CHECK = /[&<>\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]/;
const ATTRIBUTE_TO_CHECK = /[&<>"\0-\x1f\ud800-\udfff\ufffe\uffff]/;
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

export function showCharacter(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function checked(text: string, pattern = FORBIDDEN): string {
  const forbidden = pattern.exec(text);
  if (!forbidden) return text;
  throw new Fault(
    'invalid-character',
    `expected text that XML can hold, found ${showCharacter(forbidden[0])} at index ${forbidden.index}; store such data as bytes`,
  );
}

function referenceTo(character: string): string {
  return REFERENCES[character] ?? `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
}

// A reader turns a literal CR into LF, and in an attribute a tab or line break into a space.
export function escapeText(text: string): string {
  return TEXT_TO_CHECK.test(text) ? checked(text).replace(/[&<>\r]/g, referenceTo) : text;
}

/** Writes control characters as references, which XML 1.0 forbids and DataContractSerializer reads. */
export function escapeAnyText(text: string): string {
  if (!TEXT_TO_CHECK.test(text)) return text;
  checked(text, /\p{Surrogate}/u);
  return text.replace(/[&<>\0-\x08\x0b-\x1f\ufffe\uffff]/g, referenceTo);
}

export function escapeAttribute(text: string): string {
  return ATTRIBUTE_TO_CHECK.test(text) ? checked(text).replace(/[&<>"\r\n\t]/g, referenceTo) : text;
}

export const IN_ATTRIBUTE = Escaper.of(escapeAttribute);

/** A section cannot hold `]]>` or keep a CR, so it is broken there. */
export function asCdata(text: string): string {
  if (text === '') return '';
  return `<![CDATA[${checked(text).replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#xD;<![CDATA[')}]]>`;
}
