import {
  asCodecFormat,
  BinaryFormat,
  type Bytes,
  checkOptions,
  describe,
  Fault,
  type Format,
  type FormatOptions,
  type Framing,
  type Infer,
  isBytes,
  limitsOf,
  modelOf,
  type OptionRule,
  type Readable,
  type Type,
  WriteWalk,
} from '@datacontract/core';
import { JsonFormat } from '@datacontract/json';
import { asXmlFormat, declaredEncoding } from '@datacontract/xml';
import { TextChunks } from './chunks';
import { type Joiner, jsonJoiner, xmlJoiner } from './joiners';
import { JsonSplitter } from './json-splitter';
import { checkSource, Intake, type StreamSource } from './source';
import { type Splitter, Window } from './window';
import { XmlSplitter } from './xml-splitter';

export interface StreamOptions {
  /** The way to the items: `'Batch/Orders/Order'` in XML, `'Orders'` in JSON. Without it, the root's children. */
  readonly path?: string;
  readonly signal?: AbortSignal;
}

const OPTIONS: Readonly<Record<keyof StreamOptions, OptionRule>> = {
  path: [
    "names with slashes between, such as 'Batch/Order',",
    (value) => typeof value === 'string' && /^[^/]+(?:\/[^/]+)*$/.test(value),
  ],
  signal: ['an AbortSignal', (value) => 'aborted' in Object(value)],
};

const FORMATS = 'xml(), json() or protobuf() for a stream';

function stepsOf(verb: string, source: unknown, format: Format<unknown>, options: StreamOptions): string[] {
  checkSource(source);
  asCodecFormat(format);
  checkOptions(verb, options, OPTIONS);
  if (options.path && format instanceof JsonFormat && format.options.lines)
    throw new TypeError(`${verb} takes no path for JSON Lines`);
  if (options.path && format instanceof BinaryFormat)
    throw new TypeError(`${verb} takes no path for a binary format`);
  return options.path?.split('/') ?? [];
}

function through<Result>(
  source: StreamSource<unknown>,
  { signal }: StreamOptions,
  work: (intake: Intake<unknown>) => AsyncGenerator<Result, void>,
): AsyncGenerator<Result, void> {
  const intake = new Intake(source, signal);
  return intake.closedBy(work(intake));
}

async function* readItems(
  intake: Intake<unknown>,
  chunks: TextChunks,
  window: Window,
  splitter: Splitter,
): AsyncGenerator<unknown, void> {
  const { signal } = intake;
  function* itemsIn(pieces: Iterable<string | undefined>): Generator<unknown> {
    try {
      for (const piece of pieces) {
        window.text += piece ?? '';
        for (const item of splitter.feed(piece)) {
          yield item;
          signal?.throwIfAborted();
        }
      }
    } catch (error) {
      throw error instanceof Fault ? window.error(error, window.end) : error;
    }
  }
  for await (const chunk of intake) for (const item of itemsIn(chunks.of(chunk))) yield item;
  for (const pieces of [chunks.rest(), [undefined]]) for (const item of itemsIn(pieces)) yield item;
}

async function* readFrames(intake: Intake<unknown>, framing: Framing): AsyncGenerator<unknown, void> {
  const { signal } = intake;
  for await (const chunk of intake) {
    if (!isBytes(chunk)) throw new TypeError(`expected Uint8Arrays to read, found ${describe(chunk)}`);
    for (const item of framing.read(chunk)) {
      yield item;
      signal?.throwIfAborted();
    }
  }
  yield* framing.read(undefined);
}

/** Reads the items of a document one by one, as they are asked for. Leaving the loop closes the source. */
export function deserializeStream<S extends Type>(
  type: S,
  source: StreamSource<string | Uint8Array> | Uint8Array,
  format: Format<unknown>,
  options: StreamOptions = {},
): AsyncIterableIterator<Infer<S>> {
  const steps = stepsOf('deserializeStream', source, format, options);
  const model = modelOf(type);
  const pieces = typeof source === 'string' || isBytes(source) ? [source] : source;
  if (format instanceof BinaryFormat) {
    const framing = format.framingFor(model);
    return through(pieces, options, (intake) => readFrames(intake, framing)) as AsyncGenerator<Infer<S>>;
  }
  const own = asCodecFormat(format).options;
  const window = new Window(model.label, limitsOf(own).maxBytes);
  const [splitter, chunks] =
    format instanceof JsonFormat
      ? [new JsonSplitter(window, model, format.options, steps), new TextChunks(own.encoding)]
      : [
          new XmlSplitter(window, model, asXmlFormat(format, FORMATS).options, steps),
          new TextChunks(own.encoding, declaredEncoding),
        ];
  return through(pieces, options, (intake) => readItems(intake, chunks, window, splitter)) as AsyncGenerator<
    Infer<S>
  >;
}

async function* writeItems(
  items: AsyncIterable<unknown>,
  joiner: Joiner,
  label: string,
  options: FormatOptions,
): AsyncGenerator<string, void> {
  let index = 0;
  let lastId = 0;
  for await (const item of items) {
    const walk = new WriteWalk(`${label}[${index++}]`, options);
    walk.lastId = lastId;
    yield walk.run(() => joiner.item(item, walk));
    lastId = walk.lastId;
  }
  const end = joiner.end();
  if (end !== '') yield end;
}

async function* writeFrames(items: AsyncIterable<unknown>, framing: Framing): AsyncGenerator<Bytes, void> {
  for await (const item of items) yield framing.write(item);
}

/** Writes a document of `items` in chunks, and takes the next item only when the next chunk is asked for. */
export function serializeStream<S extends Type, Output = string>(
  type: S,
  items: StreamSource<Readable<Infer<S>>>,
  format: Format<Output>,
  options: StreamOptions = {},
): AsyncIterableIterator<Output> {
  const steps = stepsOf('serializeStream', items, format, options);
  if (format instanceof BinaryFormat) {
    const framing = format.framingFor(modelOf(type));
    return through(items, options, (intake) => writeFrames(intake, framing)) as AsyncGenerator<Output>;
  }
  const joiner =
    format instanceof JsonFormat
      ? jsonJoiner(type, format.options, steps)
      : xmlJoiner(type, asXmlFormat(format, FORMATS).options, steps);
  return through(items, options, (intake) =>
    writeItems(intake, joiner, modelOf(type).label, asCodecFormat(format).options),
  ) as AsyncGenerator<Output>;
}
