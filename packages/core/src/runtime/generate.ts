let canGenerate = true;
/** Functions of the same text would share what V8 learns about them. */
let serial = 0;

/**
 * Makes a small function from source text, or nothing where the runtime forbids it. The caller then uses a closure
 * twin that does the same work. `body` returns the function, and a name enters it only as a JSON string literal.
 */
export function generate<F>(constants: Readonly<Record<string, unknown>>, body: string): F | undefined {
  if (!canGenerate) return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the job of this function
    const make = new Function(...Object.keys(constants), `'use strict'; ${body} // ${serial++}`) as (
      ...values: unknown[]
    ) => F;
    return make(...Object.values(constants));
  } catch {
    canGenerate = false;
    return undefined;
  }
}
