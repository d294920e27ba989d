import { mismatch } from '../fault';
import type { Member } from '../model/types';

/** What an id stood for in the document that was read. Writing numbers all ids anew. */
export interface Identified {
  readonly instance: unknown;
}

interface Link<Piece> {
  readonly piece: Piece;
  /** The key of the member that it followed. */
  readonly follows: string | undefined;
  readonly before: Link<Piece> | undefined;
}

/** One format's unknown content in one object. */
export class Kept<Piece> {
  /** The last piece. Most objects keep one or two, for which a chain takes less memory than an array. */
  private last: Link<Piece> | undefined;
  /** The ids that the pieces define or refer to. */
  protected ids: Map<string, Identified> | undefined;

  add(piece: Piece, follows: Member | undefined): void {
    this.last = { piece, follows: follows?.key, before: this.last };
  }

  /** The pieces that go before each of `members`, and at the end. An upgrade may have dropped the member before one. */
  placedAmong(members: readonly { readonly member: Member }[]): (readonly Piece[])[] {
    const keys = [undefined, ...members.map(({ member }) => member.key)];
    const places = keys.map((): Piece[] => []);
    const homeless: Piece[] = [];
    for (let link = this.last; link; link = link.before)
      (places[keys.indexOf(link.follows)] ?? homeless).push(link.piece);
    for (const pieces of [...places, homeless]) pieces.reverse();
    if (homeless.length > 0) places[members.length] = places[members.length].concat(homeless);
    return places;
  }
}

let open: (data: ExtensionDataObject) => Kept<unknown> | undefined;
let fill: (data: ExtensionDataObject, kept: Kept<unknown>) => void;

/** The members of a document that its contract lacks. It is opaque: pass it on to the instances that you derive. */
export class ExtensionDataObject {
  declare private readonly brand: never;
  #kept: Kept<unknown> | undefined;

  static {
    open = (data) => (#kept in data ? data.#kept : undefined);
    fill = (data, kept) => void (data.#kept = kept);
  }
}

export function extensionDataOf(kept: Kept<unknown>): ExtensionDataObject {
  const data = new ExtensionDataObject();
  fill(data, kept);
  Object.freeze(data);
  return data;
}

export function contentOf(data: unknown): Kept<unknown> | undefined {
  if (data === undefined || data === null) return undefined;
  if (!(data instanceof ExtensionDataObject)) throw mismatch('the extension data that reading gave', data);
  return open(data);
}
