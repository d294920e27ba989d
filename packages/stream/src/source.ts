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
  /** Once the source has ended by itself. */
  release(): void;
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
    const release = (): void => reader.releaseLock();
    return { next: () => reader.read(), release, close: () => reader.cancel().finally(release) };
  }
  const iterator =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  return {
    next: () => iterator.next(),
    release: () => undefined,
    close() {
      // The iterator of a Node stream that is stalled, or not yet started, would leave it open. A server's request is
      // left to its iterator, which spares the socket that the answer needs.
      const isRequest = 'httpVersion' in source && 'method' in source && typeof source.method === 'string';
      if ('pipe' in source && 'destroy' in source && !isRequest) (source.destroy as () => void)();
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
export class Intake<T> implements AsyncIterable<T> {
  private puller: Puller<T> | undefined;
  private state: 'idle' | 'waiting' | 'done' = 'idle';
  private readonly onAbort = (): void => void this.close().catch(() => undefined);

  constructor(
    private readonly source: StreamSource<T>,
    readonly signal: AbortSignal | undefined,
  ) {
    if (signal?.aborted) this.onAbort();
    else signal?.addEventListener('abort', this.onAbort);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T, void> {
    const { signal } = this;
    try {
      for (;;) {
        signal?.throwIfAborted();
        const puller = (this.puller ??= pullerOf(this.source));
        this.state = 'waiting';
        const { done, value } = await (signal ? unlessAborted(puller.next(), signal) : puller.next());
        signal?.throwIfAborted();
        this.state = done ? 'done' : 'idle';
        if (done) return puller.release();
        yield value as T;
      }
    } finally {
      await this.close();
    }
  }

  /** Makes `results` close the source even where it is left before its start, when no `finally` of its own runs. */
  closedBy<Result>(results: AsyncGenerator<Result, void>): AsyncGenerator<Result, void> {
    const [leave, fail] = [results.return.bind(results), results.throw.bind(results)];
    return Object.assign(results, {
      return: () => leave().finally(() => this.close()),
      throw: (error: unknown) => fail(error).finally(() => this.close()),
    });
  }

  private async close(): Promise<void> {
    const { state } = this;
    this.state = 'done';
    this.signal?.removeEventListener('abort', this.onAbort);
    if (state === 'done') return;
    const closing = Promise.resolve((this.puller ??= pullerOf(this.source)).close());
    // A source that is stalled may never answer, and one that has failed has said so already.
    if (state === 'waiting') closing.catch(() => undefined);
    else await closing;
  }
}
