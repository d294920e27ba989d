import { Fault, type ReadWalk } from '@datacontract/core';
import type { Tag } from './dialects/dialect';
import { REFERENCE_KEY } from './plan';
import { CLOSE_BRACE, type JsonScanner } from './scanner';

/** The ids that writers make. */
const SERIAL = /^\d+$/;
const REFERENCES = /\$ref["']?\s*:\s*["']((?:[^"'\\]|\\.){0,1000})["']/g;

export function besideReference(): Fault {
  return new Fault(
    'bad-reference',
    `expected "${REFERENCE_KEY}" to stand alone in its object, found other keys`,
  );
}

/**
 * Tells our `$id` and `$ref` from the ordinary keys of those names that JSON Schema, OpenAPI and MongoDB have. Each
 * method looks at the value that comes next. For a type that `isTracked`, the keys are always ours.
 */
export class Metadata {
  private referenced: Set<string> | undefined;

  constructor(
    private readonly scanner: JsonScanner,
    private readonly walk: ReadWalk,
  ) {}

  isReference(isTracked: boolean): boolean {
    const id = this.scanner.peekTag();
    if (isTracked || id === undefined) return isTracked;
    return this.walk.knows(String(id)) || (SERIAL.test(String(id)) && this.walk.hasIds);
  }

  /** Whether a reference to no object has the form that writers give it, and stands alone, so that it is all there is. */
  isDangling(): boolean {
    const { scanner } = this;
    const { position, mark } = scanner;
    if (!SERIAL.test(String(scanner.peekTag()))) return false;
    scanner.skipValue();
    const isAlone = !scanner.continues(CLOSE_BRACE);
    [scanner.position, scanner.mark] = [position, mark];
    return isAlone;
  }

  isId(isTracked: boolean): boolean {
    const id = this.scanner.peekTag();
    if (isTracked || id === undefined) return isTracked;
    return SERIAL.test(String(id)) || this.isReferenced(id);
  }

  private isReferenced(id: Tag): boolean {
    this.referenced ??= new Set(Array.from(this.scanner.text.matchAll(REFERENCES), ([, text]) => text));
    return this.referenced.has(JSON.stringify(id).slice(1, -1)) || this.referenced.has(String(id));
  }
}
