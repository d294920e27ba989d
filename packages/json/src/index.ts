export { JsonIgnore, JsonProperty, type JsonPropertyOptions } from './decorators';
export { json } from './json';
export type { JsonOptions } from './options';
export { fromPlain, toPlain } from './plain';
