// The drop-in's build takes this in place of src/element/imitated-dom.ts, which a browser then
// never fetches. In jsdom and happy-dom, tags wait to be defined until it has loaded.
import { isImitatedDom } from '../element/imitation.js';
import type { XElement } from '../element/x-element.js';

export function fillGapsInImitatedDom(base: XElement): void {
  if (!isImitatedDom()) return;
  const baseClass = base.constructor as typeof XElement;
  const { define } = baseClass;
  const filled = import('../element/imitated-dom.js').then((loaded) => {
    loaded.fillGapsInImitatedDom(base);
    baseClass.define = define;
  });
  baseClass.define = function (tag) {
    void filled.then(() => define.call(this, tag));
  };
}
