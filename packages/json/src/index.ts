// The face that the other packages build on. What users get is chosen in `packages/main`.
export { JsonIgnore, JsonProperty, type JsonPropertyOptions } from './decorators';
export * from './json';
export type { JsonOptions } from './options';
export { fromPlain, readPlain, toPlain } from './plain';
export * from './plan';
export { numberKindOf } from './scalars';
export * from './scanner';
export { JsonWriter } from './writer';
