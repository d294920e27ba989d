// The one module with an effect on import. Both must be in place before a user's class is evaluated.

// Receives `design:type` under `emitDecoratorMetadata`.
import 'reflect-metadata';

// Without this symbol, tsc's output passes no `context.metadata`. Other compilers fall back to the same one.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');
