// The same tests where no function can be generated, so that the loops do the work.
import '../../interop/test/golden-binary.test';
import './protobuf.test';

jest.mock('../../core/src/runtime/generate', () => ({ generate: () => undefined }));
