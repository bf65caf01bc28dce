export { safeUrl } from '../../src/index.js';
