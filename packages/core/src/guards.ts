// `instanceof` fails for values from another realm (an iframe, a vm context, jest), so the tag decides too.
function hasTag(value: unknown, tag: string): boolean {
  return typeof value === 'object' && Object.prototype.toString.call(value) === tag;
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || hasTag(value, '[object Date]');
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || hasTag(value, '[object Uint8Array]');
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || hasTag(value, '[object Map]');
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || hasTag(value, '[object Set]');
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return (
    typeof (value as Partial<Promise<unknown>> | undefined)?.then === 'function' &&
    hasTag(value, '[object Promise]')
  );
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** An instance of a class that extends no built-in one. */
export function isOrdinaryInstance(value: unknown): value is object {
  return hasTag(value, '[object Object]') && !isPlainObject(value);
}

/** Adds a key that came from a document. Plain assignment would let `__proto__` replace the prototype. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key in target) {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    target[key] = value;
  }
}

export function isNameList(value: unknown): value is readonly string[] {
  return Array.isArray(value) && value.every((name) => typeof name === 'string');
}
