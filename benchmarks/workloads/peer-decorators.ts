// These peers have only legacy decorators, so they are applied by call.
import 'reflect-metadata';
import { Expose, Transform, Type } from 'class-transformer';
import { jsonArrayMember, jsonMember, jsonObject } from 'typedjson';
import type { Class } from './workload';

type Kind = Class<unknown> | [Class<unknown>] | { readonly fromString: (text: string) => unknown };

/** The JSON name of each member is its key with a capital. */
export function decorateForPeers(
  target: { readonly prototype: object },
  members: Record<string, Kind>,
): void {
  const { prototype } = target;
  for (const [key, kind] of Object.entries(members)) {
    const name = key[0].toUpperCase() + key.slice(1);
    Expose({ name })(prototype, key);
    if ('fromString' in kind) {
      const deserializer = (text: unknown): unknown => kind.fromString(text as string);
      Transform(({ value }) => deserializer(value), { toClassOnly: true })(prototype, key);
      Transform(({ obj }) => String((obj as Record<string, unknown>)[key]), { toPlainOnly: true })(
        prototype,
        key,
      );
      jsonMember(() => kind as never, { name, deserializer, serializer: String })(prototype, key);
    } else if (Array.isArray(kind)) {
      Type(() => kind[0])(prototype, key);
      jsonArrayMember(kind[0], { name })(prototype, key);
    } else {
      Type(() => kind)(prototype, key);
      jsonMember(kind, { name })(prototype, key);
    }
  }
  jsonObject()(target as Class<unknown>);
}
