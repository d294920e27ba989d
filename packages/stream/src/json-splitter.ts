import { Fault, limitsOf, overLimit, quote, type Reading, type RootModel } from '@datacontract/core';
import {
  type DocumentPlan,
  type JsonOptions,
  type JsonScanner,
  planFor,
  readJson,
  scannerFor,
  VALUES_KEY,
} from '@datacontract/json';
import { JsonInput, MORE, type Waiting } from './json-input';
import { Path } from './path';
import type { Splitter, Window } from './window';

/** Yields the items, and `MORE` where the text has run out. */
type Items = Generator<unknown, void>;

/** Follows the path, and cuts the items out. Each is then read as a document of its own. */
export class JsonSplitter implements Splitter {
  private readonly input: JsonInput;
  private readonly path: Path;
  private readonly plan: DocumentPlan;
  private readonly maxDepth: number;
  private readonly items: Items;

  constructor(
    private readonly window: Window,
    model: RootModel,
    private readonly options: JsonOptions,
    steps: readonly string[],
  ) {
    this.maxDepth = limitsOf(options).maxDepth;
    this.input = new JsonInput(options.strict ?? false, this.maxDepth);
    this.path = new Path(steps, options.strict ?? false);
    this.plan = planFor(model, options);
    this.items = options.lines ? this.lines() : this.document();
  }

  *feed(piece: string | undefined): Iterable<unknown> {
    const { input, window } = this;
    input.add(piece);
    try {
      for (let next = this.items.next(); !next.done && next.value !== MORE; next = this.items.next())
        yield next.value;
    } catch (error) {
      throw error instanceof Fault ? window.error(error, input.offset) : error;
    }
    window.keepFrom(input.start ?? input.offset);
  }

  private readonly read = (text: string, reading: Reading): unknown =>
    readJson(this.plan, text, this.options, reading);

  private *lines(): Items {
    const { input, window } = this;
    while (yield* input.hasMore()) {
      const start = yield* input.passLine();
      if (this.scan(start, (scanner) => scanner.peek()) < 0) continue;
      if (window.count === 0) this.checkFirstLine(start);
      yield window.item(start, input.offset, this.read);
    }
  }

  /** Throws if the line shows that the file is one document. */
  private checkFirstLine(start: number): void {
    const line = this.window.slice(start, this.input.offset).trim();
    const isOpen = /[[{,]$/.test(line);
    const { value, variants } = this.plan.root;
    const isArray =
      line.startsWith('[') &&
      (isOpen || (value.kind === 'object' && !variants?.all.some((one) => one.value.kind !== 'object')));
    if (!isArray && line !== '{') return;
    const found = isArray
      ? 'one array; drop lines'
      : 'one indented object; drop lines, and give the key of the items as path';
    throw this.window.error(
      new Fault('syntax', `expected one item on each line, found that the file is ${found}`),
      start,
    );
  }

  private *document(): Items {
    const first = yield* this.input.peek();
    scannerFor(this.plan, first, this.options).checkStart();
    yield* this.follow(0);
    if (yield* this.input.peek()) throw yield* this.input.unexpected('the end of the document');
    this.path.checkReached(this.path.steps.length);
  }

  /** Reads the value that `depth` steps of the path lead to. */
  private *follow(depth: number): Items {
    const { input, path } = this;
    const first = yield* input.peek();
    if (depth < path.steps.length) {
      if (first !== '{')
        throw yield* this.wrongKind(`an object that holds ${quote(path.steps[depth])}`, depth);
      return yield* this.entries('}', (key) =>
        path.matches(depth, key) ? this.follow(depth + 1) : this.skip(1),
      );
    }
    if (first === '[') return yield* this.entries(']', () => this.item());
    const fault = yield* this.wrongKind(
      'an array',
      depth,
      '; give the key of the items as path, or set lines',
    );
    // With references, .NET wraps a list in an object.
    let isWrapped = false;
    if (first === '{' && this.options.dialect) {
      yield* this.entries('}', (key) => {
        if (!key.startsWith('$')) throw fault;
        if (key !== VALUES_KEY || isWrapped) return this.skip(1);
        isWrapped = true;
        return this.values();
      });
    }
    if (!isWrapped) throw fault;
  }

  private *values(): Items {
    if ((yield* this.input.peek()) !== '[') throw yield* this.input.unexpected('an array');
    yield* this.entries(']', () => this.item());
  }

  private *wrongKind(expected: string, depth: number, cure = ''): Waiting<Fault> {
    const { message } = yield* this.input.unexpected(expected);
    return new Fault(depth === 0 ? 'wrong-root' : 'invalid-value', message + cure);
  }

  private *item(): Items {
    const start = yield* this.input.passValue('a value');
    yield this.window.item(start, this.input.offset, this.read);
  }

  /** Checks a value beside the path, piece by piece, since it may be as large as the items together. */
  private *skip(depth: number): Items {
    const first = yield* this.input.peek();
    if (first === '{' || first === '[') {
      if (depth > this.maxDepth) throw overLimit('maxDepth', this.maxDepth);
      return yield* this.entries(first === '{' ? '}' : ']', () => this.skip(depth + 1));
    }
    this.scan(yield* this.input.passValue('a value'), (scanner) => scanner.checkRest());
  }

  private *entries(close: '}' | ']', readValue: (key: string) => Items): Items {
    const { input } = this;
    input.take();
    for (let next = yield* input.peek(); next !== close;) {
      yield* readValue(close === '}' ? yield* this.key() : '');
      next = yield* input.peek();
      if (next === close) break;
      if (next !== ',') throw yield* input.unexpected(`"," or "${close}"`);
      input.take();
      next = this.options.strict ? '' : yield* input.peek();
    }
    input.take();
  }

  private *key(): Waiting<string> {
    const { input } = this;
    const key = this.scan(
      yield* input.passValue('a key in double quotes'),
      (scanner) => scanner.readKey(),
      ':',
    );
    if ((yield* input.peek()) !== ':') throw yield* input.unexpected('":"');
    input.take();
    return key;
  }

  /** Lets the scanner judge the text from `start` to the position. */
  private scan<T>(start: number, use: (scanner: JsonScanner) => T, suffix = ''): T {
    const scanner = scannerFor(this.plan, this.window.slice(start, this.input.offset) + suffix, this.options);
    try {
      return use(scanner);
    } catch (fault) {
      throw this.window.error(fault, Math.min(start + scanner.mark, this.input.offset));
    }
  }
}
