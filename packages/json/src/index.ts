// The face that the other packages build on. What users get is chosen in `packages/main`.
export { JsonIgnore, JsonProperty, type JsonPropertyOptions } from './decorators';
export * from './json';
export type { JsonOptions } from './options';
export { fromPlain, toPlain } from './plain';
export { type DocumentPlan, REFERENCE_KEY, VALUES_KEY } from './plan';
export * from './scanner';
export { JsonWriter } from './writer';
