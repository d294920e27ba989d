// Writes one object or array, at one depth. The function gets the writer `w` and the value `o`. It gives false for a value
// that it does not take, and has then written nothing and run no user code.
import { checkUndefined, isShort, lineBreak, Markup, unlessRefused } from '@datacontract/core';
import type {
  JsonSpot,
  JsonWriting,
  ListPlan,
  MemberPlan,
  ObjectPlan,
  SlotPlan,
  ValueWriter,
} from '@datacontract/json';
import { isInstance, withinInstance, withMember } from './contracts';
import { OWN_LEVELS } from './protocol';
import { valueWritten } from './scalars';
import { type Code, compile, js } from './source';

function markup(text: string): Code {
  return text.length === 1
    ? js`out.code(${text.charCodeAt(0)});`
    : js`${text !== '' && js`out.markup(${new Markup(text)});`}`;
}

/**
 * Leaves the block `numbers` unless the list `vN` holds only short doubles, or lists of them. `JSON.stringify` writes those
 * in half the time, since it makes no string for each.
 */
function holdsDoubles({ type, item, isTracked }: ListPlan, level: number): Code | undefined {
  const short = item.scalar?.token?.short;
  const inner =
    item.value.kind === 'list' && !item.tag && level + 1 < OWN_LEVELS
      ? holdsDoubles(item.value, level + 1)
      : undefined;
  const check =
    short?.kind === 'decimals' ? js`if (!${isShort}(${short}, v${level + 1})) break numbers;` : inner;
  if (!check || isTracked || type.container !== 'array') return undefined;
  return js`if (!Array.isArray(v${level}) || v${level}.toJSON !== undefined) break numbers;
    for (let index = 0; index < v${level}.length; index++) { const v${level + 1} = v${level}[index]; ${check} }`;
}

class ValueCompiler {
  private readonly line: string;
  private readonly lastLine: string;

  constructor(
    private readonly spot: JsonSpot,
    private readonly writing: JsonWriting,
  ) {
    this.line = lineBreak(spot.indent, spot.depth + 1);
    this.lastLine = lineBreak(spot.indent, spot.depth);
  }

  list(plan: ListPlan): Code {
    const { line } = this;
    const { item } = plan;
    const numbers = line === '' && holdsDoubles(plan, 0);
    return js`if (!Array.isArray(o)) return false;
      if (o.length === 0) { ${markup('[]')} return true; }
      ${numbers && js`numbers: { const v0 = o; ${numbers} out.write(JSON.stringify(o)); return true; }`}
      const level = walk.enter(o);
      for (let index = 0; index < o.length; index++) {
        keys[level] = index;
        v = o[index];
        ${this.entry(item, (quote) => js`if (index === 0) ${markup(`[${line}${quote}`)} else ${markup(`,${line}${quote}`)}`)}
      }
      ${markup(`${this.lastLine}]`)}
      walk.leave();`;
  }

  /** Nothing where extension data cannot be seen before user code runs. */
  object(plan: ObjectPlan): Code | undefined {
    const { type, members } = plan;
    const { extension } = type;
    if (extension && (!extension.isField || type.beforeWrite)) return undefined;
    const leading = this.writing
      .leadingOf(plan, this.spot)
      .map((property) => this.line + property)
      .join();
    /** Whether the object has an entry so far, where that does not depend on the value. */
    let hasEntry: boolean | undefined = leading !== '';
    const steps = members.map((member) => {
      const mayBeLeftOut = this.skipsUndefined(member) || !!member.isDefault;
      const step = this.member(member, hasEntry);
      hasEntry = hasEntry || !mayBeLeftOut || undefined;
      return step;
    });
    const end = markup(`${this.lastLine}}`);
    return js`if (!${isInstance(type)} ${extension && js`|| o[${extension.key}] !== undefined`}) return false;
      let isEmpty = true;
      ${withinInstance(
        type,
        js`${leading !== '' && markup(`{${leading}`)} ${steps} ${hasEntry ? end : js`if (isEmpty) ${markup('{}')} else ${end}`}`,
      )}`;
  }

  private skipsUndefined({ member }: MemberPlan): boolean {
    return !!unlessRefused(() => (checkUndefined(member), true));
  }

  private member(plan: MemberPlan, hasEntry: boolean | undefined): Code {
    const { member, prefix, content, isDefault } = plan;
    const key = (quote: string): string => `${this.line}${prefix.text}${this.spot.indent && ' '}${quote}`;
    const before = (quote: string): Code => {
      const [first, later] = [js`${markup(`{${key(quote)}`)} isEmpty = false;`, markup(`,${key(quote)}`)];
      return hasEntry === undefined ? js`if (isEmpty) { ${first} } else ${later}` : hasEntry ? later : first;
    };
    const skips = this.skipsUndefined(plan);
    return withMember(
      member,
      skips,
      js`${!skips && js`if (v === undefined) ${checkUndefined}(${member});`}
        ${isDefault && js`if (!${isDefault}(v))`} { ${this.entry(content, before)} }`,
    );
  }

  /** Writes `v`, after what `before` writes, which includes an opening quote where it is given one. */
  private entry(plan: SlotPlan, before: (quote: string) => Code): Code {
    const { indent, depth } = this.spot;
    const { value, tag, slot, scalar } = plan;
    const general = js`w.slotAt(${plan}, v, ${depth + 1});`;
    const nothing = js`${slot.nullable && value.kind !== 'surrogate' && js`if (v === null) ${markup('null')} else`}`;
    const token = scalar?.token;
    if (token) {
      const quote = token.kind === 'string' ? '"' : '';
      return js`if (v === undefined || v === null) { ${before('')} ${nothing} ${general} }
        else { ${before(quote)} ${valueWritten(token, token.escaper)} ${markup(quote)} }`;
    }
    const own = this.writing.spotOf(value, tag, indent, depth + 1);
    return js`${before('')} ${nothing} ${own && js`if (!${own}.write(w, v))`} ${general}`;
  }
}

export function compileJsonWriter(
  plan: ObjectPlan | ListPlan,
  spot: JsonSpot,
  writing: JsonWriting,
): ValueWriter | undefined {
  const compiler = new ValueCompiler(spot, writing);
  const body = plan.kind === 'list' ? compiler.list(plan) : compiler.object(plan);
  return (
    body &&
    compile(js`return (w, o) => {
      const { walk, out } = w, { keys } = walk;
      if (walk.level > w.limit) return false;
      let v;
      ${body}
      return true;
    };`)
  );
}
