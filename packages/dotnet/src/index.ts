export * from './clr-types';
export * from './data-contracts';
export * from './enums';
export * from './scalars';
export * from './schema-names';
