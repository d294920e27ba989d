import { ShapeDescriptor } from '../descriptor';
import { anyOf } from '../fault';
import type { ModelBuilder } from './builder';
import { brokenType, slotOf } from './slots';
import type { Slot, TypeModel } from './types';

/** With the unions among them spread, and the literals of each kind as one. */
function alternativesOf(builder: ModelBuilder, parts: readonly unknown[]): unknown[] {
  const literals = new Map<string, unknown[]>();
  const spread = (part: unknown): unknown[] => {
    const spec = builder.unwrap(part, slotOf(brokenType()));
    const shape = spec instanceof ShapeDescriptor ? spec.shape : undefined;
    if (shape?.kind === 'union') return shape.parts.flatMap(spread);
    if (shape?.kind !== 'literal') return [spec];
    const [value] = shape.values;
    const values = literals.get(typeof value) ?? [];
    literals.set(typeof value, values);
    return values.push(value) === 1 ? [new ShapeDescriptor({ kind: 'literal', values })] : [];
  };
  return [...new Set(parts.flatMap(spread))];
}

export function unionType(
  builder: ModelBuilder,
  spec: unknown,
  parts: readonly unknown[],
  label: string,
): TypeModel {
  const specs = alternativesOf(builder, parts);
  if (specs.length === 0) return brokenType(`${label}: t.union needs at least one alternative`);
  if (specs.length === 1) return builder.publish(spec, builder.bareSlot(specs[0], label).type);
  const alternatives: Slot[] = [];
  const problems: string[] = [];
  const type = builder.publish(spec, {
    kind: 'any' as const,
    name: 'union',
    expected: 'a value of the union',
    isClosed: true,
    alternatives,
    problems,
    accepts: () => false,
  });
  for (const one of specs) alternatives.push(builder.bareSlot(one, label));
  type.expected = anyOf([
    ...new Set(
      alternatives.map(({ type }) =>
        type.kind === 'text' && /^(?:guid|\w+Only)$/.test(type.scalar) ? `a ${type.name}` : type.expected,
      ),
    ),
  ]);
  if (alternatives.some(({ type: { kind } }) => kind === 'any' || kind === 'choice'))
    problems.push(`${label} has t.any or t.choice in a union, where nothing could be told from it`);
  return type;
}
