export { createHandler, type HandlerOptions } from './handler.js';
export * from './render/index.js';
