import { Annotations } from '../declare/annotations';
import { anyOf, describe, Fault, mismatch } from '../fault';
import { isMap, isPlainObject, isSet, setOwn } from '../guards';
import { ABSENT } from '../runtime/absence';
import { scalars } from '../scalars';
import { probe } from './lineage';
import { slotAccepts, slotOf } from './slots';
import type {
  ChoiceType,
  Collection,
  ContractType,
  Identity,
  ListType,
  MapType,
  Member,
  Slot,
  TypeBase,
} from './types';

type Pair = readonly [unknown, unknown];

interface Container<T> {
  readonly expected: string;
  readonly is: (value: unknown) => value is T;
  readonly items: (collection: T) => readonly unknown[];
  readonly empty: () => T;
  readonly add: (collection: T, item: never) => void;
}

function duplicateKey(key: unknown): Fault {
  return new Fault('duplicate-member', `expected each key once, found ${describe(key)} again`);
}

const array: Container<unknown[]> = {
  expected: 'an array',
  is: Array.isArray,
  items: (items) => items,
  empty: () => [],
  add: (items, item) => items.push(item),
};

const set: Container<Set<unknown>> = {
  expected: 'a Set',
  is: isSet,
  items: (items) => [...items],
  empty: () => new Set(),
  add: (items, item) => items.add(item),
};

const map: Container<Map<unknown, unknown>> = {
  expected: 'a Map',
  is: isMap,
  items: (entries) => [...entries],
  empty: () => new Map(),
  add(entries, [key, value]: Pair) {
    if (entries.has(key)) throw duplicateKey(key);
    entries.set(key, value);
  },
};

const record: Container<Record<string, unknown>> = {
  expected: 'a plain object',
  is: isPlainObject,
  items: Object.entries,
  empty: () => ({}),
  add(entries, [key, value]: readonly [string, unknown]) {
    if (Object.hasOwn(entries, key)) throw duplicateKey(key);
    setOwn(entries, key, value);
  },
};

function collection<T>(
  name: Collection['container'],
  container: Container<T>,
  item: Slot,
): TypeBase & Collection {
  const { expected, is, items, empty, add } = container;
  return {
    name,
    container: name,
    expected,
    item,
    empty,
    add: add as Collection['add'],
    // The first `push` reserves room for 17 items, which a short list would keep for good.
    finish: (items) => (Array.isArray(items) && items.length < 12 ? (items.slice() as unknown) : items),
    accepts: is,
    itemsOf(value) {
      if (!is(value)) throw mismatch(expected, value);
      return items(value);
    },
  };
}

export function listType(kind: 'array' | 'set', item: Slot): ListType {
  return {
    kind: 'list',
    ...(kind === 'array' ? collection(kind, array, item) : collection(kind, set, item)),
  };
}

/** The items of a collection, whatever its rules say. */
export function itemsIn(type: Collection, collection: unknown): readonly unknown[] {
  return (type.unrestricted ?? type).itemsOf(collection);
}

/** As one variant among others, a list takes a value only if it takes all its items. */
export function choosyList(list: ListType): ListType {
  return {
    ...list,
    accepts: (value) =>
      list.accepts(value) && itemsIn(list, value).every((item) => slotAccepts(list.item, item)),
  };
}

/** The item of an array at `index`, as a member. The caller gives it its type. */
export function bareMember(index: number, key: string, name: string, owner: Identity | undefined): Member {
  return {
    ...slotOf(scalars.string),
    key,
    label: `a map's ${key}`,
    name,
    order: undefined,
    aliases: [],
    required: false,
    emitDefaultValue: true,
    default: undefined,
    inferred: false,
    hasInitialValue: false,
    owner,
    annotations: new Annotations(),
    itemTypes: new Map(),
    problems: [],
    get: (items) => (items as unknown[])[index],
  };
}

/** A contract whose values are arrays of its members' values. */
export function bareContract(name: string, members: readonly Member[]): ContractType {
  return {
    kind: 'contract',
    name,
    expected: 'a key and a value',
    accepts: Array.isArray,
    members,
    bases: [],
    typeArguments: [],
    problems: [],
    isEntry: false,
    isReference: false,
    version: undefined,
    upgrades: [],
    older: [],
    extension: undefined,
    discriminatorKey: undefined,
    abstractBecause: undefined,
    allocate: undefined,
    create: (pair) => pair.map((part) => (part === ABSENT ? undefined : part)),
    beforeWrite: undefined,
    afterWrite: undefined,
    afterRead: undefined,
  };
}

/** The caller fills the slots `key` and `value`. */
export function mapType(kind: 'map' | 'record', owner?: Identity): MapType {
  const members = [bareMember(0, 'key', 'Key', owner), bareMember(1, 'value', 'Value', owner)];
  const entry = { ...bareContract('Entry', members), isEntry: true };
  const base =
    kind === 'map' ? collection(kind, map, slotOf(entry)) : collection(kind, record, slotOf(entry));
  const put = (entries: unknown, pair: unknown): void => {
    const [key, value] = pair as Pair;
    if (isMap(entries)) entries.set(key, value);
    else setOwn(entries as Record<string, unknown>, key as string, value);
  };
  return { kind: 'map', ...base, key: members[0], value: members[1], put };
}

/** The collection as instances of the user's own subclass. Writing takes the plain kind too. */
export function asClass<T extends ListType | MapType>(
  type: T,
  identity: Identity,
  name: string,
  problems: string[],
): T {
  const target = identity.class as unknown as new () => object;
  const probed = probe(target);
  if (!probed.instance) problems.push(`${name} cannot be built: ${probed.failure}`);
  else if (!type.accepts(probed.instance))
    problems.push(`${name} is declared as ${type.expected}, so it must extend that class`);
  return { ...type, name, identity, problems, empty: () => new target(), finish: (items) => items };
}

export interface Chosen {
  readonly kind: string;
  readonly value: unknown;
}

export function choiceType(options: ReadonlyMap<string, Slot>, label: string): ChoiceType {
  return {
    kind: 'choice',
    name: 'choice',
    expected: `{ kind, value } with the kind ${anyOf([...options.keys()])}`,
    options,
    problems: options.size === 0 ? [`${label}: t.choice needs at least one alternative`] : [],
    accepts: (value) => typeof value === 'object' && value !== null && options.has((value as Chosen).kind),
  };
}
