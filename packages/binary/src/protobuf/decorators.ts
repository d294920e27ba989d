import {
  AnnotationKey,
  type MarkerDecorator,
  type MemberDecorator,
  memberDecorator,
} from '@datacontract/core';

export interface ProtoMemberOptions {
  /** Writes a list of numbers, booleans or enums as one field. Both forms are always read. */
  readonly isPacked?: boolean;
  /** For integers: `'ZigZag'` is short for negative ones too, and `'FixedSize'` always takes 4 or 8 bytes. */
  readonly dataFormat?: 'ZigZag' | 'FixedSize';
}

export type ProtoMemberDecorator = {
  (options: ProtoMemberOptions): MemberDecorator;
  (fieldNumber: number, options?: ProtoMemberOptions): MemberDecorator;
};

export const MEMBER = new AnnotationKey<ProtoMemberOptions & { readonly order?: number }>();
export const IGNORE = new AnnotationKey<true>();

/** Makes the property a member, and gives it a field number or a form for protobuf alone. */
export const ProtoMember: ProtoMemberDecorator = memberDecorator(
  'ProtoMember',
  { leading: ['order'], options: ['isPacked', 'dataFormat'] },
  (member, options: ProtoMemberOptions, type) => {
    member.isMember = true;
    member.annotations.prepend(MEMBER, options);
    if (type) member.types.push(type);
  },
);

/** Keeps a member out of protobuf. */
export const ProtoIgnore: MarkerDecorator = memberDecorator('ProtoIgnore', {}, (member) =>
  member.annotations.prepend(IGNORE, true),
);
