// The types that the build generates from Rust. The engine modules all have the same ones.

export type * from './generated/pdp8.js';
export type { Conversion, Demo, ReadPicture } from './generated/converters.js';
export type EngineModule = typeof import('./generated/pdp8.js');
export type ConvertersModule = typeof import('./generated/converters.js');
