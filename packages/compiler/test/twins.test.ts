// The same comparisons where nothing can be compiled, so that runs and rows do the work.
import './never';
import './shortcuts.test';
