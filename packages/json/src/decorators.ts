import {
  AnnotationKey,
  type MarkerDecorator,
  memberDecorator,
  type NamedMemberDecorator,
} from '@datacontract/core';

export interface JsonPropertyOptions {
  readonly name?: string;
}

export const PROPERTY = new AnnotationKey<JsonPropertyOptions>();
export const IGNORE = new AnnotationKey<true>();

/** Makes the property a member, and gives it a name for JSON alone: `@JsonProperty(name, type)`. */
export const JsonProperty: NamedMemberDecorator<JsonPropertyOptions> = memberDecorator(
  'JsonProperty',
  { leading: ['name'] },
  (member, options: JsonPropertyOptions, type) => {
    member.isMember = true;
    member.annotations.prepend(PROPERTY, options);
    if (type) member.types.push(type);
  },
);

/** Keeps a member out of JSON. */
export const JsonIgnore: MarkerDecorator = memberDecorator('JsonIgnore', {}, (member) =>
  member.annotations.prepend(IGNORE, true),
);
