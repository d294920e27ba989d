import { DataContract, DataMember, Factory, t, TimeSpan, XmlArrayItem, XmlAttribute } from 'datacontract-ts';
import { Fraction } from './fraction';

const LANES = 4;

export abstract class Note {
  @XmlAttribute() @DataMember('Lane', t.int32) readonly lane: number;
  @XmlAttribute() @DataMember('Beat', Fraction) readonly beat: Fraction;

  protected constructor(lane: number, beat: Fraction) {
    if (lane < 1 || lane > LANES)
      throw new RangeError(`there is no lane ${lane}; they go from 1 to ${LANES}`);
    this.lane = lane;
    this.beat = beat;
  }

  abstract delayed(beats: bigint): Note;
}

@DataContract()
export class Tap extends Note {
  @Factory('lane', 'beat')
  static of(lane: number, beat: Fraction): Tap {
    return Object.freeze(new Tap(lane, beat));
  }

  delayed(beats: bigint): Tap {
    return Tap.of(this.lane, this.beat.plus(beats));
  }
}

@DataContract()
export class Hold extends Note {
  @XmlAttribute() @DataMember('Length', Fraction) readonly length: Fraction;

  private constructor(lane: number, beat: Fraction, length: Fraction) {
    super(lane, beat);
    this.length = length;
  }

  @Factory('lane', 'beat', 'length')
  static of(lane: number, beat: Fraction, length: Fraction): Hold {
    return Object.freeze(new Hold(lane, beat, length));
  }

  delayed(beats: bigint): Hold {
    return Hold.of(this.lane, this.beat.plus(beats), this.length);
  }
}

type ChartValues = Pick<Chart, 'difficulty' | 'title' | 'bpm' | 'leadIn' | 'notes'>;

@DataContract()
export class Chart {
  @XmlAttribute() @DataMember('Difficulty', t.enum(['Easy', 'Normal', 'Hard'])) readonly difficulty:
    'Easy' | 'Normal' | 'Hard';
  @DataMember('Title', t.string) readonly title: string;
  @DataMember('Bpm', t.decimal) readonly bpm: string;
  @DataMember('LeadIn', TimeSpan) readonly leadIn: TimeSpan;
  @DataMember('Notes') @XmlArrayItem(Tap) @XmlArrayItem(Hold) readonly notes: readonly Note[];

  private constructor(values: ChartValues) {
    this.difficulty = values.difficulty;
    this.title = values.title;
    this.bpm = values.bpm;
    this.leadIn = values.leadIn;
    this.notes = Object.freeze([...values.notes]);
    Object.freeze(this);
  }

  @Factory()
  static of(values: ChartValues): Chart {
    return new Chart(values);
  }

  delayed(beats: bigint): Chart {
    return Chart.of({ ...this, notes: this.notes.map((note) => note.delayed(beats)) });
  }
}
