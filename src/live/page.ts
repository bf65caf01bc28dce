import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import { createView } from '../app/page-view.js';
import type { View } from '../router/view.js';
import type { Visit } from '../server/live-pages.js';
import { Component } from './component.js';
import type { Config } from './options.js';
import { toHtml } from './tree/html.js';

/** A live page never leaves the server, and so may have `locals`. */
export async function liveView({ found, context, payload }: Visit): Promise<View> {
  const view = await createView(found, context.url, payload, () => undefined);
  const { locals } = context;
  return {
    ...view,
    levels: view.levels.map((level) => ({ ...level, props: { ...level.props, locals } })),
  };
}

/** Runs a page once, for its first HTML. Its session starts only when a socket asks for one. */
export async function firstContent(view: View, visit: Visit, config: Config): Promise<unknown> {
  const component = new Component(view, [], config, {
    changed() {},
    failed: (error) => visit.report(error),
    observe: visit.observe,
  });
  try {
    await component.start();
    return unsafeHTML(toHtml(component.drawing.nodes));
  } finally {
    component.dispose();
  }
}
