export * from './classes.js';
export { defineAll } from './define-all.js';
