/**
 * Written by datacontract generate from route.xml.
 *
 * Read and write with xml().
 */
import {
  DataContract,
  DateTime,
  ExtensionData,
  ExtensionDataObject,
  Factory,
  t,
  XmlAttribute,
  XmlElement,
  XmlRoot,
  XmlText,
} from 'datacontract-ts';

/** The properties of T, of which those with a default may be left out. */
type Values<T, Defaulted extends keyof T> = Omit<T, Defaulted> & Partial<Pick<T, Defaulted>>;

@DataContract()
export class Stop {
  @XmlAttribute(t.decimal) readonly km: string;
  @XmlAttribute(t.optional(DateTime)) readonly at?: DateTime;
  @XmlText(t.string) readonly value: string;
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: Stop) {
    this.km = values.km;
    this.at = values.at;
    this.value = values.value;
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Stop): Stop {
    return Object.freeze(new Stop(values));
  }
}

@XmlRoot('route')
export class Route {
  @XmlAttribute(t.string) readonly name: string;
  @XmlAttribute(t.string) readonly code: string;
  @XmlElement('stop', t.array(Stop)) readonly stops: readonly Stop[];
  @XmlElement(t.boolean) readonly open: boolean;
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: Values<Route, 'stops'>) {
    this.name = values.name;
    this.code = values.code;
    this.stops = Object.freeze([...(values.stops ?? [])]);
    this.open = values.open;
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Values<Route, 'stops'>): Route {
    return Object.freeze(new Route(values));
  }
}
