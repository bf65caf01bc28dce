import { fixtureSync } from '@open-wc/testing';
import { patch, trustedHTML } from 'tagwright';

/** A root in the page, with markup that no patch has seen. */
export function mount(markup = '', tag = 'div') {
  const root = fixtureSync('<div></div>').appendChild(document.createElement(tag));
  root.innerHTML = markup;
  return root;
}

export const show = (root, markup) => patch(root, trustedHTML(markup));

/** The mutations that `action` makes inside `root`. */
export function mutations(root, action) {
  const observer = new MutationObserver(() => {});
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  action();
  const records = observer.takeRecords();
  observer.disconnect();
  return records;
}

/** The elements that `action` inserts or moves. */
export function placed(root, action) {
  return mutations(root, action)
    .flatMap((record) => [...record.addedNodes])
    .filter((node) => node instanceof Element);
}

export function forbid(policy) {
  const meta = document.createElement('meta');
  document.head.append(
    Object.assign(meta, { httpEquiv: 'Content-Security-Policy', content: policy }),
  );
}
