/** Joins into one piece. `+` would leave a tree, which every document that holds it would have to walk again. */
export function flat(...parts: readonly string[]): string {
  return parts.join('');
}
