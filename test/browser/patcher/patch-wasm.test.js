import { patchSuite } from './patch-suite.js';

patchSuite('wasm');
