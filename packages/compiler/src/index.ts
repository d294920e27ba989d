export { compileJsonReader } from './json-reader';
export { compileJsonWriter } from './json-writer';
export { compileProtobufReader, compileProtobufWriter } from './protobuf';
export { levelLimitOf, MISS } from './protocol';
export { settings } from './source';
export { compileXmlReader } from './xml-reader';
export { compileXmlWriter } from './xml-writer';
