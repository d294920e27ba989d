import { type Cell, type Layout, lineBreak, Row } from '@datacontract/core';
import type { MemberPlan, ObjectPlan } from './plan';

function cellOf({ member, isDefault, content }: MemberPlan): Cell | undefined {
  const token = content.scalar?.token;
  return token && { member, isDefault, format: token.format, short: token.short, escaper: token.escaper };
}

function gapsOf(members: readonly MemberPlan[], { indent, depth }: Layout): string[] {
  const line = (level: number): string => lineBreak(indent, level);
  const quotes = members.map(({ content }) => (content.scalar?.token?.kind === 'string' ? '"' : ''));
  const before = members.map(
    ({ prefix }, index) =>
      (index === 0 ? '{' : `${quotes[index - 1]},`) +
      line(depth + 1) +
      prefix.text +
      (indent && ' ') +
      quotes[index],
  );
  return [...before, `${quotes.at(-1)}${line(depth)}}`];
}

export function rowOf({ type, members, isTracked, rest }: ObjectPlan): Row | null {
  rest?.();
  return isTracked ? null : Row.of(type, members.map(cellOf), (layout) => gapsOf(members, layout));
}
