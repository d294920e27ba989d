export { JsonIgnore, JsonProperty, type JsonPropertyOptions } from './decorators';
export { json, type JsonOptions } from './json';
export { fromPlain, toPlain } from './plain';
