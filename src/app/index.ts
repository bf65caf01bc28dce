export type { Head } from '../router/head.js';
export { httpError, notFound, redirect } from '../router/interruptions.js';
export type { ErrorProps } from '../router/view.js';
export { href, navigate, pending, refresh, route } from './navigate.js';
export { refuse } from './refuse.js';
export type {
  ActionContext,
  EndpointContext,
  EventContext,
  LayoutProps,
  LoadContext,
  Locals,
  Middleware,
  PageProps,
  Routes,
} from './types.js';
