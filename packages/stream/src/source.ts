import { describe } from '@datacontract/core';

/** The part of a web `ReadableStream` that is used. Not every browser can iterate over one. */
export interface WebStream<T> {
  getReader(): {
    read(): Promise<{ done: boolean; value?: T }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A Node stream is an async iterable. */
export type StreamSource<T> = AsyncIterable<T> | Iterable<T> | WebStream<T>;

interface Puller<T> {
  next(): Promise<{ done?: boolean; value?: T }> | { done?: boolean; value?: T };
  close(): unknown;
}

export function checkSource(source: unknown): void {
  const holder = Object(source) as object;
  if (![Symbol.asyncIterator, Symbol.iterator, 'getReader'].some((key) => key in holder))
    throw new TypeError(`expected a stream or an iterable, found ${describe(source)}`);
}

function pullerOf<T>(source: StreamSource<T>): Puller<T> {
  if ('getReader' in source) {
    const reader = source.getReader();
    return { next: () => reader.read(), close: () => reader.cancel().finally(() => reader.releaseLock()) };
  }
  const iterator =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  return {
    next: () => iterator.next(),
    close() {
      // The iterator of a Node stream that is stalled, or not yet started, would leave it open.
      if ('pipe' in source && 'destroy' in source) (source.destroy as () => void)();
      return iterator.return?.();
    },
  };
}

/** Unlike `Promise.race`, it leaves nothing behind on a signal that lives long. */
function unlessAborted<T>(work: T | Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    signal.addEventListener('abort', abort);
    void Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Takes one value at a time, as it is asked for. However it ends early, it closes the source. */
export async function* pull<T>(
  source: StreamSource<T>,
  signal: AbortSignal | undefined,
): AsyncGenerator<T, void> {
  const puller = pullerOf(source);
  let state: 'waiting' | 'idle' | 'done' = 'idle';
  try {
    for (;;) {
      signal?.throwIfAborted();
      state = 'waiting';
      const { done, value } = await (signal ? unlessAborted(puller.next(), signal) : puller.next());
      state = done ? 'done' : 'idle';
      if (done) return;
      yield value as T;
    }
  } finally {
    // A source that is stalled may never answer, and one that has failed has said so already.
    if (state === 'waiting') Promise.resolve(puller.close()).catch(() => undefined);
    else if (state === 'idle') await puller.close();
  }
}
