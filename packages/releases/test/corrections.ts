/**
 * Where a later release corrects what a frozen command prints. Each entry has the frozen folder, the wrong text, the
 * right text and the reason. docs/upgrading.md tells users of those that change a value.
 */
export const corrections: { folder: string; wrong: string; right: string; reason: string }[] = [];
