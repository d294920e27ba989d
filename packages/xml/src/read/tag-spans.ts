export interface AttributeSpan {
  /** With its prefix. */
  readonly name: string;
  readonly start: number;
  /** At the opening quote. */
  readonly valueStart: number;
  readonly end: number;
}

export interface TagSpans {
  readonly nameEnd: number;
  /** Namespace declarations too. */
  readonly attributes: readonly AttributeSpan[];
  /** At the `>` or `/>`. */
  readonly closer: number;
  readonly end: number;
}

const NAME = /[^ \t\r\n/>]*/y;
const PART = /([ \t\r\n]*)(?:\/?>|([^ \t\r\n=]+)[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*'))/y;

/** Where the parts of a start tag stand, which saxes does not tell. The tag is known to be well-formed. */
export function spansOfTag(text: string, offset: number): TagSpans {
  NAME.lastIndex = offset;
  NAME.test(text);
  const nameEnd = (PART.lastIndex = NAME.lastIndex);
  for (const attributes: AttributeSpan[] = []; ;) {
    const match = PART.exec(text) as RegExpExecArray;
    const [, space, name, value] = match;
    const [start, end] = [match.index + space.length, PART.lastIndex];
    if (!name) return { nameEnd, attributes, closer: start, end };
    attributes.push({ name, start, valueStart: end - value.length, end });
  }
}
