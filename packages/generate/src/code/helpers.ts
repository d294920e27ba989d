import type { Helper } from './expressions';

const TEXT_IMPORTS = [
  'type Descriptor',
  'fromInvariantString',
  'type Infer',
  't',
  'toInvariantString',
  'type Type',
];

/** What a generated file holds ahead of its classes, where they need it. */
export const HELPERS: Readonly<
  Record<Helper, { readonly imports: readonly string[]; readonly code: string }>
> = {
  Later: {
    imports: [],
    code: `/** Keeps emitDecoratorMetadata from reading a class before it exists. */
type Later<T> = T;`,
  },
  Values: {
    imports: [],
    code: `/** The properties of T, of which those with a default may be left out. */
type Values<T, Defaulted extends keyof T> = Omit<T, Defaulted> & Partial<Pick<T, Defaulted>>;`,
  },
  spaced: {
    imports: TEXT_IMPORTS,
    code: `/** An xs:list: the items' texts with spaces between. */
function spaced<S extends Type>(item: S): Descriptor<Infer<S>[]> {
  return t.surrogate(t.string, {
    to: (items: Infer<S>[]) => items.map((value) => toInvariantString(value, item)).join(' '),
    from: (text) => (text.match(/\\S+/g) ?? []).map((word) => fromInvariantString(item, word)),
  });
}`,
  },
  orDefault: {
    imports: TEXT_IMPORTS,
    code: `/** An element that is empty stands for its default. */
function orDefault<S extends Type>(type: S, fallback: string): Descriptor<Infer<S>> {
  return t.surrogate(t.string, {
    to: (value: Infer<S>) => toInvariantString(value, type),
    from: (text) => fromInvariantString(type, (Object.is(type, t.string) ? text : text.trim()) || fallback),
  });
}`,
  },
};
