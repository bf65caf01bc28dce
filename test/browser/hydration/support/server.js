// Runs in Node.
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { defineAll } from 'tagwright/elements';
import { renderToString } from 'tagwright/server';
import '../../../../examples/custom-control/star-rating.js';
import { defineOwnTags } from './own-tags.js';
import { pages } from './pages.js';

defineAll();
defineOwnTags();

export function answer({ page, data, byLit }) {
  const value = pages[page](data);
  return byLit ? collectResult(render(value)) : renderToString(value);
}
