import { patchSuite } from './patch-suite.js';
import { forbid } from './patch-support.js';

// Without 'wasm-unsafe-eval', the browser refuses to compile WebAssembly from here on.
forbid("script-src 'self' 'unsafe-inline'");

patchSuite('js');
