// The likely causes of faults that the build or the loader brings about, and not the program or the document.

/** For a class or a descriptor that only looks like the expected one. */
export const LOADED_TWICE =
  'it may come from a reloaded module, or from a second copy of datacontract-ts (npm ls datacontract-ts shows that); load each once';

export const LIST_CURE = 'for a list, declare the type with t.array';

/** Minifiers make names such as `t`, `Ke` and `p3`, and bundlers such as `_Note` and `Note$1`. */
const MADE_UP_NAME = /^(?:[a-z_$][\w$]?\d*|[A-Z][\w$]?\d*|_[A-Z]\w*|\w+\$\d+)$/;

/** The end of a message about class names that do not match, if one of them looks made up by a build. */
export function minifierHint(names: readonly string[]): string {
  return names.some((name) => MADE_UP_NAME.test(name))
    ? "; if a minifier has renamed the class, give it a name: @DataContract({ name: '…' })"
    : '';
}
