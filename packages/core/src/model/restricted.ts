import { isPlainObject } from '../guards';
import { checkRead, checkWritten } from '../rules/checking';
import { restrictionOf } from '../rules/restriction';
import { INVALID } from '../runtime/absence';
import { slotAccepts } from './slots';
import type { ListType, MapType, Slot, TypeModel } from './types';

function restrictedCollection<T extends ListType | MapType>(inner: T, checked: T): T {
  const { itemsOf, finish } = inner.unrestricted ?? inner;
  const isInvalid = (item: unknown): boolean =>
    (inner.kind === 'map' ? (item as unknown[])[1] : item) === INVALID;
  return {
    ...checked,
    unrestricted: { itemsOf, finish },
    itemsOf(collection) {
      const items = itemsOf(collection);
      checkWritten(checked, collection);
      return items;
    },
    finish: (collection) => checkRead(checked, finish(collection), !itemsOf(collection).some(isInvalid)),
  };
}

/** The type of `slot`, with rules. What is neither text nor a collection becomes a surrogate that travels as itself. */
export function restrictedType(slot: Slot, rules: unknown, label: string): TypeModel {
  const { type } = slot;
  if (type.problems?.length && !type.identity) return type;
  const problems: string[] = [];
  const bare = type.kind === 'list' || type.kind === 'map' ? { ...type, ...type.unrestricted } : type;
  const restriction = restrictionOf(bare, rules, (problem) => problems.push(`${label}: ${problem}`));
  if (type.kind === 'text' || type.kind === 'list' || type.kind === 'map') {
    const checked = {
      ...type,
      restrictions: [...(type.restrictions ?? []), restriction],
      problems: [...(type.problems ?? []), ...problems],
    };
    return checked.kind === 'text' ? checked : restrictedCollection(type as ListType | MapType, checked);
  }
  const accepts = (value: unknown): boolean => slotAccepts(slot, value);
  const checked = {
    name: type.name,
    expected: type.expected,
    accepts,
    restrictions: [restriction],
    problems,
  };
  return {
    ...checked,
    kind: 'surrogate',
    wire: slot,
    isReference: false,
    to: (value) => (accepts(value) || isPlainObject(value) ? checkWritten(checked, value) : value),
    from: (value) => checkRead(checked, value),
  };
}
