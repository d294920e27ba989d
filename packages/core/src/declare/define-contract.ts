import type { ClassOf } from '../descriptor';
import { ContractError } from '../errors';
import { describe } from '../fault';
import { recordContract } from './class-decorators';
import { type CallbackName, declare } from './declarations';
import type { AnyDecorator, ContractOptions } from './options';

export interface ContractDefinition<T> extends ContractOptions {
  /** Builds an instance from one object of the values by property name. */
  factory?(values: T): T;
  /** Such as `[XmlRoot('note'), KnownType(Hold)]`, in the order in which they would stand above the class. */
  readonly decorators?: readonly AnyDecorator[];
  onSerializing?(instance: T): void;
  onSerialized?(instance: T): void;
  onDeserializing?(instance: T): void;
  onDeserialized?(instance: T): void;
}

/** Does what the decorators do, for plain JavaScript and for classes that you cannot edit. Returns the class. */
export function defineContract<C extends ClassOf>(
  target: C,
  definition: ContractDefinition<C['prototype']> = {},
): C {
  if (typeof target !== 'function')
    throw new ContractError([`defineContract needs a class, found ${describe(target)}`]);
  const { factory, decorators, onSerializing, onSerialized, onDeserializing, onDeserialized, ...options } =
    definition;
  const declaration = declare(target);
  recordContract('defineContract', declaration, options);
  if (factory)
    declaration.factories.push({ name: 'factory', parameters: [], call: (_, [values]) => factory(values) });
  const callbacks: [CallbackName, ((instance: object) => void) | undefined][] = [
    ['OnSerializing', onSerializing],
    ['OnSerialized', onSerialized],
    ['OnDeserializing', onDeserializing],
    ['OnDeserialized', onDeserialized],
  ];
  for (const [when, call] of callbacks) if (call) declaration.callbacks.push({ when, key: '', call });
  for (const apply of [...(decorators ?? [])].reverse()) (apply as (target: ClassOf) => void)(target);
  return target;
}
