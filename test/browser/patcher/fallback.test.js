import { listSuite } from './list-suite.js';

// Without 'wasm-unsafe-eval', the browser refuses to compile WebAssembly from here on.
document.head.append(
  Object.assign(document.createElement('meta'), {
    httpEquiv: 'Content-Security-Policy',
    content: "script-src 'self' 'unsafe-inline'",
  }),
);

listSuite('js');
