// Immutable classes, with factories and a string converter.
import { DataContract, DataMember, Factory, json, StringConverter, t, xml } from 'datacontract-ts';
import { z } from 'zod';
import { decorateForPeers } from './peer-decorators';
import { escape, type JsonCodecs, objectSchema, parseWithSaxes, type XmlCodecs } from './workload';

@StringConverter()
class Fraction {
  private constructor(
    readonly numer: number,
    readonly denom: number,
  ) {}

  static fromString(text: string): Fraction {
    const slash = text.indexOf('/');
    return Object.freeze(new Fraction(Number(text.slice(0, slash)), Number(text.slice(slash + 1))));
  }

  toString(): string {
    return `${this.numer}/${this.denom}`;
  }
}

@DataContract()
class Note {
  @DataMember('Lane', t.int32) readonly lane: number;
  @DataMember('Beat', Fraction) readonly beat: Fraction;
  @DataMember('Length', Fraction) readonly length: Fraction;

  private constructor(lane: number, beat: Fraction, length: Fraction) {
    this.lane = lane;
    this.beat = beat;
    this.length = length;
  }

  @Factory('lane', 'beat', 'length')
  static of(lane: number, beat: Fraction, length: Fraction): Note {
    return Object.freeze(new Note(lane, beat, length));
  }
}

@DataContract()
export class Score {
  @DataMember('Notes', t.array(Note)) readonly notes: readonly Note[];

  private constructor(notes: readonly Note[]) {
    this.notes = notes;
  }

  @Factory('notes')
  static of(notes: readonly Note[]): Score {
    return Object.freeze(new Score(notes));
  }
}

interface PlainScore {
  Notes: { Lane: number; Beat: string; Length: string }[];
}

function noteOf(lane: number, beat: string, length: string): Note {
  return Note.of(lane, Fraction.fromString(beat), Fraction.fromString(length));
}

export function scoreOf(count: number): Score {
  return Score.of(
    Array.from({ length: count }, (_, index) =>
      noteOf(index % 4, `${index}/${2 + (index % 7)}`, `${1 + (index % 3)}/8`),
    ),
  );
}

export const scoreXml: XmlCodecs<Score> = {
  kind: 'XML',
  format: xml,
  write(score) {
    let out = '<Score><Notes>';
    for (const { lane, beat, length } of score.notes)
      out += `<Note><Lane>${lane}</Lane><Beat>${escape(beat.toString())}</Beat><Length>${escape(length.toString())}</Length></Note>`;
    return `${out}</Notes></Score>`;
  },
  read(source) {
    const notes: Note[] = [];
    let [lane, beat, length] = [0, '', ''];
    parseWithSaxes(
      source,
      () => {},
      ({ uri, local }, text) => {
        if (uri !== '') return;
        if (local === 'Lane') lane = Number(text);
        else if (local === 'Beat') beat = text;
        else if (local === 'Length') length = text;
        else if (local === 'Note') notes.push(noteOf(lane, beat, length));
      },
    );
    return Score.of(notes);
  },
  fromTree: (root, tree) =>
    Score.of(
      tree
        .children(tree.child(root, 'Notes'), 'Note')
        .map((node) =>
          noteOf(
            Number(tree.text(node, 'Lane')),
            tree.text(node, 'Beat') as string,
            tree.text(node, 'Length') as string,
          ),
        ),
    ),
  toTree(score, element) {
    const notes = score.notes.map(({ lane, beat, length }) =>
      element('Note', [
        element('Lane', `${lane}`),
        element('Beat', beat.toString()),
        element('Length', length.toString()),
      ]),
    );
    return element('Score', [element('Notes', notes)]);
  },
};

function toPlain({ notes }: Score): PlainScore {
  return {
    Notes: notes.map(({ lane, beat, length }) => ({
      Lane: lane,
      Beat: beat.toString(),
      Length: length.toString(),
    })),
  };
}

function fromPlain({ Notes }: PlainScore): Score {
  return Score.of(Notes.map(({ Lane, Beat, Length }) => noteOf(Lane, Beat, Length)));
}

// Neither of these two peers can call a factory, so they assign, and their results are not frozen.
decorateForPeers(Note, { lane: Number, beat: Fraction, length: Fraction });
decorateForPeers(Score, { notes: [Note as never] });

export const scoreJson: JsonCodecs<Score> = {
  kind: 'JSON',
  format: json,
  toPlain,
  write: (score) => JSON.stringify(toPlain(score)),
  read: (text) => fromPlain(JSON.parse(text) as PlainScore),
  zod: z
    .object({ Notes: z.array(z.object({ Lane: z.int32(), Beat: z.string(), Length: z.string() })) })
    .transform(fromPlain),
  jsonSchema: objectSchema({
    Notes: {
      type: 'array',
      items: objectSchema({
        Lane: { type: 'integer' },
        Beat: { type: 'string' },
        Length: { type: 'string' },
      }),
    },
  }),
};
