// reflect-metadata throws on import where `Reflect` is frozen, so for that moment it gets a stand-in to extend. The
// compiler's `design:type` is then lost, and declared types work as ever.

const original = Reflect;
const isFrozen = !Object.isExtensible(original);

if (isFrozen) original.set(globalThis, 'Reflect', Object.create(original));

export function restoreReflect(): void {
  if (isFrozen) original.set(globalThis, 'Reflect', original);
}
