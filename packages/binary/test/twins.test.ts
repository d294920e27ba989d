// The same tests where nothing can be compiled.
import '../../compiler/test/never';
import '../../interop/test/golden-binary.test';
import './protobuf.test';
