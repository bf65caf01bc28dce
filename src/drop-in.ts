// The entry of dist/tagwright.js: the core API, and each tag's code when the tag first appears.
import { shadowRootListeners } from './element/x-element.js';

export * from './index.js';
export { FormControl } from './form-associated/form-control.js';
export {
  createForm,
  defineForm,
  loadLocale,
  registerRule,
  setMessages,
  validators,
} from './form/index.js';

const loaders: Record<string, () => Promise<unknown>> = {
  'x-button': () => import('../components/button/index.js'),
  'x-checkbox': () => import('../components/checkbox/index.js'),
  'x-form': () => import('../components/form/index.js'),
  'x-input': () => import('../components/input/index.js'),
  'x-optgroup': () => import('../components/optgroup/index.js'),
  'x-option': () => import('../components/option/index.js'),
  'x-radio': () => import('../components/radio/index.js'),
  'x-radio-group': () => import('../components/radio-group/index.js'),
  'x-select': () => import('../components/select/index.js'),
  'x-textarea': () => import('../components/textarea/index.js'),
};

const requested = new Set<string>();

function load(tag: string): void {
  if (!Object.hasOwn(loaders, tag) || requested.has(tag)) return;
  requested.add(tag);
  loaders[tag]!().catch((cause) => {
    requested.delete(tag);
    reportError(
      new Error(`<${tag}> could not be loaded. Is dist/chunks served beside tagwright.js?`, {
        cause,
      }),
    );
  });
}

function loadTagsIn(node: ParentNode): void {
  if (node instanceof Element) load(node.localName);
  for (const element of node.querySelectorAll(':not(:defined)')) load(element.localName);
}

if (globalThis.document) {
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records)
      for (const node of addedNodes) if (node instanceof Element) loadTagsIn(node);
  });
  const watch = (root: Document | ShadowRoot): void => {
    observer.observe(root, { childList: true, subtree: true });
    loadTagsIn(root);
  };
  watch(document);
  shadowRootListeners.push(watch);
}
