// The ways in which compilers call a decorator, each turned into one `Site`.
import type { ClassOf } from '../descriptor';
import { ContractError } from '../errors';
import { type Access, type ClassDeclaration, declare } from './declarations';

/** What a decorator stands on, the same in every mode. */
export interface Site {
  readonly declaration: ClassDeclaration;
  readonly kind: 'class' | 'method' | 'property';
  readonly key: string;
  readonly isStatic: boolean;
  /** Reaches the element on an instance, or on the class if it is static. */
  readonly get: (holder: object) => unknown;
  readonly privateAccess?: Access;
  readonly ranEarly?: boolean;
  readonly isAccessor?: boolean;
}

/** The one argument of a decorator in the proposal of 2018, which Next.js emits by default. */
interface Element2018 {
  readonly kind: 'class' | 'field' | 'method';
  readonly key?: string | symbol;
  readonly placement?: 'static' | 'prototype' | 'own';
  readonly descriptor?: PropertyDescriptor;
}

type Use = (site: Site) => void;

/** Counts the calls of decorators with arguments, and the uses that wait for their class. */
let clock = 0;
/** The members whose class is not known until its own decorator runs. */
const waiting: { readonly since: number; readonly use: (declaration: ClassDeclaration) => void }[] = [];

/** The time of a decorator's call with arguments, which follows the order of the source. */
export function tick(): number {
  return clock++;
}

function isContext(value: unknown): value is DecoratorContext {
  return typeof value === 'object' && value !== null && 'kind' in value && 'addInitializer' in value;
}

function isElement2018(value: unknown): value is Element2018 {
  return Object.prototype.toString.call(value) === '[object Descriptor]';
}

function siteAt(declaration: ClassDeclaration, key: unknown, isStatic: boolean, isMethod = false): Site {
  if (typeof key === 'symbol')
    declaration.problems.push(`${String(key)} cannot be decorated; use a string key`);
  return {
    declaration,
    kind: key === undefined ? 'class' : isMethod ? 'method' : 'property',
    key: String(key),
    isStatic,
    get: (holder) => (holder as Record<string, unknown>)[key as string],
  };
}

function standardSite(declaration: ClassDeclaration, context: DecoratorContext): Site {
  if (context.kind === 'class') return siteAt(declaration, undefined, true);
  const site = siteAt(declaration, context.name, context.static, context.kind === 'method');
  const access = context.private ? (context.access as Access) : undefined;
  return {
    ...site,
    get: access?.get ?? site.get,
    privateAccess: access,
    ranEarly: context.kind !== 'field',
    isAccessor: context.kind === 'accessor',
  };
}

function legacySite([target, key, descriptor]: readonly unknown[]): Site {
  const isStatic = typeof target === 'function';
  const owner = isStatic ? target : ((target as object).constructor as ClassOf);
  const isMethod = typeof (descriptor as PropertyDescriptor | undefined)?.value === 'function';
  return siteAt(declare(owner), key, isStatic, isMethod);
}

/**
 * tsc passes no metadata where `Symbol` is frozen. A class's decorator is called before its members' run, and runs after
 * them, which tells whose they are.
 */
function withoutMetadata(
  target: unknown,
  context: DecoratorContext,
  calledAt: number | undefined,
  use: Use,
): void {
  if (context.kind !== 'class')
    return void waiting.push({
      since: tick(),
      use: (declaration) => use(standardSite(declaration, context)),
    });
  const members = waiting.splice(0);
  if (members.some(({ since }) => since < (calledAt ?? Infinity))) {
    throw new ContractError([
      'This compiler or runtime passes decorators no metadata; give every class with decorated members a @DataContract(), with its parentheses, or use experimentalDecorators',
    ]);
  }
  const declaration = declare(target as ClassOf);
  for (const member of members) member.use(declaration);
  use(standardSite(declaration, context));
}

/** Tells `@Name` from `@Name(…)`. A lone class is a target only where it cannot be an argument. */
export function isApplication(args: readonly unknown[], takesClassArgument: boolean): boolean {
  const [first, second] = args;
  if (isContext(second) || isElement2018(first)) return true;
  if (typeof second !== 'string' && typeof second !== 'symbol')
    return typeof first === 'function' && second === undefined && !takesClassArgument;
  // A type or options before a name are arguments in the wrong order.
  if (typeof first === 'function') return args.length > 2 || !takesClassArgument;
  return typeof first === 'object' && first !== null && Object.hasOwn(first, 'constructor');
}

/** Gives `use` the site that a compiler's `args` stand for, as soon as its class is known. Returns what the compiler expects. */
export function atSite(args: readonly unknown[], calledAt: number | undefined, use: Use): unknown {
  const [target, context] = args;
  if (isElement2018(target)) {
    const { kind, key, placement, descriptor } = target;
    const finisher = (owner: ClassOf): void =>
      use(
        siteAt(
          declare(owner),
          key,
          kind === 'class' || placement === 'static',
          typeof descriptor?.value === 'function',
        ),
      );
    return { ...target, finisher };
  }
  if (!isContext(context)) return use(legacySite(args));
  return context.metadata
    ? use(standardSite(declare(context.metadata), context))
    : withoutMetadata(target, context, calledAt, use);
}
