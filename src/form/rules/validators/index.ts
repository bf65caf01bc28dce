export { async } from './async.js';
export { combine, when } from './combinators.js';
export { custom } from './custom.js';
export { email, url } from './addresses.js';
export { equalTo, equalTo as match, notEqualTo } from './cross-field.js';
export { dateAfter, dateBefore, future, past } from './dates.js';
export { fileSize, fileType } from './files.js';
export { integer, nonNegative, numeric, positive } from './numbers.js';
export { oneOf, required } from './presence.js';
export { between, max, min, step } from './range.js';
export {
  alpha,
  alphaNumeric,
  creditCard,
  maxLength,
  minLength,
  pattern,
  phone,
  uuid,
} from './text.js';
export { unique } from './unique.js';
