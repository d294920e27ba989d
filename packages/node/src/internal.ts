// What the other packages need of this one, whose main entry is public.
export { formatOfExtension } from './formats';
export { replaceSync } from './replacement';
