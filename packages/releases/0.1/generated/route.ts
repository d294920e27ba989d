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
  t,
  XmlAttribute,
  XmlElement,
  XmlRoot,
  XmlText,
} from 'datacontract-ts';

@DataContract()
export class Stop {
  @XmlAttribute(t.decimal) km!: string;
  @XmlAttribute(t.optional(DateTime)) at?: DateTime;
  @XmlText(t.string) value!: string;
  @ExtensionData() extensionData?: ExtensionDataObject;
}

@XmlRoot('route')
export class Route {
  @XmlAttribute(t.string) name!: string;
  @XmlAttribute(t.string) code!: string;
  @XmlElement('stop', t.array(Stop)) stops: Stop[] = [];
  @XmlElement(t.boolean) open!: boolean;
  @ExtensionData() extensionData?: ExtensionDataObject;
}
