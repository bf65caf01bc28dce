export { computed, effect, signal } from 'tagwright/signals';

export const read = (source) => source.value;
export const write = (source, value) => (source.value = value);
