import { AnnotationKey, type MemberDecorator, memberDecorator } from '@datacontract/core';

/** What the C# side has, which only writing needs to know. Reading takes every form. */
export interface FieldStyle {
  /** The member is an auto-property, and so is written as its backing field. */
  readonly useAutoProperties?: boolean;
  /** `t.array` is `T[]`, not `List<T>`. */
  readonly useArrays?: boolean;
}

export type BinaryFieldDecorator = {
  (style: FieldStyle): MemberDecorator;
  (name: string, style?: FieldStyle): MemberDecorator;
};

export const FIELD = new AnnotationKey<FieldStyle & { readonly name?: string }>();

/** Makes the property a member, and gives it a name or a style for BinaryFormatter alone. */
export const BinaryField: BinaryFieldDecorator = memberDecorator(
  'BinaryField',
  { leading: ['name'], options: ['useAutoProperties', 'useArrays'] },
  (member, options: FieldStyle, type) => {
    member.isMember = true;
    member.annotations.prepend(FIELD, options);
    if (type) member.types.push(type);
  },
);
