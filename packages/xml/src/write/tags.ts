import { Markup } from '@datacontract/core';

/** An element's tags under one prefix, ready to be copied. */
export class Tags {
  /** The start tag without its `>`. */
  readonly open: Markup;
  readonly start: Markup;
  readonly end: Markup;

  constructor(
    readonly prefix: string,
    name: string,
  ) {
    const qualified = prefix ? `${prefix}:${name}` : name;
    this.open = new Markup(`<${qualified}`);
    this.start = new Markup(`<${qualified}>`);
    this.end = new Markup(`</${qualified}>`);
  }
}
