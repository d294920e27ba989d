// What compiled code and the general paths agree on.

/** What a compiled reader gives for input that is not in a form it knows. It has then taken nothing, and run no user code. */
export const MISS: unique symbol = Symbol('miss');

/** Deeper values go the general way, whose use of the call stack is known. */
export const MAX_LEVEL = 64;
/** Each variable takes room on the call stack, at each level of a recursive contract. */
const MAX_VARIABLES = 4096;
/** The most levels that one compiled function enters, and so need not check. */
export const OWN_LEVELS = 4;

/** The deepest level at which compiled code may start. */
export function levelLimitOf({ maxDepth }: { readonly maxDepth: number }): number {
  return Math.min(maxDepth - OWN_LEVELS, MAX_LEVEL);
}

/** The same for a function with so many variables. */
export function levelLimitFor(variables: number): number {
  return Math.min(Math.floor(MAX_VARIABLES / variables), MAX_LEVEL);
}
