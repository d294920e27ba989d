import { type ClassOf, type ContractType, describe, type Planning, type Tagged } from '@datacontract/core';
import { isFieldNumber } from './wire';

const NO_SUBTYPES: ReadonlyMap<number, ClassOf> = new Map();

/** One class on the way from the top of a hierarchy to a contract. */
interface Step {
  readonly name: string;
  readonly class: ClassOf | undefined;
  /** The field that holds the next class's members. */
  readonly nextNumber: number | undefined;
}

/** The classes that `@KnownType`'s tags tie together. A message always starts with the topmost, as in protobuf-net. */
export class Hierarchy {
  private readonly subtypes = new Map<ClassOf | undefined, Map<number, ClassOf>>();
  private readonly links = new Map<ClassOf | undefined, Tagged>();

  constructor(tags: readonly Tagged[], planning: Planning) {
    for (const link of tags) {
      const { tag, base, type } = link;
      const own = type.identity?.class;
      const numbered = this.subtypes.get(base) ?? new Map<number, ClassOf>();
      const subject = `${base.name} gives ${type.name} the tag ${describe(tag)}`;
      if (!isFieldNumber(tag)) planning.report(`${subject}, which is no field number from 1 up`);
      else if (!(own?.prototype instanceof base)) planning.report(`${subject}, but is not its base class`);
      else if ((numbered.get(tag) ?? own) !== own || (this.links.get(own)?.base ?? base) !== base)
        planning.report(`${subject}, but one of the two is already in use`);
      else {
        this.subtypes.set(base, numbered.set(tag, own));
        // Of two tags for one class, both are read and the first is written.
        if (!this.links.has(own)) this.links.set(own, link);
      }
    }
  }

  subtypesOf(base: ClassOf | undefined): ReadonlyMap<number, ClassOf> {
    return this.subtypes.get(base) ?? NO_SUBTYPES;
  }

  pathOf({ name, identity, bases }: ContractType): Step[] {
    const path: Step[] = [{ name, class: identity?.class, nextNumber: undefined }];
    for (let link = this.links.get(identity?.class); link; link = this.links.get(link.base)) {
      const { base, tag } = link;
      path.unshift({
        name: bases.find((one) => one.class === base)?.name ?? base.name,
        class: base,
        nextNumber: tag,
      });
    }
    return path;
  }

  /** Whether the tags lead from one contract down to the other. */
  connects(base: ContractType, subtype: ContractType): boolean {
    return this.pathOf(subtype).some((step) => step.class === base.identity?.class);
  }
}
