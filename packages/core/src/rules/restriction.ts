import { unknownOptions } from '../declare/decorator';
import type { ForeignSchema, Rules } from '../declare/rules';
import { describe, Fault, userFault } from '../fault';
import { isPlainObject } from '../guards';
import type { TypeModel } from '../model/types';
import { synchronous } from '../runtime/user-code';
import { type Limit, LIMITS } from './limits';

/** What one `t.restrict` demands. */
export interface Restriction {
  readonly rules: Rules;
  readonly schema: ForeignSchema | undefined;
  readonly limits: readonly Limit[];
  /** Runs the user's own check, if there is one. */
  readonly objection: ((value: unknown) => Fault | undefined) | undefined;
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

function isForeignSchema(given: unknown): given is ForeignSchema {
  return typeof (given as Partial<ForeignSchema> | undefined)?.['~standard']?.validate === 'function';
}

function messageOfSchema(schema: ForeignSchema): (value: unknown) => unknown {
  const textOf = ({ message, path = [] }: Issue): string =>
    [path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.'), message]
      .filter(Boolean)
      .join(': ');
  return (value) => {
    const result = synchronous(schema['~standard'].validate(value), 'callback-failed', 'the schema');
    return (result as { issues?: readonly Issue[] }).issues?.map(textOf).join('; ');
  };
}

function objectionBy(check: (value: unknown) => unknown): Restriction['objection'] {
  return (value) => {
    let message: unknown;
    try {
      message = check(value);
    } catch (cause) {
      throw cause instanceof Fault ? cause : userFault('callback-failed', 'the check threw', cause);
    }
    if (synchronous(message, 'callback-failed', 'the check') === undefined || message === null)
      return undefined;
    if (typeof message === 'string')
      return new Fault('invalid-value', `${describe(value)} is not valid: ${message}`);
    throw new Fault(
      'callback-failed',
      `expected the check to return a message or nothing, found ${describe(message)}`,
    );
  };
}

/** `report` gets what is wrong with the rules. */
export function restrictionOf(
  type: TypeModel,
  given: unknown,
  report: (problem: string) => void,
): Restriction {
  if (isForeignSchema(given))
    return { rules: {}, schema: given, limits: [], objection: objectionBy(messageOfSchema(given)) };
  const rules: Rules = isPlainObject(given) ? given : {};
  if (rules !== given)
    report(`t.restrict needs rules such as { maxLength: 40 } or a Standard Schema, found ${describe(given)}`);
  unknownOptions('t.restrict', rules, [...Object.keys(LIMITS), 'check', 'lenient']).forEach(report);
  const limits = Object.entries(LIMITS).flatMap(([name, make]) => {
    const argument: unknown = rules[name as keyof Rules];
    const limit = argument === undefined ? [] : make(type, argument as never);
    const isList = type.kind === 'list' && name.endsWith('Length');
    if (!limit)
      report(
        `t.restrict cannot apply ${name} with ${describe(argument)} to ${type.expected}${isList ? '; use minItems or maxItems, or restrict the items' : ''}`,
      );
    return limit ?? [];
  });
  const { check } = rules;
  if (check !== undefined && typeof check !== 'function')
    report(`t.restrict needs a function as check, found ${describe(check)}`);
  return { rules, schema: undefined, limits, objection: check && objectionBy(check) };
}

/** The same type, but a broken rule's message does not show the value. */
export function withDiscreetRules(type: TypeModel): TypeModel {
  if (type.kind !== 'text' || !type.restrictions) return type;
  const discreet = <F extends Fault | undefined>(fault: F, value: unknown): F => {
    if (fault && typeof value === 'string' && value !== '')
      fault.message = fault.message.replaceAll(describe(value), 'hidden text');
    return fault;
  };
  const restrictions = type.restrictions.map(({ limits, objection, ...rest }) => ({
    ...rest,
    limits: limits.map(({ holds, fault }) => ({
      holds,
      fault: (value: never) => discreet(fault(value), value),
    })),
    objection: objection && ((value: unknown) => discreet(objection(value), value)),
  }));
  return { ...type, restrictions };
}
