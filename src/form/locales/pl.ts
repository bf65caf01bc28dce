export { en as default } from './en.js';
