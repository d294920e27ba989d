// What compiled code and the general paths agree on.

/** What a compiled reader gives for input that is not in a form it knows. It has then taken nothing, and run no user code. */
export const MISS: unique symbol = Symbol('miss');

/** Deeper values go the general way, whose use of the call stack is known. */
const MAX_LEVEL = 64;
/** The most levels that one compiled function enters, and so need not check. */
export const OWN_LEVELS = 4;

/** The deepest level at which compiled code may start. */
export function levelLimitOf({ maxDepth }: { readonly maxDepth: number }): number {
  return Math.min(maxDepth - OWN_LEVELS, MAX_LEVEL);
}
