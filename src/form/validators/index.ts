export { equalTo } from './cross-field.js';
export { custom } from './custom.js';
export { required } from './presence.js';
export { max, min, step } from './range.js';
export { email, maxLength, minLength, pattern, url } from './text.js';
