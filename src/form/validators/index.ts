export { async } from './async.js';
export { combine, when } from './combinators.js';
export { custom } from './custom.js';
export * from './spelt.js';
