import {
  DataContract,
  t,
  XmlAnyAttribute,
  XmlAnyElement,
  XmlAttribute,
  XmlElement,
  XmlRoot,
  XmlText,
} from 'datacontract-ts';
import { readAndWriteBack } from './files';

class Open {
  @XmlAnyAttribute() otherAttributes;
  @XmlAnyElement() otherElements;
}
class Pitch {
  @XmlElement(t.enum(['A', 'B', 'C', 'D', 'E', 'F', 'G'])) step;
  @XmlElement(t.optional(t.decimal)) alter;
  @XmlElement(t.uint8) octave;
}
class Beam {
  @XmlAttribute(t.uint8) number;
  @XmlText(t.enum(['begin', 'continue', 'end', 'forward hook', 'backward hook'])) role;
}
class Lyric extends Open {
  @XmlElement(t.string) text;
}
@DataContract()
class Marker {}
class Note extends Open {
  @XmlElement(t.optional(Marker)) chord;
  @XmlElement(t.choice({ pitch: Pitch, rest: Open })) sound;
  @XmlElement(t.uint32) duration;
  @XmlElement(t.optional(t.string)) type;
  @XmlElement('beam', t.array(Beam)) beams;
  @XmlElement('lyric', t.array(Lyric)) lyrics;
}
class Measure extends Open {
  @XmlAttribute(t.string) number;
  @XmlElement(
    t.array(t.choice({ note: Note, attributes: Open, backup: Open, direction: Open, barline: Open })),
  )
  events;
}
class Part {
  @XmlAttribute(t.string) id;
  @XmlElement('measure', t.array(Measure)) measures;
}
@XmlRoot('score-partwise')
class Score extends Open {
  @XmlElement('part', t.array(Part)) parts;
}

function read(file: string) {
  const { model, unknown } = readAndWriteBack(Score, `musicxml/${file}`);
  expect(unknown).toEqual([]);
  const { measures } = model.parts[0];
  const events = measures.flatMap((measure) => measure.events);
  return { measures, events, notes: events.filter(({ kind }) => kind === 'note').map(({ value }) => value) };
}

test('notes between directions', () => {
  const { measures, notes } = read('directions.xml');
  expect([measures.length, notes.length, notes.flatMap(({ lyrics }) => lyrics).length]).toEqual([14, 55, 53]);
  expect(notes[0]).toMatchObject({
    sound: { kind: 'pitch', value: { step: 'C', octave: 4 } },
    type: 'quarter',
  });
});

test('two voices with chords and beams', () => {
  const { events, notes } = read('multivoice-clef-change.xml');
  const counts = [
    notes,
    notes.filter(({ chord }) => chord),
    notes.filter(({ sound }) => sound.kind === 'rest'),
    events.filter(({ kind }) => kind === 'backup'),
  ];
  expect(counts.map(({ length }) => length)).toEqual([25, 3, 3, 2]);
  expect(notes[0]).toMatchObject({
    sound: { value: { step: 'F', octave: 4 } },
    duration: 168,
    beams: [{ number: 1, role: 'begin' }],
  });
});

test('a score in UTF-16', () => {
  const { model } = readAndWriteBack(Score, 'musicxml/nested-tuplet-utf16le.musicxml');
  const notes = model.parts[0].measures.flatMap(({ events }) => events).filter(({ kind }) => kind === 'note');
  expect([model.otherElements[0].textContent.trim(), notes.length]).toEqual([
    'test_UTF16LEBOM_decoding_nested_tuplet',
    5,
  ]);
});
