// Between the general writer and compiled code, in both directions.
import { levelLimitOf } from '@datacontract/compiler';
import {
  checkNothing,
  type Chosen,
  isTyped,
  type TextBuilder,
  variantIndex,
  type WriteWalk,
} from '@datacontract/core';
import type { ElementPlan } from '../plan/plan';
import { type Chooser, type Context, contextAt, type Spot } from './contexts';
import type { XmlOutput } from './output';
import type { StartTag } from './start-tag';
import type { XmlWriter } from './writer';

/** One call of a writer. All but `attempt` is for compiled code. */
export class CompiledWriting {
  readonly limit: number;

  constructor(
    readonly out: TextBuilder,
    /** That of the general writer which is at work. */
    private tag: Pick<StartTag, 'valueCount'>,
    readonly walk: WriteWalk,
    private readonly writerOf: (output: XmlOutput, compiled: CompiledWriting) => XmlWriter,
  ) {
    this.limit = levelLimitOf(walk);
  }

  /** Writes the next element of `output`, or gives false. The value is neither null nor undefined. */
  attempt(output: XmlOutput, element: ElementPlan, value: unknown): boolean {
    if (this.walk.level > this.limit) return false;
    const spot = this.variantOf(contextAt(output).spotOf(element), value);
    return !!spot && output.whole(spot, this, value);
  }

  element(declared: Spot, value: unknown): void {
    const { context, element } = declared;
    if (value === null || value === undefined) {
      checkNothing(element.value.slot, value);
      return this.out.markup(declared.nil);
    }
    if (!this.variantOf(declared, value)?.write(this, value))
      this.inGeneral(context, (writer) => writer.element(element, value, element.value));
  }

  oneOf({ context, set, spots }: Chooser, value: unknown): void {
    const isNothing = value === null || value === undefined;
    const key = isNothing ? undefined : set.choice ? (value as Chosen).kind : variantIndex(set.slot, value);
    let spot = spots.get(key);
    if (!spot) {
      const element = set.choice
        ? set.choice.accepts(value) && set.elements.find(({ choiceKind }) => choiceKind === key)
        : !isNothing && set.byVariant[(key as number) + 1];
      if (!element) return this.inGeneral(context, (writer) => writer.oneOf(set, value, undefined));
      spots.set(key, (spot = context.spotOf(element)));
    }
    const { walk } = this;
    if (set.choice) walk.keys[walk.enter(value)] = 'value';
    const content = set.choice ? (value as Chosen).value : value;
    if (!spot.write(this, content)) this.element(spot, content);
    if (set.choice) walk.leave();
  }

  private variantOf(declared: Spot, value: unknown): Spot | undefined {
    const { slot, variants, untyped } = declared.element.value;
    if (isTyped(slot) || untyped?.texts.length) return undefined;
    const spot = variants.length > 0 ? declared.variant(variantIndex(slot, value)) : declared;
    spot.use();
    return spot;
  }

  private inGeneral(context: Context, write: (writer: XmlWriter) => void): void {
    const outer = this.tag;
    const inner = context.output(this.out);
    (this.tag = inner.tag).valueCount = outer.valueCount;
    write(this.writerOf(inner, this));
    (this.tag = outer).valueCount = inner.tag.valueCount;
  }
}
