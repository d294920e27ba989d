import { reasonOf, type SerializationError } from '@datacontract/core';
import type { Place } from '@datacontract/generate';
import { createColors } from 'picocolors';

export const OK = 0;
/** A document or a schema is wrong. */
export const FAULTS = 1;
/** The command is wrong, or its module, or a file cannot be read or written. */
export const MISUSE = 2;

export class UsageError extends Error {}

/** Work that ends sooner shows no progress. */
const QUIET_MILLISECONDS = 300;
let showsProgress = false;

/** Says on a terminal what is being done, in one line that the next output replaces. */
export function progress(text: string): void {
  if (!process.stderr.isTTY || performance.now() < QUIET_MILLISECONDS) return;
  process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  showsProgress = true;
}

export function endProgress(): void {
  if (showsProgress) process.stderr.write('\r\x1b[K');
  showsProgress = false;
}

/** A document must not send escape sequences to a terminal, nor break a report's one line. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Writes `file:line:column: error: message`, the form that editors and CI services know. */
export function report(
  stream: NodeJS.WriteStream,
  severity: 'error' | 'warning',
  { file, line, column }: Place,
  message: string,
): void {
  const { bold, red, yellow } = createColors(stream.isTTY === true && stream.hasColors());
  const place = printable([file, line, column].filter((part) => part !== undefined).join(':'));
  endProgress();
  stream.write(`${bold(place)}: ${(severity === 'error' ? red : yellow)(severity)}: ${printable(message)}\n`);
}

export function reportFault(stream: NodeJS.WriteStream, file: string, fault: SerializationError): void {
  report(
    stream,
    'error',
    { file, line: fault.line, column: fault.column },
    `${fault.path}${fault.offset === undefined ? '' : ` (byte ${fault.offset})`}: ${reasonOf(fault)}`,
  );
}
