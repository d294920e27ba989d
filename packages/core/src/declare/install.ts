// With `stand-in.ts`, the one module with an effect on import. Both must be in place before a user's class is evaluated.
import { restoreReflect } from './stand-in';
// Receives `design:type` under `emitDecoratorMetadata`.
import 'reflect-metadata';

restoreReflect();

// Without this symbol, tsc's output passes no `context.metadata`. Other compilers fall back to the same one.
if (!('metadata' in (Symbol as object))) Reflect.set(Symbol, 'metadata', Symbol.for('Symbol.metadata'));
