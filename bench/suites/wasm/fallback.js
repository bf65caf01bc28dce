// As on a page that forbids WebAssembly.
delete globalThis.WebAssembly;

export const backend = 'js';
