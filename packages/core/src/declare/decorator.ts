import { isType } from '../descriptor';
import { describe } from '../fault';
import { isPlainObject } from '../guards';
import { lookAlike } from '../runtime/look-alike';
import type { ClassDeclaration, GivenType, MemberDeclaration } from './declarations';
import { atSite, isApplication, type Site, tick } from './sites';

type Recorder = (site: Site, args: readonly unknown[], calledAt: number | undefined) => void;

/** Makes a decorator that works in every mode, with or without parentheses. It only records. */
export function decorator<Signature>(record: Recorder, takesClassArgument: boolean): Signature {
  return ((...args: unknown[]) => {
    if (isApplication(args, takesClassArgument))
      return atSite(args, undefined, (site) => record(site, [], undefined));
    const calledAt = tick();
    return (...target: unknown[]) => atSite(target, calledAt, (site) => record(site, args, calledAt));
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
    const given = readArguments(args, syntax.leading ?? [], (surplus) => {
      const usage = `@${name}(${[...(syntax.leading ?? []), 'type'].join(', ')})`;
      site.declaration.problems.push(
        `@${name} on ${site.key} has ${describe(surplus)} after its type or options; write ${usage} in that order, or one options object with type`,
      );
    });
    const known = [...(syntax.leading ?? []), ...(syntax.options ?? []), 'type'];
    site.declaration.problems.push(...unknownOptions(`@${name} on ${site.key}`, given, known));
    const { type, ...options } = given;
    record(member, options as Options, 'type' in given ? { type } : undefined);
  }, true);
}

/** Gathers optional leading arguments and a last type or options object into one object. `onSurplus` gets what follows that. */
export function readArguments(
  args: readonly unknown[],
  leading: readonly string[],
  onSurplus?: (surplus: unknown) => void,
): Record<string, unknown> {
  const given: Record<string, unknown> = {};
  const rest = [...args];
  for (const option of leading) {
    if (typeof rest[0] === (option === 'order' ? 'number' : 'string')) given[option] = rest.shift();
    else if (rest[0] === undefined && rest.length > 1) rest.shift();
  }
  if (rest.length === 0) return given;
  if (rest[1] !== undefined) onSurplus?.(rest[1]);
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
