import { literal, MAX_RUN_LENGTH, Run } from '@datacontract/core';
import type { MemberPlan, ObjectPlan } from './plan';
import type { Token } from './scalars';

const SPACE = '[ \\n\\r\\t]*';
/** The plainest form of each token. The scanner reads any other. */
const TOKENS: Readonly<Record<Token['kind'], string>> = {
  string: '"([^"\\\\\\0-\\x1f]*)"',
  number: '(-?(?:0|[1-9]\\d*)(?:\\.\\d+)?)(?![\\d.eE])',
  boolean: '(true|false)',
};

/** The scalar members from `position` on, in their order. Any but the first may be absent. */
function sourceFrom(members: readonly MemberPlan[], position: number): string {
  let source = '';
  for (const { prefix, content } of members.slice(position, position + MAX_RUN_LENGTH)) {
    const token = content.scalar?.token;
    if (!token) break;
    const property = literal(prefix.text) + SPACE + TOKENS[token.kind];
    source += source ? `(?:,${SPACE}${property})?` : property;
  }
  return source;
}

export function runFrom(members: readonly MemberPlan[], position: number): Run {
  return new Run(sourceFrom(members, position));
}

/** A whole object, if all its members are scalars. */
export function objectRun({ type, members, rest }: ObjectPlan): Run | null {
  rest?.();
  const isPlain =
    type.version === undefined &&
    !type.abstractBecause &&
    members.length <= MAX_RUN_LENGTH &&
    members.every(({ content }) => content.scalar?.token);
  return isPlain ? new Run(`\\{${SPACE}${sourceFrom(members, 0)}${SPACE}\\}`) : null;
}
