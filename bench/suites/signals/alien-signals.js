export { computed, effect, signal } from 'alien-signals';

export const read = (source) => source();
export const write = (source, value) => source(value);
