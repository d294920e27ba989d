// The one way to source text. Only a template's own text is code: a string enters it as an escaped literal, and an object
// or a function as a constant that is passed in.

class Constant {
  constructor(readonly value: unknown) {}
}

type Part = string | Constant | Code;

export class Code {
  constructor(readonly parts: readonly Part[]) {}
}

/** `false` and `undefined` are no code, and an array is its statements in turn. */
type Piece = Code | string | number | false | undefined | object | readonly (Code | false | undefined)[];

/** For a value that would otherwise count as a literal or as statements. */
export function constant(value: unknown): Code {
  return new Code([new Constant(value)]);
}

function partOf(piece: Piece): Part {
  if (piece instanceof Code) return piece;
  if (piece === false || piece === undefined) return '';
  if (typeof piece === 'string') return JSON.stringify(piece);
  if (typeof piece === 'number') return String(piece);
  return Array.isArray(piece) ? joined(piece as Piece[], js`\n`) : new Constant(piece);
}

export function js(texts: TemplateStringsArray, ...pieces: readonly Piece[]): Code {
  const parts: Part[] = [];
  texts.forEach((text, index) => parts.push(text, partOf(pieces[index])));
  return new Code(parts);
}

export function joined(pieces: readonly Piece[], separator: Code): Code {
  return new Code(
    pieces.flatMap((piece, index) => (index > 0 ? [separator, partOf(piece)] : [partOf(piece)])),
  );
}

export const settings = {
  /** False once the runtime has forbidden `new Function`. */
  isOn: true,
  /** How often the general path does a thing before it is compiled. */
  threshold: 16,
};

/** Functions of the same text would share what V8 learns about them. */
let serial = 0;

/** Runs statements that return a function. Gives nothing where the runtime forbids that. */
export function compile<F>(code: Code): F | undefined {
  if (!settings.isOn) return undefined;
  const names = new Map<unknown, string>();
  const textOf = (part: Part): string => {
    if (typeof part === 'string') return part;
    if (part instanceof Code) return part.parts.map(textOf).join('');
    if (!names.has(part.value)) names.set(part.value, `k${names.size}`);
    return names.get(part.value) as string;
  };
  const body = textOf(code);
  let make: (constants: unknown[]) => F;
  try {
    const declared = Array.from(names.values(), (name, index) => `const ${name} = constants[${index}];`).join(
      ' ',
    );
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the job of this function
    make = new Function('constants', `'use strict'; ${declared}\n${body}\n// ${serial++}`) as typeof make;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    settings.isOn = false;
    return undefined;
  }
  return make([...names.keys()]);
}
