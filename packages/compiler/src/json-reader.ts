// Reads one object or array. The function gets the reading `r`, the text `s` and the offset `start` of the value. It leaves
// `r.at` after the value.
import { literal, MARK, MAX_RUN_LENGTH, readNothing, travelsAsNull, unlessRefused } from '@datacontract/core';
import type { ListPlan, MemberPlan, ObjectPlan, SlotPlan, Token, ValueFunction } from '@datacontract/json';
import { Values } from './contracts';
import { offsetOfGroup, Pattern, textGroups } from './patterns';
import { MISS } from './protocol';
import { ruled } from './rules';
import { isTextItself, parsed } from './scalars';
import { type Code, compile, constant, js } from './source';

const miss = constant(MISS);
const SPACE = '[ \\n\\r\\t]*';
const PLAIN = '[^"\\\\\\0-\\x1f]';
const ESCAPE = '\\\\(?:["\\\\/bfnrt]|u[\\da-fA-F]{4})';
const NUMBER = '(-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?)';
/** After a member: up to the next key, or to the closing brace. */
const SEPARATOR = `${SPACE}(?:,${SPACE}(?=")|(?=\\}))`;
const AFTER_MEMBER = new RegExp(SEPARATOR, 'y');
const [QUOTE, COMMA, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE, LETTER_N] = Array.from(
  '",[]{}n',
  (one) => one.charCodeAt(0),
);

/** What a null reads as, where that is always the same. */
function nothingIn({ slot }: SlotPlan): { value: Code } | undefined {
  const found = travelsAsNull(slot.type) ? undefined : unlessRefused(() => [readNothing(slot)]);
  return found && !found[0] ? { value: constant(found[0]) } : undefined;
}

/** Adds a token's groups. The code then puts its value into `t`. */
function tokenIn(pattern: Pattern, token: Token): { group: number; code: Code } {
  const isString = token.kind === 'string';
  const group = isString
    ? pattern.add(`"${textGroups(PLAIN, ESCAPE)}"`, 2)
    : pattern.add(token.kind === 'number' ? NUMBER : '(true|false)', 1);
  const rest = js`m[${group + 1}]`;
  const unescaped = isString && js`if (${rest} !== '') t += JSON.parse('"' + ${rest} + '"');`;
  return { group, code: js`t = m[${group}]; ${unescaped} t = ${parsed(token, js`t`)};` };
}

/** Reads the value at `p`, which is no scalar, into `t`, and moves past it. */
function nested(plan: SlotPlan): Code {
  const { value, variants } = plan;
  const nothing = nothingIn(plan);
  const general = js`t = r.general(${plan}, p);`;
  // A subtype would be named by a key, which an object's function does not take first.
  const isCompiled = (value.kind === 'object' || value.kind === 'list') && !variants;
  const own = isCompiled ? js`if ((t = ${value.compiled}.read(r, s, p)) === ${miss}) ${general}` : general;
  return js`${nothing && js`if (s.charCodeAt(p) === ${LETTER_N} && s.startsWith('null', p)) { t = ${nothing.value}; p += 4; } else`}
    { ${own} p = r.at; }`;
}

const SPACES = new RegExp(SPACE, 'y');
const skipSpace = js`if ((c = s.charCodeAt(p)) <= 32 && (c !== 32 || (c = s.charCodeAt(++p)) <= 32)) {
  ${SPACES}.lastIndex = p; ${SPACES}.test(s); c = s.charCodeAt((p = ${SPACES}.lastIndex));
}`;

class ObjectCompiler {
  private readonly sites: { key: string; pattern: Pattern; group: number; isQuoted: boolean }[] = [];

  constructor(private readonly plan: ObjectPlan) {}

  /** Members are taken in their order, and any may be absent. The general reader does the rest of any other object. */
  build(): Code {
    const { plan, sites } = this;
    const values = new Values(plan.type, plan.table, new Set(plan.members.map(({ index }) => index)));
    const stretches: MemberPlan[][] = [[]];
    for (const member of plan.members) {
      const last = stretches[stretches.length - 1];
      if (last.push(member) === MAX_RUN_LENGTH || !member.content.scalar?.token) stretches.push([]);
    }
    const steps = stretches
      .filter(({ length }, index) => length > 0 || index === 0)
      .map((members, index) => this.stretch(members, index === 0));
    const locate = (text: string, from: number, site: number): unknown[] => {
      const { key, pattern, group, isQuoted } = sites[site];
      return [key, offsetOfGroup(pattern.build(), text, from, group) - Number(isQuoted)];
    };
    return js`return (r, s, start, entry) => {
      const { walk } = r, { keys } = walk;
      if (walk.level > r.limit || walk.level > ${values.levelLimit} || s.charCodeAt(start) !== ${OPEN_BRACE}) return ${miss};
      ${values.declared()}
      let p = entry === undefined ? start + 1 : entry.from, from, m, t, c, site = -1, last = -1, isAtKey = true;
      const level = walk.enter();
      members: try { ${steps} }
      catch (error) { if (site >= 0) r.locate(...${locate}(s, from, site)); throw error; }
      walk.leave();
      if (s.charCodeAt(p) !== ${CLOSE_BRACE} || ${values.isIncomplete()})
        return r.restOfObject(${plan}, entry, start, p, isAtKey, ${values.asArray()}, mark, last);
      r.at = p + 1;
      ${values.built(js`r.scanner.mark = start;`)}
      return instance;
    };`;
  }

  /** Scalars, and perhaps one other member after them. */
  private stretch(members: readonly MemberPlan[], isFirst: boolean): Code {
    const pattern = new Pattern();
    // A first key such as `$ref` is for the general reader to judge.
    if (isFirst) pattern.add(`${SPACE}(?="[^$\\\\]|\\})`);
    const steps = members.map((member) => {
      pattern.add(`(?:${literal(member.prefix.text.slice(0, -1))}${SPACE}:${SPACE}`);
      const { token } = member.content.scalar ?? {};
      const step = token ? this.scalar(member, token, pattern) : this.other(member, pattern);
      pattern.add(')?');
      return step;
    });
    const built = pattern.build();
    return js`${!isFirst && js`if (s.charCodeAt(p) === ${CLOSE_BRACE}) break members;`}
      ${built}.lastIndex = from = p;
      m = ${built}.exec(s);
      ${isFirst && js`if (m === null) { walk.leave(); return ${miss}; }`}
      p = ${built}.lastIndex;
      ${steps}`;
  }

  private scalar({ member, index, position, content }: MemberPlan, token: Token, pattern: Pattern): Code {
    const nothing = nothingIn(content);
    pattern.add('(?:');
    const { group, code } = tokenIn(pattern, token);
    const isNull = nothing && pattern.add('|null()', 1);
    pattern.add(`)${SEPARATOR}`);
    const site =
      !isTextItself(token) &&
      js`site = ${this.sites.push({ key: member.key, pattern, group, isQuoted: token.kind === 'string' }) - 1};`;
    const taken = js`last = ${position};`;
    return js`if (m[${group}] !== undefined) { ${site} ${code} v${index} = t; ${taken} }
      ${nothing && js`else if (m[${isNull}] !== undefined) { v${index} = ${nothing.value}; ${taken} }`}`;
  }

  private other({ member, index, position, content }: MemberPlan, pattern: Pattern): Code {
    const { value, variants } = content;
    const isArray =
      value.kind === 'list' &&
      value.type.container === 'array' &&
      !value.type.identity &&
      !value.type.restrictions &&
      !variants;
    const isEmpty = isArray && pattern.add(`(?:\\[\\]${SEPARATOR}()|`, 1);
    const group = pattern.add(isArray ? '())' : '()', 1);
    return js`${isEmpty && js`if (m[${isEmpty}] !== undefined) { v${index} = []; last = ${position}; } else`}
    if (m[${group}] !== undefined) {
      site = -1; keys[level] = ${member.key};
      ${nested(content)}
      v${index} = t; last = ${position};
      ${AFTER_MEMBER}.lastIndex = p;
      if (s.charCodeAt(p) === ${COMMA} && s.charCodeAt(p + 1) === ${QUOTE}) p++;
      else if (s.charCodeAt(p) === ${CLOSE_BRACE}) break members;
      else if (${AFTER_MEMBER}.test(s)) p = ${AFTER_MEMBER}.lastIndex;
      else { isAtKey = false; break members; }
    }`;
  }
}

/** Reads the item at `p` into `t`, and moves past it. */
function item(plan: SlotPlan): Code {
  const token = plan.scalar?.token;
  if (!token) return nested(plan);
  const general = js`{ t = r.general(${plan}, p); p = r.at; }`;
  if (token.kind === 'number' && token.short && !token.short.names)
    return js`t = r.number(p, ${token.short}); if (t === t) p = r.at; else ${general}`;
  const pattern = new Pattern();
  const { code } = tokenIn(pattern, token);
  pattern.add(`(?=${SPACE}[,\\]])`);
  const built = pattern.build();
  return js`${built}.lastIndex = r.scanner.mark = p;
    const m = ${built}.exec(s);
    if (m === null) ${general} else { p = ${built}.lastIndex; ${code} }`;
}

function list(plan: ListPlan): Code {
  const { type } = plan;
  const checked = (items: Code): Code =>
    type.restrictions ? js`(r.scanner.mark = start, ${ruled(type, items, true)})` : items;
  return js`return (r, s, start) => {
    const { walk } = r, { keys, findings } = walk;
    if (walk.level > r.limit || s.charCodeAt(start) !== ${OPEN_BRACKET}) return ${miss};
    let p = start + 1, t, c;
    ${skipSpace}
    if (c === ${CLOSE_BRACKET}) { r.at = p + 1; return ${checked(js`[]`)}; }
    if (!r.startsValue(c)) return ${miss};
    const level = walk.enter();
    for (let list, first, count = 0; ; ) {
      keys[level] = count;
      findings?.add(p, ${MARK.item});
      ${item(plan.item)}
      // A literal takes no more memory than its items, and most lists are short.
      if (count === 0) first = t; else if (count === 1) list = [first, t]; else list.push(t);
      count++;
      const end = p;
      ${skipSpace}
      if (c === ${CLOSE_BRACKET}) { walk.leave(); r.at = p + 1; return ${checked(js`count === 1 ? [first] : count === 2 ? list : ${(type.unrestricted ?? type).finish}(list)`)}; }
      if (c === ${COMMA}) { p++; ${skipSpace} if (r.startsValue(c)) continue; }
      walk.leave();
      return r.restOfList(${plan}, start, end, list ?? [first]);
    }
  };`;
}

export function compileJsonReader(plan: ObjectPlan | ListPlan): ValueFunction | undefined {
  return compile(plan.kind === 'list' ? list(plan) : new ObjectCompiler(plan).build());
}
