import { type ClassOf, isType } from '../descriptor';
import { ContractError } from '../errors';
import { isPlainObject } from '../guards';
import { lookAlike } from '../runtime/look-alike';
import {
  type Access,
  type ClassDeclaration,
  declare,
  type GivenType,
  type MemberDeclaration,
} from './declarations';

/** What a decorator stands on, the same in standard and in legacy mode. */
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

type Recorder = (site: Site, args: readonly unknown[], calledAt: number | undefined) => void;

let calls = 0;

function isContext(value: unknown): value is DecoratorContext {
  return typeof value === 'object' && value !== null && 'kind' in value && 'addInitializer' in value;
}

function standardSite(context: DecoratorContext): Site {
  if (!context.metadata) {
    throw new ContractError([
      'This compiler passes decorators no metadata; use TypeScript 5.2 or later, or experimentalDecorators',
    ]);
  }
  const declaration = declare(context.metadata);
  if (context.kind === 'class') return legacySite(declaration, undefined, true);
  const site = legacySite(declaration, context.name, context.static, context.kind === 'method');
  const access = context.private ? (context.access as Access) : undefined;
  return {
    ...site,
    get: access?.get ?? site.get,
    privateAccess: access,
    ranEarly: context.kind !== 'field',
    isAccessor: context.kind === 'accessor',
  };
}

function legacySite(declaration: ClassDeclaration, key: unknown, isStatic: boolean, isMethod = false): Site {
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

function siteOf([target, second, descriptor]: readonly unknown[]): Site {
  if (isContext(second)) return standardSite(second);
  const isStatic = typeof target === 'function';
  const owner = isStatic ? target : ((target as object).constructor as ClassOf);
  const isMethod = typeof (descriptor as PropertyDescriptor | undefined)?.value === 'function';
  return legacySite(declare(owner), second, isStatic, isMethod);
}

/** Tells `@Name` from `@Name(…)`. A lone class is a target only where it cannot be an argument. */
function isApplication([first, second]: readonly unknown[], takesClassArgument: boolean): boolean {
  if (isContext(second)) return true;
  const isKey = typeof second === 'string' || typeof second === 'symbol';
  if (isKey) return typeof first === 'function' || (typeof first === 'object' && first !== null);
  return typeof first === 'function' && second === undefined && !takesClassArgument;
}

/** Makes a decorator that works in both modes, with or without parentheses. It only records. */
export function decorator<Signature>(record: Recorder, takesClassArgument: boolean): Signature {
  return ((...args: unknown[]) => {
    if (isApplication(args, takesClassArgument)) return record(siteOf(args), [], undefined);
    const calledAt = calls++;
    return (...target: unknown[]) => record(siteOf(target), args, calledAt);
  }) as Signature;
}

export function classDecorator<Signature>(
  name: string,
  record: (declaration: ClassDeclaration, args: readonly unknown[]) => void,
  takesClassArgument = false,
): Signature {
  return decorator((site, args) => {
    if (site.kind === 'class') record(site.declaration, args);
    else site.declaration.problems.push(`@${name} belongs on a class, not on ${site.key}`);
  }, takesClassArgument);
}

/** The declaration of the property that a decorator stands on, unless it cannot be a member. */
export function memberAt(
  site: Site,
  name: string,
  calledAt: number | undefined,
): MemberDeclaration | undefined {
  if (site.kind !== 'property' || site.isStatic) {
    const found =
      site.kind === 'class'
        ? 'the class or a constructor parameter; list those in the option members'
        : `${site.isStatic ? 'static' : 'the method'} ${site.key}`;
    site.declaration.problems.push(
      `@${name} belongs on an instance field, accessor or getter, not on ${found}`,
    );
    return undefined;
  }
  const member = site.declaration.member(site.key);
  member.access = site.privateAccess && { ...member.access, ...site.privateAccess };
  member.ranEarly = site.ranEarly ?? false;
  member.isAccessor = site.isAccessor ?? false;
  member.calledAt = calledAt ?? member.calledAt;
  return member;
}

export interface MemberSyntax {
  /** The options that may be given by position, in their order. */
  readonly leading?: readonly ('order' | 'name')[];
  /** The other options, apart from `type`. */
  readonly options?: readonly string[];
}

export function memberDecorator<Signature, Options>(
  name: string,
  syntax: MemberSyntax,
  record: (member: MemberDeclaration, options: Options, type: GivenType | undefined) => void,
): Signature {
  return decorator((site, args, calledAt) => {
    const member = memberAt(site, name, calledAt);
    if (!member) return;
    const given = readArguments(args, syntax.leading ?? []);
    const known = [...(syntax.leading ?? []), ...(syntax.options ?? []), 'type'];
    site.declaration.problems.push(...unknownOptions(`@${name} on ${site.key}`, given, known));
    const { type, ...options } = given;
    record(member, options as Options, 'type' in given ? { type } : undefined);
  }, true);
}

/** Gathers optional leading arguments and a last type or options object into one object. */
export function readArguments(args: readonly unknown[], leading: readonly string[]): Record<string, unknown> {
  const given: Record<string, unknown> = {};
  const rest = [...args];
  for (const option of leading) {
    if (typeof rest[0] === (option === 'order' ? 'number' : 'string')) given[option] = rest.shift();
    else if (rest[0] === undefined && rest.length > 1) rest.shift();
  }
  if (rest.length === 0) return given;
  return isPlainObject(rest[0]) && !isType(rest[0]) ? { ...rest[0], ...given } : { ...given, type: rest[0] };
}

/** A misspelt option would otherwise be ignored in silence wherever no compiler checks the call. */
export function unknownOptions(subject: string, given: object, known: readonly string[]): string[] {
  return Object.keys(given)
    .filter((option) => !known.includes(option))
    .map((option) => {
      const meant = lookAlike(option, known);
      return `${subject} has no option "${option}"${meant ? `; did you mean "${meant}"?` : ''}`;
    });
}
