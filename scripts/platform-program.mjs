// The program that every platform runs, and what it must print.

/** The module `note.ts`, which exports `Note`, `note` and the `lines` to print. */
export const source = `
import { DataContract, DataMember, Factory, StringConverter, XmlAttribute } from 'datacontract-ts';
import { deserialize, json, serialize, t, xml } from 'datacontract-ts';

@StringConverter()
@DataContract({ name: 'Pitch' })
class Pitch {
  private constructor(readonly hertz: number) {}

  static fromString(text: string): Pitch {
    if (!/^\\d+ Hz$/.test(text)) throw new RangeError('it needs a unit');
    return new Pitch(parseInt(text));
  }

  toString(): string {
    return this.hertz + ' Hz';
  }
}

@DataContract({ name: 'Note' })
export class Note {
  @XmlAttribute() @DataMember(1, 'Tick', t.int64) readonly tick: bigint;
  @DataMember(2, 'Pitch', Pitch) readonly pitch: Pitch;

  private constructor(tick: bigint, pitch: Pitch) {
    this.tick = tick;
    this.pitch = pitch;
    Object.freeze(this);
  }

  @Factory('tick', 'pitch')
  static of(tick: bigint, pitch: Pitch): Note {
    return new Note(tick, pitch);
  }
}

export const note = Note.of(9007199254740993n, Pitch.fromString('440 Hz'));
export const lines = [serialize(note, xml()), serialize(note, json())];

for (const read of [deserialize(Note, lines[0], xml()), deserialize(Note, lines[1], json())]) {
  const isBuilt = read instanceof Note && Object.isFrozen(read);
  lines.push([isBuilt, typeof read.tick, read.tick, read.pitch.hertz].join(' '));
}

try {
  deserialize(Note, '<Note Tick="1"><Pitch>440</Pitch></Note>', xml());
} catch (error) {
  lines.push(String(error));
}
`;

export const expected = [
  '<Note Tick="9007199254740993"><Pitch>440 Hz</Pitch></Note>',
  '{"Tick":"9007199254740993","Pitch":"440 Hz"}',
  'true bigint 9007199254740993 440',
  'true bigint 9007199254740993 440',
  'SerializationError: Note.pitch (line 1, column 16): "440" is not a valid Pitch: it needs a unit',
].join('\n');
