import { DataContract, XmlElement, XmlText, createSerializer, t, xml } from 'datacontract-ts';

@DataContract()
class Van {
  @XmlElement('Size', { type: t.int32, form: 'unqualified', namespace: 'urn:a' }) doors = 4;
  @XmlElement('Size', t.int32) seats = 2;
  @XmlText(t.array(t.string)) notes: string[] = [];
}

try {
  createSerializer(Van, xml());
} catch (error) {
  console.log(String(error));
}
