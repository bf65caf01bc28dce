import { listSuite } from './list-suite.js';

listSuite('wasm');
