// Tells which of several contracts an object is, by its keys alone. Nothing is built on trial.
import { anyOf, describe, Fault } from '../fault';
import type { Member } from '../model/types';

/** One key of a contract. */
export interface Trait {
  /** As a message spells it. */
  readonly name: string;
  /** Writing never leaves it out. */
  readonly isAlways: boolean;
  /** The only texts that it can have, where it is a literal. */
  readonly texts: readonly string[] | undefined;
}

export interface Suspect<T> {
  /** What is chosen. Several suspects may share one. */
  readonly choice: T;
  readonly name: string;
  /** By key in lower case. An alias has its member's trait. */
  readonly traits: ReadonlyMap<string, Trait>;
}

/** An object's keys in lower case, each with its text if it holds a scalar. */
export type Keys = ReadonlyMap<string, string | undefined>;

export function traitOf({ type, nullable, inferred }: Member, name: string, isAlways: boolean): Trait {
  const { isLiteral, entries } = (type.kind === 'text' && type.enumeration) || {};
  const texts = isLiteral && (inferred || !nullable) ? entries?.map((entry) => entry.name) : undefined;
  return { name, isAlways, texts };
}

/** The traits that `one` always has and `other` does not know, by their keys. */
function ownKeys(one: Suspect<unknown>, other: Suspect<unknown>): string[] {
  const shared = new Set([...one.traits].flatMap(([key, trait]) => (other.traits.has(key) ? [trait] : [])));
  return [...one.traits].flatMap(([key, trait]) => (trait.isAlways && !shared.has(trait) ? [key] : []));
}

/** The key under which the two always have different literals. */
function tagBetween(a: Suspect<unknown>, b: Suspect<unknown>): string | undefined {
  return [...a.traits].find(([key, { isAlways, texts }]) => {
    const other = b.traits.get(key);
    return isAlways && other?.isAlways && texts && other.texts?.every((text) => !texts.includes(text));
  })?.[0];
}

export class Telling<T> {
  /** For each suspect, the keys that speak for another one, with that one. */
  private readonly against = new Map<Suspect<T>, (readonly [string, Suspect<T>])[]>();

  constructor(readonly suspects: readonly Suspect<T>[]) {}

  /** Another choice that the documents of this one could be taken for. */
  twinOf(suspect: Suspect<T>): Suspect<T> | undefined {
    return this.suspects.find(
      (other) =>
        other.choice !== suspect.choice &&
        tagBetween(suspect, other) === undefined &&
        ownKeys(suspect, other).length + ownKeys(other, suspect).length === 0,
    );
  }

  /** Where the keys fit one suspect best but not wholly, that is chosen, so that reading it says what is wrong. */
  choose(keys: Keys): T {
    const { suspects } = this;
    const fitsLiterals = ({ traits }: Suspect<T>): boolean =>
      [...traits].every(
        ([key, { texts }]) =>
          !texts || keys.get(key) === undefined || texts.includes(keys.get(key) as string),
      );
    const possible = suspects.length === 1 ? suspects : suspects.filter(fitsLiterals);
    if (possible.length === 0) throw this.wrongTag(keys);
    if (this.isOne(possible)) return possible[0].choice;
    const isWhole = ({ traits }: Suspect<T>): boolean => {
      const found = new Set([...traits].flatMap(([key, trait]) => (keys.has(key) ? [trait] : [])));
      return [...traits.values()].every((trait) => !trait.isAlways || found.has(trait));
    };
    const unopposed = possible.filter(
      (suspect) =>
        !this.keysAgainst(suspect).some(([key, other]) => keys.has(key) && possible.includes(other)),
    );
    const tag = tagBetween(possible[0], possible[possible.length - 1]);
    const lacksTag = tag !== undefined && possible.every(({ traits }) => traits.get(tag)?.texts);
    for (const best of lacksTag ? [] : [unopposed.filter(isWhole), unopposed, possible.filter(isWhole)])
      if (this.isOne(best)) return best[0].choice;
    throw lacksTag ? this.wrongTag(keys, tag) : this.unclear(possible, unopposed.length === 0);
  }

  private isOne(suspects: readonly Suspect<T>[]): boolean {
    return suspects.length > 0 && suspects.every(({ choice }) => choice === suspects[0].choice);
  }

  private keysAgainst(suspect: Suspect<T>): (readonly [string, Suspect<T>])[] {
    let keys = this.against.get(suspect);
    if (keys) return keys;
    keys = this.suspects.flatMap((other) => ownKeys(other, suspect).map((key) => [key, other] as const));
    this.against.set(suspect, keys);
    return keys;
  }

  private wrongTag(keys: Keys, missing?: string): Fault {
    const isWrong = ([key, { texts }]: readonly [string, Trait]): boolean =>
      missing === undefined
        ? keys.has(key) && !!texts && !texts.includes(keys.get(key) as string)
        : key === missing;
    const [key, { name }] = this.suspects.flatMap(({ traits }) => [...traits]).find(isWrong) as [
      string,
      Trait,
    ];
    const texts = new Set(this.suspects.flatMap(({ traits }) => traits.get(key)?.texts ?? []));
    const found = keys.get(key);
    return new Fault(
      found === undefined ? 'missing-member' : 'unknown-type',
      `expected ${anyOf([...texts])} as ${name}, found ${found === undefined ? 'none' : describe(found)}`,
    );
  }

  private unclear(possible: readonly Suspect<T>[], hasSeveral: boolean): Fault {
    const signOf = (suspect: Suspect<T>): string => {
      const [key] = possible.flatMap((other) => ownKeys(suspect, other));
      return key === undefined ? suspect.name : `${suspect.traits.get(key)?.name} for ${suspect.name}`;
    };
    return new Fault(
      'unknown-type',
      `expected ${anyOf(possible.map(signOf))}, found ${hasSeveral ? 'several' : 'none'} of them`,
    );
  }
}
