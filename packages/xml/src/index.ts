// The face that the other packages build on. What users get is chosen in `packages/main`.
export * from './decorators';
export * from './names';
export * from './node';
export type * from './plan/plan';
export { planXml } from './plan/planner';
export { attributeText, elementText, literalText } from './read/character-data';
export * from './read/cursor';
/** @internal The typings of saxes fail a user's compiler unless it skips them. */
export * from './read/parser';
export { readNode } from './read/nodes';
export * from './read/prolog';
export { ValidatingXmlReader, XmlReader } from './read/reader';
export * from './read/syntax';
export * from './read/tag-spans';
export { END, END_OF_INPUT, START, TEXT as TEXT_TOKEN } from './read/tokens';
export * from './scope';
export * from './write/escape';
export * from './write/writer';
export * from './xml';
