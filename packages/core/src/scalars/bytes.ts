import { mismatch } from '../fault';
import { isBytes } from '../guards';
import type { TextType } from '../model/types';
import { scalar } from './scalar';

/** Small enough for an argument list. */
const CHUNK_LENGTH = 8192;

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK_LENGTH) {
    binary += Reflect.apply(
      String.fromCharCode,
      undefined,
      bytes.subarray(start, start + CHUNK_LENGTH),
    ) as string;
  }
  return btoa(binary);
}

function fromBase64(text: string): Uint8Array {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    throw mismatch('base64 text', text);
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase();
}

function fromHex(text: string): Uint8Array {
  if (text.length % 2 !== 0 || /[^\da-f]/i.test(text)) throw mismatch('pairs of hexadecimal digits', text);
  return Uint8Array.from({ length: text.length / 2 }, (_, index) =>
    parseInt(text.slice(index * 2, index * 2 + 2), 16),
  );
}

const common = { expected: 'a Uint8Array', accepts: isBytes };

export const bytes: TextType = scalar('bytes', { ...common, format: toBase64, parse: fromBase64 });
export const hexBinary: TextType = scalar('hexBinary', { ...common, format: toHex, parse: fromHex });
