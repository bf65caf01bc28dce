export { build, type Builder } from './builder.js';
export * from './html-tags.js';
export * from './svg-tags.js';
export { svgTag, tag } from './tag.js';
export type { Child, Props, TagFunction } from './types.js';
