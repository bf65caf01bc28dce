/** No number or date is written with more characters, so longer text is not worth the time to read. */
export const MAX_READ_LENGTH = 1000;
