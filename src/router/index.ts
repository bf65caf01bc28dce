export { href } from './base.js';
export { createRouter, type Router, type RouterOptions } from './create-router.js';
export type { Head } from './head.js';
export { httpError, notFound, redirect } from './interruptions.js';
export type { NavigateOptions } from './navigation.js';
export type { Params } from './pattern.js';
export {
  layout,
  route,
  type LayoutDefinition,
  type PageDefinition,
  type Route,
} from './route-table.js';
export type { CurrentRoute, ErrorProps } from './view.js';
