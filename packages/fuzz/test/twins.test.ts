// The same comparisons where no function can be generated, so that the closure twins do the work.
import './shortcuts.test';

jest.mock('../../core/src/runtime/generate', () => ({ generate: () => undefined }));
