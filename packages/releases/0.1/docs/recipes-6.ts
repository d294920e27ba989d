import { Serializable, XmlRoot, deserialize, xml } from 'datacontract-ts';

@Serializable()
@XmlRoot('config')
class Config {
  host = 'localhost';
  port = 80;
}

const text = `<config xmlns="urn:app" debug="1">
  <port>8080</port>
  <colour>red</colour>
  stray words
</config>`;

const format = xml({
  defaultNamespace: 'urn:app',
  onUnknown: ({ kind, name, line, column }) => console.log(`${line}:${column} unknown ${kind} ${name}`),
});
console.log(deserialize(Config, text, format));
