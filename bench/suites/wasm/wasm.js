export const backend = 'wasm';
