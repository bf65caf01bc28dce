// One export for each path, so that a bundle holds only the icons of its tags.

const circle = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5';

export { dash, tick } from './marks.js';
export const plus = 'M4 8h8M8 4v8';
export const cross = 'm4.5 4.5 7 7m0-7-7 7';
export const up = 'M8 12.5v-9m-4 4 4-4 4 4';
export const down = 'M8 3.5v9m-4-4 4 4 4-4';
export const chevron = 'm4 6 4 4 4-4';
export const chevronUp = 'm4 10 4-4 4 4';
export const chevronLeft = 'm10 4-4 4 4 4';
export const chevronRight = 'm6 4 4 4-4 4';
export const sort = 'm5 6 3-3 3 3M5 10l3 3 3-3';
export const more = 'M3 7.5a.5.5 0 1 0 .01 0M8 7.5a.5.5 0 1 0 .01 0M13 7.5a.5.5 0 1 0 .01 0';
export const search = 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9m3.3 7.8 3.2 3.2';
export const calendar =
  'M4 3.5h8A1.5 1.5 0 0 1 13.5 5v7a1.5 1.5 0 0 1-1.5 1.5H4A1.5 1.5 0 0 1 2.5 12V5A1.5 1.5 0 0 1 4 3.5M2.5 7h11M5.5 2v2.5m5-2.5v2.5';
export const file =
  'M9 2H5a1.5 1.5 0 0 0-1.5 1.5v9A1.5 1.5 0 0 0 5 14h6a1.5 1.5 0 0 0 1.5-1.5v-7L9 2v3.5h3.5';
export const upload =
  'M8 10V2.5m-3 3 3-3 3 3M2.5 10v2A1.5 1.5 0 0 0 4 13.5h8a1.5 1.5 0 0 0 1.5-1.5v-2';
export const user =
  'M8 2.5a2.75 2.75 0 1 0 0 5.5 2.75 2.75 0 0 0 0-5.5M3 13.5c.4-2 2.3-3 5-3s4.6 1 5 3';
export const star =
  'm8 1.75 1.9 4 4.35.6-3.15 3.05.75 4.35L8 11.65l-3.85 2.1.75-4.35L1.75 6.35l4.35-.6z';
export const information = `${circle}M8 7.5V11M8 5.25v.01`;
export const success = `${circle}M5.4 8.25 7.25 10l3.35-3.75`;
export const warning =
  'M7 2.75 1.75 12a1.1 1.1 0 0 0 1 1.6h10.5a1.1 1.1 0 0 0 1-1.6L9 2.75a1.15 1.15 0 0 0-2 0M8 6.25v2.5M8 11.2v.01';
export const error = `${circle}M8 5v3.5M8 10.9v.01`;
