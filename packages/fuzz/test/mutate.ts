/** Gives whole numbers below a bound, the same for the same seed. */
export function randomOf(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (bound: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

const TOKENS = [
  ...'<>/&;"\'=:{}[],\\ \n\r\t0-+.eE$#\0\u0085\u00a0\ud800\udc00\ufeff\uffff',
  ...[
    '<!--',
    '-->',
    '<!-- c -->',
    '<![CDATA[',
    ']]>',
    '<![CDATA[x]]>',
    '<?p?>',
    '<?xml version="1.0"?>',
    '<!DOCTYPE a [',
    '<a>',
    '</a>',
    '<a/>',
  ],
  ...[
    '&amp;',
    '&#0;',
    '&#13;',
    '&#x1F600;',
    '&#x110000;',
    '&e;',
    ' xmlns=""',
    ' xmlns="urn:a"',
    ' xmlns:p="urn:a"',
    'p:',
    ' a="1"',
    ' xml:lang="en"',
  ],
  ...[
    ' xsi:nil="true"',
    ' i:nil="1"',
    ' xsi:type="Disc"',
    ' z:Ref="i1"',
    ' z:Id="i1"',
    ' contractVersion="9"',
  ],
  ...[
    '//',
    '/*',
    '*/',
    '/* c */',
    '\\u00',
    '\\ud800',
    'null',
    'true',
    'True',
    'NaN',
    '-INF',
    '{}',
    '[]',
    '""',
    '1e999',
    '1e-999',
    '9'.repeat(30),
  ],
  ...[
    '"$ref":"1",',
    '"$id":"1",',
    '"$type":"disc",',
    '"$version":1,',
    '"$values":[],',
    '"__proto__":{},',
    '"x":1,',
    '2024/01/31',
    '1,5',
    '12.0',
  ],
];
/** Words, tags, strings and single marks. */
const PIECE = /<[^<>]*>[^<]*<\/[^<>]*>|<[^<>]*>|"[^"]*": ?(?:"[^"]*"|[\w.-]+),|"[^"]*"|[\w.:+-]+|[^]/g;

function mutateOnce(text: string, random: (bound: number) => number) {
  const pieces = random(2) ? (text.match(PIECE) ?? ['']) : undefined;
  const at = pieces ? pieces.slice(0, random(pieces.length)).join('').length : random(text.length + 1);
  PIECE.lastIndex = at;
  const end = pieces ? at + (PIECE.exec(text)?.[0].length ?? 0) : at + random(4);
  const own = text.slice(at, end);
  const other = () =>
    pieces ? pieces[random(pieces.length)] : text.slice(random(text.length + 1)).slice(0, random(40));
  const token = () => TOKENS[random(TOKENS.length)];
  const edits = [
    () => '',
    () => own + own,
    () => own.toUpperCase(),
    other,
    () => other() + own,
    token,
    () => token() + own,
    () => token() + own,
  ];
  return random(40) === 0
    ? text.slice(0, at)
    : text.slice(0, at) + edits[random(edits.length)]() + text.slice(end);
}

/** One to three edits. One input in eight is bytes, of which one may be damaged too. */
export function mutate(document: string, random: (bound: number) => number): string | Uint8Array {
  let text = mutateOnce(document, random);
  for (let more = random(5) - 2; more > 0; more--) text = mutateOnce(text, random);
  if (random(8) > 0) return text;
  const bytes = Buffer.from(text, random(4) ? 'utf8' : 'utf16le');
  if (random(2) && bytes.length > 0) bytes[random(bytes.length)] = random(256);
  return bytes;
}
