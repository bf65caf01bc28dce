import { defineAll } from 'tagwright/elements';
import { defineOwnTags } from './own-tags.js';

export { hydrate } from 'tagwright/hydrate';
export { pages } from './pages.js';

export function define() {
  defineAll();
  defineOwnTags();
}
