import type { Bound, Restriction, Rules } from '@datacontract/core';

export interface Edge {
  readonly bound: Bound;
  readonly isExclusive: boolean;
}

/** All rules of a type in one, each at its tightest, since a schema states a keyword once. */
export interface Facets extends Pick<
  Rules,
  'minLength' | 'maxLength' | 'minItems' | 'maxItems' | 'totalDigits' | 'fractionDigits'
> {
  readonly patterns: readonly RegExp[];
  readonly lower: Edge | undefined;
  readonly upper: Edge | undefined;
}

function sizeOf({ bound }: Edge): number | string {
  const size = typeof bound === 'object' && 'ticks' in bound ? Number(bound.ticks) : Number(bound);
  return Number.isNaN(size) ? (bound as string) : size;
}

export function facetsOf(restrictions: readonly Restriction[] = []): Facets {
  const all = restrictions.map(({ rules }) => rules);
  const tightest = (name: keyof Facets & keyof Rules, choose: typeof Math.min): number | undefined => {
    const given = all.flatMap((rules) => rules[name] ?? []);
    return given.length > 0 ? choose(...given) : undefined;
  };
  const edges = (
    inclusive: 'minimum' | 'maximum',
    exclusive: 'exclusiveMinimum' | 'exclusiveMaximum',
    sign: number,
  ): Edge | undefined =>
    all
      .flatMap((rules) => [
        { bound: rules[exclusive], isExclusive: true },
        { bound: rules[inclusive], isExclusive: false },
      ])
      .filter((edge): edge is Edge => edge.bound !== undefined)
      .sort((a, b) =>
        sizeOf(a) === sizeOf(b)
          ? Number(b.isExclusive) - Number(a.isExclusive)
          : sizeOf(a) < sizeOf(b)
            ? sign
            : -sign,
      )
      .at(0);
  return {
    minLength: tightest('minLength', Math.max),
    maxLength: tightest('maxLength', Math.min),
    minItems: tightest('minItems', Math.max),
    maxItems: tightest('maxItems', Math.min),
    totalDigits: tightest('totalDigits', Math.min),
    fractionDigits: tightest('fractionDigits', Math.min),
    patterns: all.flatMap(({ pattern }) => pattern ?? []),
    lower: edges('minimum', 'exclusiveMinimum', 1),
    upper: edges('maximum', 'exclusiveMaximum', -1),
  };
}

/** The nearest integer that an edge admits. `step` is 1 for a lower edge and -1 for an upper one. */
export function wholeEdge({ bound, isExclusive }: Edge, step: 1 | -1): bigint {
  const whole =
    typeof bound === 'bigint' ? bound : BigInt((step > 0 ? Math.ceil : Math.floor)(bound as number));
  return isExclusive && Number(whole) === Number(bound) ? whole + BigInt(step) : whole;
}
