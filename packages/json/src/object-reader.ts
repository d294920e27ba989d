import {
  ABSENT,
  duplicateMember,
  extensionDataOf,
  INVALID,
  lookAlike,
  type Match,
  type Member,
  missingMember,
  parseShort,
  quote,
  type ReadWalk,
  REMEMBERED_NAMES,
  type Run,
  type Shared,
  unknownType,
} from '@datacontract/core';
import { besideReference } from './collection-reader';
import { KeptJson } from './kept';
import {
  type DocumentPlan,
  ID_KEY,
  type MemberPlan,
  type ObjectPlan,
  REFERENCE_KEY,
  type SlotPlan,
  VERSION_KEY,
} from './plan';
import { objectRun, runFrom } from './runs';
import type { Token } from './scalars';
import { CLOSE_BRACE, type JsonScanner, OPEN_BRACE } from './scanner';

/** What an object held besides its members. */
class Extras {
  shared: Shared | undefined;
  kept: KeptJson | undefined;
  readonly names: string[] = [];
}

/** Reads instances of contracts. */
export class ObjectReader {
  constructor(
    private readonly scanner: JsonScanner,
    private readonly walk: ReadWalk,
    private readonly reader: { slot(plan: SlotPlan): unknown },
    private readonly document: DocumentPlan,
  ) {}

  /** `typeKey` is the key that has already told the type. */
  read(plan: ObjectPlan, code: number, typeKey: string | undefined): object {
    if (code !== OPEN_BRACE) throw this.scanner.wrongKind(`an object for ${plan.type.name}`);
    return this.members(plan.type.version === undefined ? plan : this.versionOf(plan), typeKey);
  }

  /** Reads an object that holds only scalars in their plainest form, if one stands at the scanner. */
  readPlain(plan: ObjectPlan): object | undefined {
    const { scanner, walk } = this;
    const start = scanner.position;
    if (plan.run === undefined) plan.run = objectRun(plan);
    const { run } = plan;
    const match = run?.match(scanner.text, start);
    if (!run || !match) return undefined;
    walk.enter();
    const values = plan.table.start();
    this.takeRun(run, match, plan.members, 0, values);
    scanner.mark = start;
    this.complete(plan, values, undefined);
    return walk.finishObject(plan.type, values, walk.references.pending.length, undefined);
  }

  /** The version is looked for first, since the members of another one could be anything. */
  private versionOf(plan: ObjectPlan): ObjectPlan {
    const { scanner } = this;
    const start = scanner.position;
    const found = scanner.seek(VERSION_KEY) ? String(scanner.readTag(VERSION_KEY)) : undefined;
    scanner.position = scanner.mark = start;
    return plan.older[this.walk.versionIndex(plan.type, found)] ?? plan;
  }

  private members(plan: ObjectPlan, typeKey: string | undefined): object {
    const { scanner, walk } = this;
    const { type, members } = plan;
    walk.checkConcrete(type);
    const start = scanner.position;
    const mark = walk.references.pending.length;
    const level = walk.enter();
    const { keys } = walk;
    const values = plan.table.start();
    let extras: Extras | undefined;
    let next = 0;
    /** No member from here on has been read. */
    let unread = 0;
    for (let more = scanner.opens(CLOSE_BRACE); more; more = scanner.continues(CLOSE_BRACE)) {
      let planned: MemberPlan | undefined = next < members.length ? members[next] : undefined;
      if (planned?.content.scalar?.token && next === unread) {
        const run = (planned.run ??= runFrom(members, next));
        const match = run.match(scanner.text, scanner.position);
        if (match) {
          next = unread = this.takeRun(run, match, members, next, values);
          keys[level] = members[next - 1].member.key;
          continue;
        }
      }
      if (!planned || !scanner.takes(planned.prefix.text)) {
        keys[level] = undefined;
        const key = scanner.readKey();
        planned = plan.byName.get(key) ?? plan.inAnyCase?.get(key);
        if (!planned) {
          this.extra(plan, key, typeKey, (extras ??= new Extras()), members[next - 1]?.member);
          continue;
        }
        if (planned.name !== key) walk.renamed(planned.name);
      }
      keys[level] = planned.member.key;
      next = planned.position + 1;
      if (next > unread) unread = next;
      if (values[planned.index] === ABSENT) values[planned.index] = this.reader.slot(planned.content);
      else {
        walk.fail(duplicateMember(`the key ${quote(planned.name)}`));
        scanner.skipValue();
      }
    }
    scanner.mark = start;
    this.complete(plan, values, extras);
    return walk.finishObject(type, values, mark, extras?.shared);
  }

  /** Reads the members from `first` on that a run has matched, and returns the position after them. */
  private takeRun(
    run: Run,
    match: Match,
    members: readonly MemberPlan[],
    first: number,
    values: unknown[],
  ): number {
    const { scanner, walk } = this;
    const { text, position: start } = scanner;
    scanner.position = run.end;
    let next = first;
    for (let group = 1; group < match.length; group++) {
      const found = match[group];
      if (found === undefined) continue;
      next = first + group;
      const { index, member, content } = members[next - 1];
      const token = content.scalar?.token as Token;
      try {
        values[index] = parseShort(token, found);
      } catch (error) {
        values[index] = INVALID;
        walk.keys[walk.level] = member.key;
        scanner.mark = run.offsetOf(text, start, group) - (token.kind === 'string' ? 1 : 0);
        walk.fail(error);
      }
    }
    return next;
  }

  private complete(
    { type, table, members }: ObjectPlan,
    values: unknown[],
    extras: Extras | undefined,
  ): void {
    const { walk } = this;
    if (extras?.kept) values[type.members.indexOf(type.extension as Member)] = extensionDataOf(extras.kept);
    for (let missing = table.complete(values); missing >= 0; missing = table.complete(values, missing + 1)) {
      const { member, name } = members.find(({ index }) => index === missing) as MemberPlan;
      const similar = lookAlike(name, extras?.names ?? []);
      walk.keys[walk.level] = member.key;
      walk.fail(missingMember(`the key ${quote(name)}`, similar && quote(similar)));
    }
  }

  private extra(
    plan: ObjectPlan,
    key: string,
    typeKey: string | undefined,
    extras: Extras,
    follows: Member | undefined,
  ): void {
    const { scanner, walk } = this;
    const { type, ownTags } = plan;
    const isTypeKey = key === (typeKey ?? plan.typeKey);
    const isVersion = key === VERSION_KEY && type.version !== undefined;
    if (key === REFERENCE_KEY) throw besideReference();
    if (!isTypeKey && !isVersion && key !== ID_KEY) {
      walk.unknown('property', key, undefined, () => plan.byName.keys());
      if (extras.names.length < REMEMBERED_NAMES) extras.names.push(key);
      if (!type.extension) return scanner.skipValue(walk.level + 1);
      const kept = (extras.kept ??= new KeptJson());
      return kept.add(kept.read(scanner, walk, key), follows);
    }
    if (extras.names.includes(key)) throw duplicateMember(`the key ${quote(key)}`);
    extras.names.push(key);
    const tag = scanner.readTag(key);
    if (isTypeKey && !typeKey && !ownTags.includes(this.document.normalise(tag)))
      throw unknownType(String(tag), [String(ownTags[1])]);
    if (!isTypeKey && !isVersion) extras.shared = walk.share(String(tag), type);
  }
}
