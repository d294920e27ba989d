// The face that the other packages build on. What users get is chosen in `packages/main`.
export * from './decorators';
export { type XmlName, XMLNS } from './names';
export * from './node';
export * from './xml';
