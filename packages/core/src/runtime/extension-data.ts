import { mismatch } from '../fault';
import type { Member } from '../model/types';

/** What an id stood for in the document that was read. Writing numbers all ids anew. */
export interface Identified {
  readonly instance: unknown;
}

/** One format's unknown content in one object. */
export class Kept<Piece> {
  /** By the key of the member that they followed. Those before all members have none. */
  private readonly pieces = new Map<string | undefined, Piece[]>();
  /** The ids that the pieces define or refer to. */
  readonly ids = new Map<string, Identified>();

  add(piece: Piece, follows: Member | undefined): void {
    const pieces = this.pieces.get(follows?.key);
    if (pieces) pieces.push(piece);
    else this.pieces.set(follows?.key, [piece]);
  }

  /** The pieces that go before each of `members`, and at the end. An upgrade may have dropped the member before one. */
  placedAmong(members: readonly { readonly member: Member }[]): (readonly Piece[])[] {
    const keys = [undefined, ...members.map(({ member }) => member.key)];
    const places = keys.map((key) => this.pieces.get(key) ?? []);
    for (const [key, pieces] of this.pieces)
      if (!keys.includes(key)) places[members.length] = places[members.length].concat(pieces);
    return places;
  }
}

const contents = new WeakMap<ExtensionDataObject, Kept<unknown>>();

/** The members of a document that its contract lacks. It is opaque: pass it on to the instances that you derive. */
export class ExtensionDataObject {
  declare private readonly brand: never;
}

export function extensionDataOf(kept: Kept<unknown>): ExtensionDataObject {
  const data = new ExtensionDataObject();
  contents.set(data, kept);
  Object.freeze(data);
  return data;
}

export function contentOf(data: unknown): Kept<unknown> | undefined {
  if (data === undefined || data === null) return undefined;
  if (!(data instanceof ExtensionDataObject)) throw mismatch('the extension data that reading gave', data);
  return contents.get(data);
}
